import { describe, expect, test } from "vitest";
import { importOf, networkOf, refusalOf, sectionsOf } from "../inputs.fixture.js";

const HEADER = "line,from,to,seconds\n";
const SECTIONS = `${HEADER}1,A,B,90\n2,B,C,150\n`;
const beside = (name, text) => ({ "sections.csv": SECTIONS, [name]: text });

describe("the same network comes from", () => {
  test.each([
    ["a row of units", "line,from,to,time\n,,,(min)\n1,A,B,1.5\n2,B,C,2.5\n"],
    ["dashes for units", SECTIONS.replace("\n", "\n-,,,-\n")],
    ["several notes at the foot", `${SECTIONS}Total,,,240\n\nMeasured in May\nTo be checked\n`],
    ["a comment that could begin JSON", `// run times\n${SECTIONS}`],
    ["a Markdown fence", `\`\`\`csv\n${SECTIONS}\`\`\`\n`],
    ["rows for termini", "line,station,next station,seconds\n1,A,B,90\n1,B,,\n2,B,C,150\n2,C,-,0"],
  ])("%s", async (_, content) => {
    expect(await networkOf(content)).toEqual(await networkOf(SECTIONS));
  });

  test.each([
    ["stations.csv", "id,x,y\nA,1,1\nB,2,2\nC,3,3\n", "Total,6,6\n"],
    ["stations.csv", "id,name\nA,a\nB,b\nC,c\n", "\nMeasured in May\n"],
    ["lines.csv", "id,headway (min)\n1,5\n2,6\n", "Total,11\n"],
  ])("%s %j with the foot %j", async (name, rows, foot) => {
    expect(await networkOf(beside(name, rows + foot))).toEqual(await networkOf(beside(name, rows)));
  });

  test("ids set apart by an empty row", async () => {
    expect(await networkOf(beside("stations.csv", "id\nA\nB\n\nC\n"))).toEqual(
      await networkOf(SECTIONS),
    );
  });
});

test.each([
  ["transfers.csv", "station,from,to,seconds\nB,1,2,30\n"],
  ["transferTimes.csv", "station,Line A,Line B,seconds\nB,1,2,30\n"],
  ["transfers.csv", "station,from_line,to_line,to_direction,seconds\nB,1.0,2.0,0.0,30.0\n"],
])("%s %j prices one change", async (name, text) => {
  expect((await networkOf(beside(name, text))).transfers).toEqual([
    { station: "B", fromLine: "1", toLine: "2", seconds: 30 },
  ]);
});

test("from and to alone are the stations of a walk", async () => {
  const { network, report } = await importOf(beside("walks.csv", "from,to,seconds\nA,C,300\n"));
  expect(network.transfers).toEqual([{ station: "A", toStation: "C", seconds: 300 }]);
  expect(report.warnings).toContainEqual(expect.stringMatching(/way back: "A" to "C"/));
});

test("a heading of h:mm:ss is believed", async () => {
  const table = "line,from,to,time (hh:mm:ss)\n1,A,B,01:30:00\n";
  expect(await sectionsOf(table, { clockFormat: "m:ss" })).toContain("1 up A-B 5400");
});

test.each([
  [`1,A,B,90\n${HEADER}2,B,C,150\n`, /row 1: "1, A, B, 90" is above the header in row 2/],
  ["line,from,to,minutes,headway\n1,A,B,2,5,\n1,B,C,3,\n", /row 2: .* has 6 cells under a header/],
  ["line,from,to,minutes\n1,A,B,0.001736\n", /row 2: .* less than a second.*fraction of a day/],
  ["line,from,to,seconds,headway\n1,A,B,90,0:30\n", /row 2: .*could be.*--clock-format/],
  ["line,from,to,time\n1,A,B,0:02\n1,B,C,0:03\n1,C,D,0:25\n", /row 2: .*--clock-format/],
  [`${HEADER}1,A,B,#DIV/0!\n`, /have 1 problem:\n.*spreadsheet's error/],
  [`${HEADER}1,A\x1b,B,90\n`, /line 2 holds the control character 27/],
])("%j is refused", async (content, message) => {
  expect(await refusalOf(content)).toMatch(message);
});

test.each([
  ["line,from,to,minutes\n1,A,B,2.30\n1,B,C,1.45\n", /If 2.30 is minutes and seconds, write 2:30/],
  [`${HEADER}1,2-Jan,B,90\n`, /turned into dates: "2-Jan"/],
  [`${HEADER}1,A,B,90\n1.0,B,C,90\n`, /look alike.*"1" and "1.0"/],
  ["line,direction,from,to,seconds\n1,up,A,B,90\n1,up,B,C,90\n", /one way only.*: "1"/],
])("%j is read with a warning", async (content, warning) => {
  expect((await importOf(content)).report.warnings).toContainEqual(expect.stringMatching(warning));
});

test.each([
  "line,from,to,minutes\n1,A,B,2.30\n1,B,C,1.75\n",
  "line,direction,from,to,seconds\n1,in,A,B,90\n1,in,B,C,90\n1,in,C,A,90\n",
])("%j needs no warning", async (content) => {
  expect((await importOf(content)).report.warnings).toEqual([]);
});
