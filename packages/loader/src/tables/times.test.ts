import { expect, test } from "vitest";
import { importOf, networkOf, refusalOf, sectionsOf } from "../inputs.fixture.js";

function tableOf(heading, cells, delimiter = ",") {
  const rows = cells.map((cell, index) => ["1", "up", `S${index}`, `S${index + 1}`, `"${cell}"`]);
  return [["line", "direction", "from", "to", heading], ...rows]
    .map((row) => row.join(delimiter))
    .join("\n");
}

const timesOf = async (table, options) =>
  (await networkOf(table, options)).sections.map(({ seconds }) => seconds);

test.each([
  ["seconds", ["90", "90.0", "９０", "0", "1 200", "1.2E+03"], [90, 90, 90, 0, 1200, 1200]],
  ["seconds", ["90", "1,200"], [90, 1200]],
  ["minutes", ["2", "2.5", "2.333", ".5"], [120, 150, 140, 30]],
  ["Travel time (min)", ["2,5", "1,250"], [150, 75]],
  ["minutes to next", ["2"], [120]],
  ["运行时间(分钟)", ["3"], [180]],
  ["time", ["2:30", "0:45", "02:05.6", "75:00"], [150, 45, 126, 4500]],
  ["time", ["0:02:00", "00:03:00", "1:00:00"], [120, 180, 3600]],
  ["time", ["10:00", "1:00:00"], [600, 3600]],
  ["time", ["12:02:30 AM"], [150]],
  ["time (h:mm)", ["0:02", "1:10"], [120, 4200]],
  ["time (mm:ss)", ["02:30:00"], [150]],
  ["time", ["90 s", "2.5 min", "2m30s", "2分30秒", "3'"], [90, 150, 150, 150, 180]],
])("%s %j is %j", async (heading, cells, seconds) => {
  expect(await timesOf(tableOf(heading, cells))).toEqual(seconds);
});

test("semicolons make the point a thousands mark and the comma a decimal mark", async () => {
  expect(await timesOf(tableOf("seconds", ["1.200"], ";"))).toEqual([1200]);
  expect(await timesOf(tableOf("minutes", ["1,200"], ";"))).toEqual([72]);
});

test.each([
  ["time", ["2", "3"], "--time-unit", { timeUnit: "minutes" }, [120, 180]],
  ["time", ["2", "3"], "--time-unit", { timeUnit: "seconds" }, [2, 3]],
  ["time", ["02:30:00", "01:45:00"], "--clock-format", { clockFormat: "m:ss" }, [150, 105]],
  ["time", ["2:30:00 AM"], "--clock-format", { clockFormat: "h:mm" }, [9000]],
  ["time", ["2:30", "25:10:00"], "--clock-format", { clockFormat: "m:ss" }, [150, 1510]],
  ["time", ["0:02", "0:03"], "--clock-format", { clockFormat: "h:mm" }, [120, 180]],
  ["seconds", ["90", "1.200"], "--decimal-mark", { decimalMark: "comma" }, [90, 1200]],
  ["minutes", ["1,200"], "--decimal-mark", { decimalMark: "comma" }, [72]],
])("%s %j is ambiguous until %s is given as %j", async (heading, cells, flag, options, seconds) => {
  const table = tableOf(heading, cells);
  expect(await refusalOf(table)).toMatch(
    new RegExp(`1 problem:\n  in.csv, row \\d: ${heading} ".*could be.*${flag}`),
  );
  expect(await timesOf(table, options)).toEqual(seconds);
});

test.each([
  ["-5", "is negative"],
  ["soon", "is not a number"],
  ["2:75", "is not a number"],
  ["1.2.3", "is not a number"],
  ["0x10", "is not a number"],
  ["5 m", "is not a number"],
  ["1e99", "is too long"],
  ["", "is not a time; --section-time gives one to every hop that has none"],
  ["NA", "is not a time; --section-time gives one to every hop that has none"],
])("%j %s", async (cell, message) => {
  expect(await refusalOf(tableOf("seconds", ["90", cell]))).toBe(
    `The tables have 1 problem:\n  in.csv, row 3: seconds "${cell}" ${message}`,
  );
});

test.each([
  ["time", ["90", "120"], /"time" names no unit, and was read as seconds/],
  ["seconds", ["90.5"], /rounded to whole seconds in 1 row \(2\)/],
  ["seconds", ["2", "3"], /typically only 3 seconds/],
])("%s %j is read with a warning", async (heading, cells, warning) => {
  expect((await importOf(tableOf(heading, cells))).report.warnings).toEqual([
    expect.stringMatching(warning),
    expect.stringContaining("one way only"),
  ]);
});

test("a headway without a unit is judged beside the run time", async () => {
  const table = (unit, cells) => `line,direction,from,to,${unit},headway\n1,up,A,B,${cells}`;
  expect(await sectionsOf(table("seconds", "90,45"))).toEqual(["1 up A-B 90/45"]);
  expect(await sectionsOf(table("seconds", "90,NA"))).toEqual(["1 up A-B 90"]);
  expect(await sectionsOf(table("minutes", "2,5"))).toEqual(["1 up A-B 120/300"]);
  expect(await sectionsOf(table("minutes", "2,300"))).toEqual(["1 up A-B 120/300"]);
  expect(await refusalOf(table("minutes", "2,90"))).toMatch(
    /headway "90" could be seconds or minutes/,
  );
});
