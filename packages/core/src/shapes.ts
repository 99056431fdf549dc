/** Checks of the shape of plain data, for core, which has no schema library. */

import { type Problem, quote } from "./errors.js";
import { isRow } from "./validate.js";

type Path = Problem["path"];
export type Check = (value: unknown, path: Path) => Problem[];

export const is =
  (expected: string, test: (value: unknown) => boolean): Check =>
  (value, path) =>
    test(value) ? [] : [{ path, message: `expected ${expected}, found ${quote(value)}` }];

export const listOf =
  (check: Check): Check =>
  (value, path) =>
    Array.isArray(value)
      ? value.flatMap((item, row) => check(item, [...path, row]))
      : is("a list", Array.isArray)(value, path);

export const record =
  (fields: Record<string, Check>, required: string[] = []): Check =>
  (value, path) => {
    if (!isRow(value)) return is("an object", isRow)(value, path);
    const given = Object.keys(value).filter((key) => value[key] !== undefined);
    const unknownKey = `unknown key; expected one of ${Object.keys(fields).join(", ")}`;
    return [...new Set([...required, ...given])].flatMap((key) =>
      Object.hasOwn(fields, key)
        ? fields[key](value[key], [...path, key])
        : [{ path: [...path, key], message: unknownKey }],
    );
  };

export const tuple =
  (...checks: Check[]): Check =>
  (value, path) =>
    Array.isArray(value)
      ? checks.flatMap((check, at) => check(value[at], [...path, at]))
      : is("a list", Array.isArray)(value, path);
