import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { importOf, networkOf, refusalOf, sectionsOf, workbookOf } from "../inputs.fixture.js";
import { loadNetwork } from "../load.js";

const number = (value, format) => ({ value, type: Number, format });
const clock = (seconds, format) => number(seconds / 86_400, format);
const sheetOf = (heading, ...rows) =>
  workbookOf({
    Sheet1: [["line", "direction", "from", "to", heading], ...rows.map((row) => [1, "up", ...row])],
  });

// Saved by LibreOffice 7.4, with each time entered as a TIME() formula.
test("a real spreadsheet's copy of the example tables gives the same network", async () => {
  const load = (path) => loadNetwork(fileURLToPath(new URL(path, import.meta.url)));
  const tables = await load("../../../../examples/tables");
  expect(await load("libreoffice.fixture.xlsx")).toEqual(tables);
});

test("an id is what its cell shows, and a time is what its cell holds", async () => {
  const workbook = await sheetOf(
    "minutes",
    [number(7, "000"), 1234567890123, number(2.5, "0")],
    ["007", 2.1, 1.125],
  );
  expect(await sectionsOf(workbook)).toEqual(["1 up 007-1234567890123 150", "1 up 007-2.1 68"]);
});

test.each([
  ["typed as 2:30", clock(9000, "h:mm")],
  ["typed as 0:02:30", clock(150, "h:mm:ss")],
  ["formatted as mm:ss", clock(150, "mm:ss")],
  ["with its seconds hidden", clock(150, "h:mm")],
  ["with a unit in its format", number(2.5, '0.0" min"')],
  ["kept as text", "2:30"],
])("two and a half minutes %s", async (_, cell) => {
  expect(await sectionsOf(await sheetOf("time", ["A", "B", cell]))).toEqual(["1 up A-B 150"]);
});

test("2:30 that Excel stored as hours needs the option", async () => {
  const workbook = await sheetOf("time", ["A", "B", clock(9000, "h:mm:ss")]);
  expect(await refusalOf(workbook)).toMatch(
    /sheet "Sheet1", row 2: time "2:30:00" could be.*--clock-format/,
  );
  expect(await sectionsOf(workbook, { clockFormat: "m:ss" })).toEqual(["1 up A-B 150"]);
});

test("an id that Excel turned into a date is refused", async () => {
  const workbook = await sheetOf("seconds", [number(46024, "d-mmm"), "B", 90]);
  expect(await refusalOf(workbook)).toMatch(/row 2: from "2026-01-02" was turned into a date/);
});

test("a merged cell counts for each of its rows", async () => {
  const workbook = await workbookOf({
    区间: [
      [{ value: "Run times", columnSpan: 4 }, null, null, null],
      ["line", "from", "to", "seconds"],
      ["1", "A", "B", { value: 60, rowSpan: 2 }],
      ["1", "B", "C", null],
    ],
  });
  expect(await networkOf(workbook)).toEqual(
    await networkOf("line,from,to,seconds\n1,A,B,60\n1,B,C,60"),
  );
});

/** As other programs write it: prefixes, absolute paths, no addresses, inline strings. */
function handWritten(lastCell) {
  const text = (value) => `<x:c t="inlineStr"><x:is><x:t>${value}</x:t></x:is></x:c>`;
  return {
    "xl/workbook.xml":
      '<workbook><sheet name="a" r:id="1"/><sheet name="old" state="hidden" r:id="1"/></workbook>',
    "xl/_rels/workbook.xml.rels": `<Relationships><Relationship Id="1" Type="x/worksheet" Target="/xl/a.xml"/>
      <Relationship Id="2" Type="x/sharedStrings" Target="s.xml"/></Relationships>`,
    "xl/s.xml": "<sst><si><r><t>渋</t></r><r><t>谷</t></r><rPh><t>シブヤ</t></rPh></si></sst>",
    "xl/a.xml": `<x:worksheet><x:row>${["line", "from", "to", "seconds"].map(text).join("")}</x:row>
      <x:row>${text("A&amp;B_x000D_")}<x:c t="s"><x:v>0</x:v></x:c>${text("B")}${lastCell}</x:row></x:worksheet>`,
  };
}

test("rich text, readings, formulas and hidden sheets", async () => {
  const workbook = handWritten("<x:c><x:f>60*2</x:f><x:v>120</x:v></x:c>");
  expect(await sectionsOf(workbook)).toEqual(["A&B up 渋谷-B 120", "A&B down B-渋谷 120"]);
  expect((await importOf(workbook)).report.warnings).toEqual([
    'in.zip, sheet "old" is hidden, and was left out.',
  ]);
});

test.each([
  ["<x:c><x:f>60*2</x:f></x:c>", /row 2: seconds "=" is a formula without a result/],
  ['<x:c t="e"><x:v>#DIV/0!</x:v></x:c>', /row 2: seconds "#DIV\/0!" is a spreadsheet's error/],
  ["<x:c>", /^in.zip is a damaged workbook: xl\/a.xml cannot be read/],
  ['<x:c r="XFD2"><x:v>1</x:v></x:c></x:row><x:row>'.repeat(1300), /20,000,000 cells/],
])("a workbook with a bad cell is refused (%#)", async (cell, message) => {
  expect(await refusalOf(handWritten(cell))).toMatch(message);
});
