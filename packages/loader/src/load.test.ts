import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { cases } from "@aten-transit/testing";
import { describe, expect, test } from "vitest";
import { loadNetwork } from "./index.js";
import {
  errorOf,
  fileOf,
  folderOf,
  importOf,
  networkOf,
  workbookOf,
  zipOf,
} from "./inputs.fixture.js";

const SECTIONS = "line,from,to,seconds\n1,A,B,90\n1,B,C,120\n2,B,D,60\n";
const TRANSFERS = "station,seconds\nB,45\n";
const JSON_TEXT = JSON.stringify(cases[0].network);

describe("the kind of input", () => {
  test("is told from the content, whatever the name", async () => {
    const kindOf = async (content) => (await importOf(content, { fileName: "x.zip" })).report.kind;
    expect(await kindOf(JSON_TEXT)).toBe("json");
    expect(await kindOf(gzipSync(SECTIONS))).toBe("tables");
    expect(await kindOf(`[draft] run times\n${SECTIONS}`)).toBe("tables");
  });

  test("may be a folder, a zip with a folder in it, or several paths", async () => {
    const files = { "sections.csv": SECTIONS, "transfers.csv": TRANSFERS };
    const folder = folderOf(files);
    const network = await loadNetwork(folder);
    expect(network.transfers).toEqual([{ station: "B", seconds: 45 }]);
    const nested = zipOf({
      "city/Sections.CSV": SECTIONS,
      "city/换乘.tsv": TRANSFERS,
      "__MACOSX/x.csv": "\0",
    });
    expect(await loadNetwork(fileOf("city.zip", nested))).toEqual(network);
    expect(await loadNetwork(Object.keys(files).map((name) => join(folder, name)))).toEqual(
      network,
    );
  });

  test("a network file is not joined with anything", async () => {
    const error = await errorOf(
      loadNetwork([fileOf("a.json", JSON_TEXT), fileOf("b.csv", SECTIONS)]),
    );
    expect(error.message).toMatch(/a\.json is a network file, which cannot be joined/);
  });

  test.each([
    ["an empty file", "", /in\.csv is empty/],
    ["a PDF", "%PDF-1.7\n", /is a PDF/],
    ["an image", Buffer.from("89504e470d0a1a0a", "hex"), /is an image/],
    ["an old workbook", Buffer.from("d0cf11e0a1b11ae1", "hex"), /save it as \.xlsx/],
    ["a web page", "<!DOCTYPE html><p>404", /is a web page/],
    ["a program", readFileSync(process.execPath).subarray(0, 9000), /is not text/],
    ["prose", "Dear all,\nhere is the map.\n", /is not a network file.*begins "Dear all"/],
    ["other JSON", '{"type":"FeatureCollection"}', /is JSON but not a network/],
    [
      "one GTFS file",
      "trip_id,arrival_time,stop_id\nt,8:00:00,A\n",
      /give the whole zip or folder/,
    ],
    ["a truncated zip", zipOf({ "sections.csv": SECTIONS }).subarray(0, 70), /truncated/],
    ["a truncated gzip", gzipSync(JSON_TEXT).subarray(0, 70), /truncated or damaged gzip/],
    [
      "a zip of other things",
      { "a.jpg": "" },
      /no GTFS feed and no CSV or xlsx tables, only "a.jpg"/,
    ],
    ["an OpenDocument file", { "content.xml": "", mimetype: "" }, /save it as \.xlsx or CSV/],
    ["half a workbook", { "xl/workbook.xml": "<workbook/>" }, /damaged workbook/],
  ])("%s gets a one-line error", async (_, content, message) => {
    const error = await errorOf(importOf(content));
    expect(error.message).toMatch(message);
    expect(error.message).not.toContain("\n");
  });

  test("a missing file is named", async () => {
    expect((await errorOf(loadNetwork("no/such.json"))).message).toBe(
      "no/such.json does not exist.",
    );
  });
});

describe("limits", () => {
  const padding = " ".repeat(200_000);
  const rows = Array.from({ length: 3000 }, (_, index) => ["1", `S${index}`, `S${index + 1}`, 60]);
  const workbook = () => workbookOf({ sections: [["line", "from", "to", "seconds"], ...rows] });

  test.each([
    ["a plain file", () => JSON_TEXT + padding],
    ["gzip", () => gzipSync(JSON_TEXT + padding)],
    ["a zip", () => ({ "sections.csv": SECTIONS + padding })],
    ["gzip inside a zip", () => ({ "sections.csv.gz": gzipSync(SECTIONS + padding) })],
    ["a workbook", workbook],
    ["a workbook inside a zip", async () => ({ "city.xlsx": await workbook() })],
  ])("%s is held to the unpacked size", async (_, make) => {
    const content = await make();
    await networkOf(content);
    const error = await errorOf(importOf(content, { limits: { maxUnpackedBytes: 150_000 } }));
    expect(error).toMatchObject({
      code: "limit_exceeded",
      message: expect.stringContaining("150,000"),
    });
  });

  test.each([
    ["JSON", () => JSON_TEXT],
    ["CSV", () => SECTIONS],
    ["a workbook", workbook],
  ])("%s is held to the rows", async (_, make) => {
    const error = await errorOf(importOf(await make(), { limits: { maxRows: 2 } }));
    expect(error).toMatchObject({
      code: "limit_exceeded",
      message: expect.stringContaining("2 rows"),
    });
  });

  test("one endless row is refused before it is split", async () => {
    const error = await errorOf(importOf(SECTIONS + ",".repeat(20_000_000)));
    expect(error.message).toContain("20,000,000 cells");
  });
});

describe("options", () => {
  test.each([
    [{ encoding: "klingon" }, /Unknown encoding "klingon"/],
    [{ timeUnit: "hours" }, /--time-unit: expected seconds or minutes, found "hours"/],
    [{ defaultTransferSeconds: 1.5 }, /--default-transfer: expected whole seconds/],
    [{ limits: { maxRows: Number.NaN } }, /limits.maxRows/],
  ])("%j is refused", async (options, message) => {
    const error = await errorOf(importOf(SECTIONS, options));
    expect(error).toMatchObject({
      code: "invalid_option",
      message: expect.stringMatching(message),
    });
  });

  test("the default transfer replaces a network file's own", async () => {
    expect((await networkOf(JSON_TEXT, { defaultTransferSeconds: 7 })).defaultTransferSeconds).toBe(
      7,
    );
  });

  test("warnings reach onWarning: an idle option, separate parts, changes at the default", async () => {
    const warnings = [];
    const path = fileOf("a.csv", `${SECTIONS}3,X,Y,60\n`);
    await loadNetwork(path, { date: "2026-01-01", onWarning: (message) => warnings.push(message) });
    expect(warnings).toEqual([
      expect.stringContaining("--date has no effect"),
      expect.stringContaining("2 parts"),
      expect.stringContaining("default of 120 s"),
    ]);
  });
});
