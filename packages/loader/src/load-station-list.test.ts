import iconv from "iconv-lite";
import { expect, test } from "vitest";
import { errorOf, fileOf, workbookOf } from "./inputs.fixture.js";
import { loadStationList } from "./load-station-list.js";

const STATIONS = ["007", "NA", "北土城", "=1+1"];
const PLAIN = "007\nNA\n北土城\n'=1+1\n";
const load = (content, options) => loadStationList(fileOf("list.txt", content), options);

test.each([
  ["one to a line", PLAIN],
  [
    "spaces, quotes, comments and mixed line ends",
    '\uFEFF# mine\r\n 007 \r\n\r\n"NA"\r北土城\u3000\n=1+1',
  ],
  ["UTF-16", iconv.encode(PLAIN, "utf-16le", { addBOM: true })],
  ["GB18030", iconv.encode(PLAIN, "gb18030")],
  ["one row", "007, NA, 北土城, =1+1"],
  ["a header", `Station ID\n${PLAIN}`],
  ["a title and a header", `Origins for May\n\nstation\n${PLAIN}`],
  ["empty columns beside it", PLAIN.replaceAll("\n", ";;\n")],
  ["a table with an id column", "name;stop_id\na;007\nb;NA\nc;北土城\nd;=1+1\n"],
])("reads %s", async (_, content) => {
  expect(await load(content)).toEqual(STATIONS);
});

test("reads a workbook", async () => {
  const rows = [[{ value: 7, type: Number, format: "000" }], ["NA"], ["北土城"], ["=1+1"]];
  expect(await load(await workbookOf({ list: rows }))).toEqual(STATIONS);
});

test("names keep their commas, and a stop called Station is not a header", async () => {
  const names = ["Markt", "Station", "Bank, King St", "Markt"];
  expect(await load(names.join("\n"))).toEqual(names);
});

test.each([
  ["\n \n", /lists no stations/],
  ["id\n", /lists no stations/],
  ["1,Alpha\n2,Beta\n", /row 1: which of \["1","Alpha"\] is the station/],
  ["id,name\n1,Alpha\n,Beta\n", /row 3: "id" is empty/],
])("%j is refused", async (content, message) => {
  expect((await errorOf(load(content))).message).toMatch(message);
});
