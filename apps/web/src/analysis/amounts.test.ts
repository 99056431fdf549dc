import { expect, test } from "vitest";
import { amountScale } from "./amounts.js";

test.each([0, 0.3, 1, 7, 8, 79, 80, 999, 7999, 326_173, 2_111_620, 4e9])(
  "amounts up to %d fall in the band that the legend gives them",
  (most) => {
    const { ticks, multiple, bandOf } = amountScale([0, most], String);
    const size = { thousands: 1e3, millions: 1e6 }[multiple] ?? 1;
    expect(ticks.length).toBeGreaterThanOrEqual(2);
    expect(ticks.length).toBeLessThanOrEqual(8);
    for (const value of [0, 0.37 * most, most]) {
      expect(bandOf(value)).toBe(ticks.findLastIndex((tick) => Math.round(tick * size) <= value));
    }
  },
);
