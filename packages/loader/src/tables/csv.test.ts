import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { importOf, networkOf, refusalOf, sectionsOf } from "../inputs.fixture.js";

const CLEAN = "line,from,to,seconds\n1,007,NA,90\n1,NA,Café Neuf,150\n";

test.each([
  ["a byte-order mark", `\uFEFF${CLEAN}`],
  ["UTF-16 and tabs", iconv.encode(CLEAN.replaceAll(",", "\t"), "utf-16le", { addBOM: true })],
  ["UTF-16 without a mark", iconv.encode(CLEAN, "utf-16be")],
  ["semicolons and decimal commas", "line;from;to;minutes\n1;007;NA;1,5\n1;NA;Café Neuf;2,5"],
  ["Excel's sep line", `sep=;\r\n${CLEAN.replaceAll(",", ";")}`],
  ["full-width commas", CLEAN.replaceAll(",", "，")],
  ["mixed line ends", "line,from,to,seconds\r1,007,NA,90\r\n1,NA,Café Neuf,150\n\x1a"],
  ["a title and a note", `Run times; by line, 2026\n\n${CLEAN}\nMeasured in May\n`],
  ["a comment and a total", `${CLEAN}# checked, twice\nTotal,,,240\n`],
  [
    "empty rows and columns",
    ",,,,,\n,line,from,to,seconds,\n\n,1,007,NA,90,\n,,,,,\n,1,NA,Café Neuf,150,",
  ],
  ["a repeated header and row", CLEAN + CLEAN],
  [
    "stray spaces",
    ' line , from,to ,seconds\n1 , "007" ,\u00a0NA\u3000, 90\n1,NA\u200b,Café  Neuf,150 ',
  ],
  ["accents in two parts", CLEAN.normalize("NFD")],
  ["text kept from Excel", CLEAN.replace("007", '"=""007"""')],
  ["other headings", CLEAN.replace(/.*/, "ROUTE_ID,From Station,toStop,Run time (s)")],
  ["Chinese headings", CLEAN.replace(/.*/, "线路,起点站,终点站,运行时间（秒）")],
  ["headings in two languages", CLEAN.replace(/.*/, "線路 Line,起點 From,終點 To,秒 Seconds")],
  ["the line written once", CLEAN.replace("1,NA", ",NA")],
])("a file with %s gives the same network as a clean one", async (_, content) => {
  expect(await networkOf(content)).toEqual(await networkOf(CLEAN));
});

test("ids stay as written, and those escaped for a spreadsheet come back", async () => {
  const written = [
    "007",
    "7",
    "NA",
    "1e3",
    "__proto__",
    '"a, ""b"""',
    "'=1+1",
    "''@x",
    "'s-Hertogenbosch",
    "-5",
  ];
  const rows = written.map((id) => `1,${id},end,60\n`).join("");
  const { network, report } = await importOf(`line,from,to,seconds\n${rows}`);
  expect(network.stations.map(({ id }) => id).filter((id) => id !== "end")).toEqual([
    "007",
    "7",
    "NA",
    "1e3",
    "__proto__",
    'a, "b"',
    "=1+1",
    "'@x",
    "'s-Hertogenbosch",
    "-5",
  ]);
  expect(report.warnings).toContainEqual(expect.stringMatching(/look alike.*"007" and "7"/));
});

test("a column that is not understood is named in a warning", async () => {
  const { report } = await importOf("line,from,to,seconds,headwy\n1,A,B,90,300\n");
  expect(report.warnings).toEqual(['in.csv: ignored 1 unknown column: "headwy".']);
});

test("a row cut short at the end is not taken for a note", async () => {
  expect(await refusalOf(`${CLEAN}1`)).toContain('in.csv, row 4: "from" is empty');
  expect(await sectionsOf(`${CLEAN}\n1,Café Neuf,Z,5`)).toHaveLength(6);
});

test.each([
  ["line,from,to,minutes\n1,A,B,2,5\n", /row 2: "1,A,B,2,5" has 5 cells under a header of 4/],
  ['line,from,to,seconds\n1,A,B,9\n1,"B,C,9\n', /row 3: a double quote is not closed/],
  ['line,from,to,seconds\n1,"A,B,9\n1,B",C,9\n', /row 2: a double quote is not closed/],
  [
    "line,from,to,km\n1,A,B,9\n",
    /row 1: the header "line, from, to, km" has no column for seconds or minutes/,
  ],
  ["line,from,seconds\n1,A,9\n", /has no column for to\. Give --column to=HEADING/],
  [
    "line,from,to,minutes,seconds\n1,A,B,2,30\n",
    /row 1: the columns "minutes" and "seconds" mean the same/,
  ],
  ["line,from,to,seconds\n1,A,#REF!,9\n", /row 2: to "#REF!" is a spreadsheet's error/],
  ["line,from,to,seconds\n", /no sections under the header/],
  ["1,A,B,90\n", /a header such as line,from,to,seconds/],
])("%j is refused", async (content, message) => {
  expect(await refusalOf(content)).toMatch(message);
});
