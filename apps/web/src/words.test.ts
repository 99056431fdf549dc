import { expect, test } from "vitest";
import { duration, percent } from "./words.js";

test.each([
  [0, "0 s"],
  [245, "4 min 5 s"],
  [3600, "1 h"],
  [3642, "1 h 0 min 42 s"],
  [59.6, "1 min"],
])("%d seconds read as %s", (seconds, words) => expect(duration(seconds)).toBe(words));

test("a percentage never rounds a few to none, or most to all", () => {
  const shares = [0, 1, 4430, 9999, 10_000].map((part) => percent(part, 10_000));
  expect(shares).toEqual(["0%", "<0.1%", "44.3%", ">99.9%", "100%"]);
});
