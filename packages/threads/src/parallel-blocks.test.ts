import { expand, travelTimeMatrix } from "@aten-transit/core";
import { gridCity } from "@aten-transit/testing";
import { expect, it } from "vitest";
import { parallelBlocks } from "./parallel-blocks.js";

const city = gridCity({ stations: 1200, seed: 3 });
const ids = city.stations.map(({ id }) => id);
const bytesOf = (cells) => Buffer.from(cells.buffer);

it("gives the library's matrix, in order, whatever thread finishes first", async () => {
  const expansion = { wait: "transfers", transferPenalty: 120 };
  const wanted = { origins: ids.toReversed(), destinations: ids, maxTime: 3000 };
  const measures = ["seconds", "walk", "transfers"];
  const blocks = [];
  for await (const block of parallelBlocks(city, {
    ...expansion,
    ...wanted,
    measures,
    threads: 2,
  })) {
    blocks.push(block);
  }
  const whole = travelTimeMatrix(expand(city, expansion), { ...wanted, measures });
  expect(blocks.length).toBeGreaterThan(4);
  expect(blocks.flatMap(({ origins }) => origins)).toEqual(whole.origins);
  for (const measure of measures) {
    const joined = Buffer.concat(blocks.map((block) => bytesOf(block[measure])));
    expect(joined.equals(bytesOf(whole[measure])), measure).toBe(true);
  }
});

it("throws a thread's refusal with its code", async () => {
  const blocks = parallelBlocks(city, { origins: ids, destinations: ids, maxTime: -1 });
  await expect(blocks.next()).rejects.toMatchObject({ name: "AtenError", code: "invalid_option" });
});
