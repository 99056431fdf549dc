import type { Problem } from "@aten-transit/core";
import { editDistance, quote } from "@aten-transit/core/text";
import * as z from "zod";

const KINDS = new Map([
  ["string", "text in double quotes"],
  ["number", "a number"],
  ["int", "whole seconds"],
  ["boolean", "true or false"],
  ["array", "a list"],
  ["object", "an object"],
]);

/** Everything that `schema` finds wrong with `value`, each with its place and the bad value. */
export function shapeProblems(schema: z.ZodType, value: unknown): Problem[] {
  const issues = schema.safeParse(value, { reportInput: true }).error?.issues ?? [];
  return issues.flatMap((issue) => {
    const path = issue.path as Problem["path"];
    if (issue.code !== "unrecognized_keys") return { path, message: describe(issue) };
    const known = keysAt(schema, path);
    return issue.keys.map((key) => ({
      path: [...path, key],
      message: describeUnknownKey(key, known),
    }));
  });
}

function describe(issue: z.core.$ZodIssue): string {
  return `expected ${expectation(issue)}, found ${quote(issue.input)}`;
}

function expectation(issue: z.core.$ZodIssue): string {
  switch (issue.code) {
    case "invalid_type":
      return KINDS.get(issue.expected) ?? issue.expected;
    case "invalid_value":
      return issue.values.map(quote).join(" or ");
    case "too_small":
      if (issue.origin === "string") return "an id";
      return `${issue.inclusive ? "at least" : "more than"} ${issue.minimum}`;
    case "too_big":
      return `at most ${issue.maximum}`;
    default:
      return "another value";
  }
}

function describeUnknownKey(key: string, known: string[]): string {
  const slips = known.map((name) =>
    editDistance(name.toLowerCase(), key.slice(0, 40).toLowerCase()),
  );
  const fewest = Math.min(...slips);
  const advice =
    fewest <= Math.min(2, key.length / 2)
      ? `did you mean ${quote(known[slips.indexOf(fewest)])}?`
      : `the keys here are ${known.filter((name) => name !== "$schema").join(", ")}`;
  return `unknown key; ${advice}`;
}

function keysAt(schema: z.core.$ZodType, path: Problem["path"]): string[] {
  if (schema instanceof z.ZodOptional) return keysAt(schema.unwrap(), path);
  if (schema instanceof z.ZodArray) return keysAt(schema.element, path.slice(1));
  const { shape } = schema as z.ZodObject;
  return path.length === 0 ? Object.keys(shape) : keysAt(shape[path[0]], path.slice(1));
}
