import { UNREACHABLE } from "@aten-transit/core";
import { expect, test } from "vitest";
import { channelsOf } from "./colors.js";
import { scaleFor } from "./scale.js";

test("has round bands, which neither an outlier nor a missing journey stretches", () => {
  const minutes = Array.from({ length: 100 }, (_, at) => 42 * at);
  const scale = scaleFor([...minutes, 86_400, UNREACHABLE], "time");
  expect([scale.ticks, scale.unit]).toEqual([[0, 10, 20, 30, 40, 50, 60], "min"]);
  expect([599, 600, 86_400, UNREACHABLE].map(scale.bandOf)).toEqual([0, 1, 6, undefined]);
});

test.each(["time", "delay"])("%s colours darken at each band, so hue is never needed", (kind) => {
  const lightness = scaleFor([7], kind).colors.map((color) => {
    const [red, green, blue] = channelsOf(color);
    return 0.3 * red + 0.59 * green + 0.11 * blue;
  });
  expect(lightness).toHaveLength(8);
  for (let band = 1; band < 8; band++)
    expect(lightness[band]).toBeLessThan(lightness[band - 1] - 10);
});
