import { createRequire } from "node:module";
import { gzipSync } from "node:zlib";
import { validateNetwork } from "@aten-transit/core";
import { cases, randomNetwork } from "@aten-transit/testing";
import { Ajv2020 } from "ajv/dist/2020.js";
import fc from "fast-check";
import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { errorOf, importOf, networkOf, refusalOf } from "../inputs.fixture.js";
import { networkSchema } from "../schema.js";
import { formatNetwork } from "./format.js";
import { isWellFormed } from "./well-formed.js";

/** Uses every key of the format. */
const NETWORK = {
  formatVersion: 1,
  name: "北京",
  attribution: 'See "map": https://example.org',
  defaultTransferSeconds: 60,
  stations: [
    { id: "007", name: "北土城", aliases: ["Beitucheng"], lat: 39.9, lon: 116.4, x: 1, y: 2 },
    { id: "__proto__" },
  ],
  lines: [{ id: "1", name: "One", color: "#f00", routes: [{ name: "1", share: 1 }] }],
  sections: [
    {
      line: "1",
      direction: "up",
      from: "007",
      to: "__proto__",
      seconds: 90,
      headway: 300,
      noBoarding: false,
      noAlighting: true,
    },
  ],
  transfers: [
    {
      station: "007",
      toStation: "007",
      fromLine: "1",
      fromDirection: "up",
      toLine: "1",
      toDirection: "up",
      seconds: 0,
      forbidden: false,
      stayOnBoard: true,
    },
  ],
};
const TEXT = formatNetwork(NETWORK);

test.each([
  ["UTF-8", TEXT],
  ["UTF-8 with a mark", `\uFEFF${TEXT}`],
  ["UTF-16LE with a mark", iconv.encode(TEXT, "utf-16le", { addBOM: true })],
  ["UTF-16BE without one", iconv.encode(TEXT, "utf-16be")],
  ["UTF-32", iconv.encode(TEXT, "utf-32le", { addBOM: true })],
  ["gzip of UTF-16", gzipSync(iconv.encode(TEXT, "utf-16le"))],
  ["with a $schema", TEXT.replace("{", '{"$schema":"network.schema.json",')],
])("reads %s", async (_, content) => {
  expect(await networkOf(content)).toEqual(NETWORK);
});

test("what formatNetwork writes loads back, and has one row on each line", async () => {
  for (const network of [...cases.map((entry) => entry.network), randomNetwork(1)]) {
    const text = formatNetwork(network);
    expect(await networkOf(text)).toEqual(network);
    expect(text.match(/^ {4}\{"line":/gm)).toHaveLength(network.sections.length);
  }
});

test("a code page is refused with its line, and read when named", async () => {
  const bytes = iconv.encode(TEXT, "gb18030");
  expect(await refusalOf(bytes)).toMatch(/in\.csv, line 3: .* is not valid utf-8.*--encoding/);
  expect(await networkOf(bytes, { encoding: "gb18030" })).toEqual(NETWORK);
});

test("all problems are reported at once, each once and with its place", async () => {
  const section = { line: "1", direction: "up", from: "A", to: "B", seconds: 60 };
  const network = {
    formatVersion: 1,
    stations: [{ id: "A", lat: 91 }, { id: "B" }, { id: "B" }, null],
    lines: [{ id: "1", colour: "red" }],
    sections: [
      section,
      section,
      { ...section, line: "2", to: "Z" },
      { ...section, direction: "x", seconds: -1, headway: 1.5 },
      { ...section, direction: "y", line: 1 },
    ],
    transfers: [{ station: "A", fromLine: "1", fromDirection: "west", seconds: 5 }],
  };
  const { code, problems } = await errorOf(importOf(JSON.stringify(network)));
  expect(code).toBe("invalid_network");
  expect(problems.map(({ path, message }) => `${path.join(".")}: ${message}`)).toEqual([
    "stations.0.lat: expected at most 90, found 91",
    "stations.3: expected an object, found null",
    'lines.0.colour: unknown key; did you mean "color"?',
    "sections.3.seconds: expected at least 0, found -1",
    "sections.3.headway: expected whole seconds, found 1.5",
    "sections.4.line: expected text in double quotes, found 1",
    'stations.2.id: duplicate id "B"',
    expect.stringMatching(/^sections.1: duplicate section/),
    'sections.2.line: unknown line "2"',
    'sections.2.to: unknown station "Z"',
    expect.stringMatching(/^transfers.0.fromDirection: unknown direction "west"/),
  ]);
});

test("a newer version is the only problem reported", async () => {
  const { problems } = await errorOf(importOf('{"formatVersion":2,"nodes":[]}'));
  expect(problems).toEqual([
    { path: ["formatVersion"], message: expect.stringContaining("newer") },
  ]);
});

test("the quick check, zod and the JSON Schema agree on every damaged network", () => {
  const jsonSchema = createRequire(import.meta.url)("@aten-transit/loader/network.schema.json");
  const conformsToJsonSchema = new Ajv2020().compile(jsonSchema);
  const objectsIn = (value) =>
    typeof value === "object" ? [value, ...Object.values(value).flatMap(objectsIn)] : [];
  const values = [undefined, null, "", "x", 0, 1, 0.5, -1, 91, 181, true, [], ["x"], [1], [{}], {}];
  const verdicts = new Set();
  for (const [index, object] of objectsIn(NETWORK).entries()) {
    for (const key of [...Object.keys(object), "extra", "$schema"]) {
      for (const value of values) {
        const copy = structuredClone(NETWORK);
        objectsIn(copy)[index][key] = value;
        const damaged = JSON.parse(JSON.stringify(copy));
        const { success } = networkSchema.safeParse(damaged);
        const where = JSON.stringify({ index, key, value });
        expect(conformsToJsonSchema(damaged), where).toBe(success);
        if (validateNetwork(damaged).length > 0) continue;
        expect(isWellFormed(damaged), where).toBe(success);
        verdicts.add(success);
      }
    }
  }
  expect(verdicts.size).toBe(2);
});

test("any JSON in place of any part is an AtenError or a network", async () => {
  const damage = fc.tuple(fc.constantFrom(...Object.keys(NETWORK)), fc.jsonValue());
  await fc.assert(
    fc.asyncProperty(damage, async ([key, value]) => {
      const outcome = await networkOf(JSON.stringify({ ...NETWORK, [key]: value })).catch(
        (error) => error,
      );
      expect(outcome.name === "AtenError" || networkSchema.safeParse(outcome).success).toBe(true);
    }),
    { seed: 1, numRuns: 300 },
  );
});
