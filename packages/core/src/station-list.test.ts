import { expect, it } from "vitest";
import { listStations } from "./index.js";

const hop = (line, from, to, more = {}) => ({
  line,
  direction: "out",
  from,
  to,
  seconds: 60,
  ...more,
});
const network = {
  formatVersion: 1,
  stations: [
    { id: "1", name: "Old Central Market", lat: 50, lon: 8 },
    { id: "2", name: "Central-42 St", aliases: ["2N"] },
    { id: "3", name: "Céntral" },
    { id: "42", name: "北土城" },
  ],
  lines: [
    { id: "10" },
    {
      id: "2/10",
      routes: [
        { name: "2", share: 0.5 },
        { name: "10", share: 0.5 },
      ],
    },
    { id: "X" },
  ],
  sections: [
    hop("10", "1", "2"),
    hop("2/10", "2", "3"),
    hop("X", "1", "2", { noAlighting: true }),
    hop("X", "2", "3", { noBoarding: true }),
  ],
};

it("lists every station with the routes that riders can use there", () => {
  const listed = listStations(network);
  expect(listed[0]).toEqual({ ...network.stations[0], lines: ["10", "X"] });
  expect(listed.map(({ lines }) => lines.join())).toEqual(["10,X", "2,10", "2,10,X", ""]);
});

it.each([
  ["central", "3 2 1"],
  ["42", "42 2"],
  ["market old", "1"],
  ["42 st central", "2"],
  ["2n", "2"],
  ["土城", "42"],
  ["markit", "1"],
  ["43", ""],
  [".*", ""],
])("finds for %j the stations %j, best first", (search, ids) => {
  expect(
    listStations(network, { search })
      .map(({ id }) => id)
      .join(" "),
  ).toBe(ids);
});

it("refuses an option that it does not know", () => {
  expect(() => listStations(network, { text: "a" })).toThrow(/text/);
});
