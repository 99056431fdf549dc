import { execFileSync } from "node:child_process";
import { readFileSync } from "node:fs";
import { join } from "node:path";
import { gzipSync } from "node:zlib";
import { tempFolder } from "@aten-transit/testing";
import { describe, expect, test } from "vitest";
import { errorOf, workbookOf } from "../inputs.fixture.js";
import { loadDemand } from "./index.js";

const network = {
  stations: [
    { id: "A", name: "Abbey Road" },
    { id: "B", name: "Bank / City" },
    { id: "7", name: "Châtelet" },
    { id: "T1", name: "Twin" },
    { id: "T2", name: "Twin" },
  ],
};

async function read(content, options = {}, between = network) {
  const warnings = [];
  const onWarning = (warning) => warnings.push(warning);
  const { ids, from, to, riders } = await loadDemand(Buffer.from(content), between, {
    fileName: "od",
    onWarning,
    ...options,
  });
  const rows = Array.from(riders, (count, row) => `${ids[from[row]]}>${ids[to[row]]} ${count}`);
  return { rows: rows.sort(), warnings };
}

const refusalOf = async (content, options) => (await errorOf(read(content, options))).message;
const ROWS = ["7>A 1200", "A>7 2.5", "A>B 10"];

test.each([
  ["long", "from_id,to_id,riders\nA,B,10\nA,7,2.5\n7,A,1200\nB,A,0"],
  [
    "long, by name, in another order",
    "Trips,Destination,Origin\n10,bank / city,Abbey Road\n2.5,chatelet,A\n1200,A,7.0",
  ],
  [
    "long, with ids and names",
    "Origin Station Name,Origin Station ID,Destination Station ID,Avg Ridership\nx,A,B,10\nx,A,7,2.5\nx,7,A,1200",
  ],
  [
    "long, with a title, a total and a note",
    'Riders, May\n\nfrom,to,trips\nA,B,10\nA,7,2.5\nA Total,,12.5\n7,A,"1,200"\nTotal,,1212.5\n\nSource: gates, 2026',
  ],
  ["long, with an unnamed total", "from,to,trips\nA,B,10\nA,7,2.5\n7,A,1200\n,,1212.5"],
  ["long, with decimal commas", "from;to;riders\nA;B;10\nA;7;2,5\n7;A;1.200"],
  ["long, in Chinese", "进站,出站,客流量\nA,B,10\nA,7,2.5\n7,A,1200"],
  ["long, with no header", "A,B,10\nA,7,2.5\n7,A,1200"],
  ["long, starting with a numeric id", "7,A,1200\nA,B,10\nA,7,2.5"],
  ["long, gzipped", gzipSync("o,d,n,flow\nA,B,1,10\nA,7,1,2.5\n7,A,1,1200")],
  ["square", ",A,B,7\nA,,10,2.5\nB,0,-,0\n7,1200,0,0"],
  [
    "square, with totals",
    "May\nfrom/to,A,B,7,Total\nA,0,10,2.5,12.5\n7,1200,0,0,1200\nTotal,1200,10,2.5,1212.5",
  ],
  ["square, with unnamed totals", ",A,B,7,\nA,0,10,2.5,12.5\n7,1200,0,0,1200\n,1200,10,2.5,1212.5"],
  ["square, with ids and names", "id,name,A,B,7\nA,Abbey Rd,0,10,2.5\n7,Chatelet Stn,1200,0,0"],
  ["square, as R writes it", '"A"\t"B"\t"7"\n"A"\t0\t10\t2.5\n"7"\t1200\t0\t0'],
])("reads a table that is %s", async (_, content) => {
  expect(await read(content)).toEqual({ rows: ROWS, warnings: [] });
});

test.each([
  ["from,to,riders\nA,B,1\nA,Bonk,2", 'od, row 3: Unknown station "Bonk"'],
  ["from,to,riders\nA,Twin,2", 'od, row 2: "Twin" names 2 stations'],
  ["from,to,riders\nA,B,-3", 'od, row 2: "-3" is negative'],
  ["from,to,riders\nA,B,<5", 'od, row 2: "<5" is not a number'],
  ["from,to,riders\nA,B,1e999", 'od, row 2: "1e999" is not a number'],
  ["from,to,riders\nA,B,", "od, row 2: the riders are missing"],
  ["from,to,riders\nA,,4", 'od, row 2: "A, 4" has no destination'],
  ["from,to,riders\nA,B,1\nB,A,1\nA;7;4", 'od, row 4: "A;7;4" has no destination'],
  ["from,to,riders\nA,B,1,200", 'od, row 2: "A,B,1,200" has more cells'],
  ["from;to;riders\nA;B;1.200", '"1.200" could be 1.2 or 1200'],
  ["from,to,seconds\nA,B,60", 'Choose from "seconds" with --riders'],
  ["from,to,am trips,pm trips\nA,B,1,2", "several columns could hold the riders"],
  [",Abey,B,7\nA,1,2,3", 'od, row 1: Unknown station "Abey"'],
  [",A,B\nA,1,2\nC,3,4", 'od, row 3: Unknown station "C"'],
  [",A,B\nA,1,2\nB,3,4\n,5,6", "od, row 4: the row has figures, but names no station"],
  [",A,B\nA,1,x\nB,3,4", 'od, row 2, column "B": "x" is not a number'],
  [",A,B\nA,1,2,9\nB,3,4", "column 4 has figures, but names no station"],
  [",P,Q,R\nP,1,2,3\nQ,3,4,5", "give a table of them with --codes"],
  ["Hello\nworld", "od is no table of demand"],
  ["to_id,riders\nA,5\nB,6", "od is no table of demand"],
  ["", "od is empty"],
])("refuses %j", async (content, message) => {
  expect(await refusalOf(content)).toContain(message);
});

