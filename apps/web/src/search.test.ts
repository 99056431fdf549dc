import { expect, test } from "vitest";
import { stationSearch } from "./search.js";

const stations = [
  { id: "1", name: "Times Sq-42 St" },
  { id: "2", name: "42 St-Port Authority" },
  { id: "3", name: "42 St" },
  { id: "北土城", aliases: ["Beitucheng"] },
];
const search = stationSearch(stations, [0, 1, 2, 3]);

test.each([
  ["42 st", [2, 1, 0]],
  ["42 times", [0]],
  ["土城", [3]],
  ["bei tu cheng", [3]],
  ["", [0, 1, 2]],
  ["(", []],
])("%j finds the closest names first", (typed, expected) => {
  expect(search(typed, 3).map(({ station }) => station)).toEqual(expected);
});
