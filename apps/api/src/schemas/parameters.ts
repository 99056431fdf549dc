import * as z from "zod";

// A query string holds only text. These read it strictly, so that `maxTime=` is not taken for 0.

export function numeric<T extends z.ZodNumber>(schema: T): z.ZodType<z.output<T>> {
  const read = (text: unknown): unknown =>
    typeof text === "string" && /^-?\d+(\.\d+)?$/.test(text) ? Number(text) : text;
  return z.preprocess(read, schema);
}

const TRUTHS = new Map<unknown, boolean>([
  ["", true],
  ["true", true],
  ["1", true],
  ["false", false],
  ["0", false],
]);

/** `?names`, `?names=true` and `?names=1` all turn it on. */
export const flag = z.preprocess(
  (text) => TRUTHS.get(String(text).toLowerCase()) ?? text,
  z.boolean(),
);

/** Separated by commas, or given as a repeated parameter. */
export function listOf<T extends z.ZodType>(item: T): z.ZodType<z.output<T>[]> {
  const split = (text: unknown): string[] =>
    [text].flat().flatMap((part) => String(part).split(","));
  return z.preprocess(split, z.array(item));
}