test("says what it assumed", async () => {
  expect((await read("van,naar,aantal\nA,B,1")).warnings).toEqual([
    'od: the columns "van, naar, aantal" were read as from, to and riders.',
  ]);
  expect((await read(",A,B\nA,NA,2\nB,3")).warnings).toEqual([
    "od: 2 pairs with no figure counted as 0.",
  ]);
  expect((await read("from,to,riders\n")).warnings).toEqual(["od holds no riders."]);
});

test("takes a column by its heading, and places by their ids", async () => {
  const table = "from,to,am trips,pm trips\nhome,A,1,2";
  const { rows } = await read(table, { riders: "PM trips" }, [{ id: "home" }, { id: "A" }]);
  expect(rows).toEqual(["home>A 2"]);
});

describe("a workbook with codes of its own and exits down the side", async () => {
  const sheet = (scale) => [
    ["Exit stations", "Entry stations->", null, "WEEKDAY"],
    [null, "AR", 7, "CH", "Exits"],
    ["AR", 0, 0, 1200 * scale, 1200 * scale],
    [7, 10 * scale, 0, 0, 10 * scale],
    ["CH", 2.5 * scale, 0, 0, 2.5 * scale],
    ["Entries", 12.5 * scale, 0, 1200 * scale, 1212.5 * scale],
  ];
  const workbook = await workbookOf({ Notes: [["Read me"]], Weekday: sheet(1), Sunday: sheet(2) });
  const codes = Buffer.from(",Code,Name\n,AR,Abbey Road\n,7,Bank\n,CH,Châtelet\n,ZZ,Unbuilt");

  test("is read from its first table, with a word on each guess", async () => {
    expect(await read(workbook, { codes, transpose: true })).toEqual({
      rows: ROWS,
      warnings: [
        'the codes, row 3: "Bank" was taken for "Bank / City".',
        'od, sheet "Weekday" was read, and not "Notes", "Sunday". Choose with --sheet.',
      ],
    });
  });

  test("warns when it is read the wrong way round", async () => {
    const { rows, warnings } = await read(workbook, {
      codes: { AR: "A", 7: "B", CH: "7" },
      sheet: "sunday",
    });
    expect(rows).toEqual(["7>A 5", "A>7 2400", "B>A 20"]);
    expect(warnings).toEqual([expect.stringMatching(/headed "Exit stations".*add --transpose/)]);
  });

  test("is refused when a code leads nowhere, or two ways", async () => {
    const message = await refusalOf(workbook, {
      codes: Buffer.from("AR,A\n7,B\n7,T1\nCH,Nowhere"),
    });
    expect(message).toContain(
      '"7" stands for "B" in the codes, row 2, and for "T1" in the codes, row 3',
    );
    expect(message).toContain('"CH" stands for "Nowhere" in the codes, row 4. Unknown station');
    expect(await refusalOf(workbook, { sheet: "Monday" })).toContain('has no sheet "Monday"');
  });
});

describe("an OMX file written by PyTables", () => {
  const path = join(tempFolder(), "od.omx");
  const script = `
import numpy, sys, tables
with tables.open_file(sys.argv[1], "w", filters=tables.Filters(1, "zlib", shuffle=True)) as file:
    add = lambda name, rows, kind: file.create_carray("/data", name, obj=numpy.array(rows, kind), createparents=True)
    add("am", [[0, 10, 2.5, 0], [0, numpy.nan, 0, 0], [1200, 0, 0, 0], [0, 0, 0, 0]], "f4")
    add("bad", [[0, -4, 0, 0], [0, 0, 0, 0], [0, 0, 0, 0], [1, 0, 0, 0]], "i8")
    file.create_array("/lookup", "taz", numpy.array([11, 12, 13, 14]), createparents=True)
    file.create_array("/lookup", "stop", numpy.array([b"A", b"B", "Châtelet".encode(), b"spare"]))`;
  execFileSync("/usr/bin/python3", ["-c", script, path]);
  const bytes = readFileSync(path);

  test("is read by the lookup that names stations, or through codes", async () => {
    const warnings = ['od, matrix "am": 1 pair with no figure counted as 0.'];
    expect(await read(bytes, { sheet: "am" })).toEqual({ rows: ROWS, warnings });
    const codes = { 11: "T1", 12: "T2", 13: "A", 14: "B" };
    expect((await read(bytes, { sheet: "am", codes })).rows).toEqual([
      "A>T1 1200",
      "T1>A 2.5",
      "T1>T2 10",
    ]);
  });

  test("is refused without a choice of matrix, with bad cells, or damaged", async () => {
    expect(await refusalOf(bytes)).toContain('Choose from "am", "bad" with --sheet');
    expect(await refusalOf(bytes, { sheet: "bad" })).toMatch(
      /row 1: "A" to "B" has -4 riders.*row 4: Unknown station "spare"/s,
    );
    expect(await refusalOf(bytes.subarray(0, 900))).toContain("od cannot be read as OMX");
    expect((await read(bytes, { sheet: "am" })).rows).toEqual(ROWS);
  });
});
