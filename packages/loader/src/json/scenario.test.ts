import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { errorOf, fileOf } from "../inputs.fixture.js";
import { loadScenario } from "./scenario.js";

const load = (value) => loadScenario(fileOf("s.json", JSON.stringify(value)));

test("reads every key, in UTF-16 too", async () => {
  const scenario = {
    formatVersion: 1,
    closeStations: ["国贸"],
    closeLines: ["2"],
    closeSections: [{ line: "1", from: "A", to: "B", direction: "up" }],
    scale: [{ line: "10", seconds: 1.2, headway: 0.5 }],
    set: {
      stations: [{ id: "N" }],
      lines: [],
      sections: [],
      transfers: [{ station: "N", seconds: 5 }],
    },
  };
  const bytes = iconv.encode(JSON.stringify(scenario), "utf-16le", { addBOM: true });
  expect(await loadScenario(fileOf("s.json", bytes))).toEqual(scenario);
  expect(await load({})).toEqual({});
});

test("misspelt keys and bad values are all reported", async () => {
  const error = await errorOf(
    load({ closeStation: ["X"], closeLines: [2], scale: [{ line: "1", seconds: 0, speed: 2 }] }),
  );
  expect(error.code).toBe("invalid_scenario");
  expect(error.message.split("\n  ").slice(1)).toEqual([
    "closeLines[0]: expected text in double quotes, found 2",
    "scale[0].seconds: expected more than 0, found 0",
    "scale[0].speed: unknown key; the keys here are line, seconds, headway",
    'closeStation: unknown key; did you mean "closeStations"?',
  ]);
});

test.each([
  [{ formatVersion: 2, future: true }, /formatVersion 2 is newer/],
  [null, /expected an object, found null/],
])("%j is refused", async (value, message) => {
  expect((await errorOf(load(value))).message).toMatch(message);
});
