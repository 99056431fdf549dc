import { expect, test } from "vitest";
import { importOf, refusalOf } from "../../inputs.fixture.js";
import { journey } from "./shapes.fixture.js";

const warningsOf = async (table, options?) =>
  (await importOf(table, options)).report.warnings.join("\n");

test("a time that counts down to the last stop is cumulative", async () => {
  const table = "line,station,minutes to terminus\n1,A,9\n1,B,6\n1,C,2\n1,D,0\n";
  expect(await journey(table, "A", "D")).toBe("540/0");
  expect(await journey(table, "B", "A")).toBe("180/0");
  expect(await warningsOf(table)).toContain("--column timeToNext=HEADING");
  expect(await journey(table, "A", "D", { column: { timeToNext: "3" } })).toBe("1020/0");
  expect(await journey(table.replace("terminus", "next"), "A", "D")).toBe("1020/0");
});

test("a distance that counts down is cumulative too", async () => {
  const table = "line,station,km\n1,A,6\n1,B,4.8\n1,C,3\n1,D,2.4\n1,E,1.2\n1,F,0\n";
  expect(await journey(table, "A", "F", { speed: 36 })).toBe("600/0");
});

test("a row whose type is a walk is one, though the table has no lines", async () => {
  const table = "from,to,type,minutes\nA,B,metro,2\nB,X,walk,3\nX,Y,metro,4\n";
  expect(await journey(table, "A", "Y")).toBe("540/1");
});

test("a train's clock may pass noon on a twelve-hour clock", async () => {
  const table = "line,station,time\n1,A,12:57 PM\n1,B,12:59 PM\n1,C,1:03 PM\n";
  expect(await journey(table, "A", "C")).toBe("360/0");
  expect(await journey(table.replaceAll("12:", "1:").replace("1:03", "2:03"), "A", "C")).toBe(
    "360/0",
  );
});

test("milliseconds are not taken for seconds", async () => {
  expect(await refusalOf("line,from,to,time_ms\n1,A,B,90000\n")).toContain("no column for seconds");
});

test.each([
  ["1 2 120\n2 3 180\n", { timeUnit: "s" }],
  ["# a graph\nfrom to seconds\n1 2 120\n2   3 180\n", {}],
  ["1 2\n2 3\n", { sectionTime: 150 }],
])("columns may be divided by spaces: %j", async (table, options) => {
  expect(await journey(table, "1", "3", options)).toBe("300/0");
});

test("a name that only lengthens one on other lines is pointed out", async () => {
  const table = "line,from,to,minutes\n1,A,Kings Cross,2\n2,Kings Cross St Pancras,B,3\n";
  expect(await warningsOf(table)).toContain('"Kings Cross" and "Kings Cross St Pancras"');
  for (const row of ["2,B,Kings Cross,4", "walk,Kings Cross,Kings Cross St Pancras,4"]) {
    expect(await warningsOf(`${table}${row}\n`)).not.toContain("may be one station");
  }
});

test("sections may name the line at each end, and are a change where the two differ", async () => {
  const rides = "from_station,from_line,to_station,to_line,min\nA,1,B,1,2\nB,2,C,2,3\nB,3,D,3,1\n";
  expect(await journey(rides, "A", "C")).toBe("420/1");
  const table = `${rides}B,1,B,2,5\nB,1,B,3,4\nB,3,B,1,6\n`;
  expect(await journey(table, "A", "C")).toBe("600/1");
  expect(await journey(table, "C", "A")).toBe("600/1");
  expect(await journey(table, "D", "A")).toBe("540/1");
  const bound = "line,from,to,line destination,minutes\n1,A,B,C,2\n1,B,C,C,3\n";
  expect(await journey(bound, "A", "C")).toBe("300/0");
});

test("a distance may be in feet", async () => {
  const table = "line,from,to,distance (ft)\n1,A,B,3281\n";
  expect(await journey(table, "A", "B", { speed: 36 })).toBe("100/0");
});
