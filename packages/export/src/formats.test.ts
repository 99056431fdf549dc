import { expect, test } from "vitest";
import { checkFormat, encodeMatrix, FORMATS, formatInfo, formatOfFile } from "./index.js";
import { sample } from "./source.fixture.js";

const refusal = (message: RegExp) =>
  expect.objectContaining({ code: "invalid_option", message: expect.stringMatching(message) });

test.each([
  [["seconds", "ride"], { format: "wide" }, /wide format holds one value.*csv, json, parquet, omx/],
  [["before", "after"], { format: "bin" }, /bin format holds one value.*before, after/],
  [["seconds"], { format: "json", omitUnreachable: true }, /csv or parquet\), not json/],
  [["seconds"], { format: "omx", names: true }, /station names.*not omx/],
  [["seconds"], { format: "xlsx" }, /Unknown format "xlsx"/],
  [["seconds"], { format: "__proto__" }, /Unknown format/],
  [["constructor"], { format: "csv" }, /Unknown measure "constructor"/],
  [["ride", "ride"], { format: "csv" }, /"ride" is listed twice/],
  [[], { format: "csv" }, /Nothing to write/],
])("%j with %j is refused", (layers, options, message) => {
  expect(() => checkFormat(layers as never, options as never)).toThrow(refusal(message));
});

test("encodeMatrix refuses before it is iterated", () => {
  const encode = () => encodeMatrix(sample(), { format: "wide", names: new Map() });
  expect(encode).toThrow(refusal(/station names/));
});

test("a file's extension gives its format, and wide has none of its own", () => {
  const found = FORMATS.map((format) => formatOfFile(`out/a.b.${formatInfo(format).extension}`));
  expect(found).toEqual(["csv", "csv", "json", "bin", "parquet", "omx"]);
  expect(formatOfFile("TIMES.OMX")).toBe("omx");
  expect(["csv", "a.csv.gz", "a.csv/b"].map(formatOfFile)).toEqual([
    undefined,
    undefined,
    undefined,
  ]);
});
