import { csvField } from "@aten-transit/core/text";
import { expect, test } from "vitest";
import { readCsv } from "../readers.fixture.js";
import { fileOf, sample } from "../source.fixture.js";

const FORMULAS = ["=1+1", "+33 1", "-2+3", "@SUM(A1)", " =1", "\tx", "\rx", "＝1", '=A("b",c)'];

test("formula-like ids and names stay text in both CSV formats", async () => {
  const source = sample({ origins: FORMULAS, destinations: FORMULAS });
  const escaped = FORMULAS.map((text) => `'${text}`);

  const wide = await readCsv(await fileOf(source, { format: "wide" }));
  expect(wide[0].slice(1)).toEqual(escaped);
  expect(wide.slice(1).map(([from]) => from)).toEqual(escaped);

  const names = new Map(FORMULAS.map((id) => [id, `=${id}`]));
  const long = await readCsv(await fileOf(source, { format: "csv", names }));
  expect(long.slice(1).map((row) => row.slice(0, 4))).toEqual(
    FORMULAS.flatMap((from) =>
      FORMULAS.map((to) => [`'${from}`, `'=${from}`, `'${to}`, `'=${to}`]),
    ),
  );
});

test.each(["007", "-12", "a=b", "'s-Hertogenbosch", "北土城"])("%s is left as it is", (text) => {
  expect(csvField(text)).toBe(text);
});

test("an id that looks already escaped is not confused with the escaped one", () => {
  expect(["=a", "'=a", "''=a"].map(csvField)).toEqual(["'=a", "''=a", "'''=a"]);
});

test("other countries' separators are quoted too", () => {
  expect(["a;=b", "a\t=b"].map(csvField)).toEqual(['"a;=b"', '"a\t=b"']);
});
