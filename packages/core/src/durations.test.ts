import { expect, it } from "vitest";
import { parseDuration } from "./durations.js";

it.each([
  ["90", 90],
  ["45s", 45],
  ["30min", 1800],
  [" 30 Minutes ", 1800],
  ["1.5h", 5400],
  ["1h30m", 5400],
  ["1 h 2 min 3 sec", 3723],
  ["３０min", 1800],
])("reads %s as %i seconds", (text, seconds) => {
  expect(parseDuration(text)).toBe(seconds);
});

it.each(["", "min", "-5", "1.5", "1h30", "1:30", "30m1h", "5km", "1,5h"])("refuses %j", (text) => {
  expect(parseDuration(text)).toBeUndefined();
});
