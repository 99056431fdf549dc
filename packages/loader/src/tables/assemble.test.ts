import { fileURLToPath } from "node:url";
import { expand, shortestPath } from "@aten-transit/core";
import { Random, randomNetwork } from "@aten-transit/testing";
import iconv from "iconv-lite";
import Papa from "papaparse";
import { expect, test } from "vitest";
import { importOf, networkOf, refusalOf, sectionsOf, workbookOf } from "../inputs.fixture.js";
import { importNetwork } from "../load.js";

const SECTIONS = "line,from,to,seconds\n1,A,B,90\n";

test("any network survives being saved as CSV files or as a workbook", async () => {
  for (let seed = 0; seed < 30; seed++) {
    const random = new Random(seed);
    const { transfers, ...rest } = randomNetwork(seed);
    const network = transfers.length > 0 ? { ...rest, transfers } : rest;
    const sheets = Object.entries(network)
      .filter(([, rows]) => Array.isArray(rows))
      .map(([name, rows]) => {
        const used = [...new Set(rows.flatMap(Object.keys))];
        const keys = random.sample(used, used.length);
        return [name, [keys, ...rows.map((row) => keys.map((key) => row[key] ?? null))]];
      });
    const files = sheets.map(([name, rows]) => {
      const text = Papa.unparse(rows, {
        delimiter: random.pick([",", ";", "\t"]),
        newline: random.pick(["\n", "\r\n"]),
        quotes: random.chance(0.3),
      });
      return [
        `${name}.csv`,
        iconv.encode(text, random.pick(["utf-8", "utf-16le"]), { addBOM: random.chance(0.5) }),
      ];
    });
    const options = { defaultTransferSeconds: network.defaultTransferSeconds };
    expect(await networkOf(Object.fromEntries(files), options), `seed ${seed}`).toEqual(network);
    expect(
      await networkOf(await workbookOf(Object.fromEntries(sheets)), options),
      `seed ${seed}`,
    ).toEqual(network);
  }
});

test("the example loads without a warning, and its changes cost by direction", async () => {
  const { network, report } = await importNetwork(
    fileURLToPath(new URL("../../../../examples/tables", import.meta.url)),
  );
  expect(report.warnings).toEqual([]);
  const graph = expand(network, { wait: "none" });
  expect(shortestPath(graph, "Market", "Stadium").seconds).toBe(130 + 160);
  expect(shortestPath(graph, "Museum", "Stadium").seconds).toBe(110 + 40 + 180);
  expect(shortestPath(graph, "Market", "Park").seconds).toBe(90 + 150 + 100);
});

test("stations and lines bring their details, and may be referred to by name", async () => {
  const files = {
    "sections.csv": "line,direction,from,to,seconds\nRed,up,Alpha,b,90\n",
    "stations.csv":
      "station_id;station_name;aliases;Latitude;Longitude\na;Alpha;First | 甲;39,904;-116,4\nb;;;;\n",
    "lines.csv": "id,name,colour,headway (min)\nr,Red,D55E00,5\n",
  };
  const { stations, lines } = await networkOf(files);
  expect(stations).toEqual([
    { id: "a", name: "Alpha", aliases: ["First", "甲"], lat: 39.904, lon: -116.4 },
    { id: "b" },
  ]);
  expect(lines).toEqual([{ id: "r", name: "Red", color: "#D55E00" }]);
  expect(await sectionsOf(files)).toEqual(["r up a-b 90/300"]);
});

test("tables without telling names are known by their columns", async () => {
  const files = {
    "Sheet1.csv": "station,from line,to line,seconds\nA,1,1,30\n",
    "Sheet2.csv": SECTIONS,
    "Sheet3.csv": "to do\n",
  };
  const { network, report } = await importOf(files);
  expect(network.transfers).toHaveLength(1);
  expect(report.warnings).toContain("in.zip/Sheet3.csv was left out: its columns are not known.");
});

test("beside a table named sections, other files are left unread and named", async () => {
  const { report } = await importOf({
    "sections.csv": SECTIONS,
    "matrix.csv": '"',
    "README.txt": "",
  });
  expect(report.warnings).toEqual([expect.stringContaining("matrix.csv was left out")]);
});

test("a transfers table that cannot be understood is an error, not left out", async () => {
  expect(
    await refusalOf({ "sections.csv": SECTIONS, "transfers.csv": "station,secnds\nA,5\n" }),
  ).toMatch(/transfers.csv, row 1: the header "station, secnds" has no column for seconds/);
});

test("every problem is reported at once, with its file, row and value", async () => {
  const message = await refusalOf({
    "sections.csv": `${SECTIONS}1,B,Z,fast\n\n1,A,B,95\n`,
    "stations.csv": "id,lat\nA,116.4\nB,\nB,\n",
    "transfers.csv": "station,to_line,seconds,forbidden\nA,1,5,\nB,,5,maybe\n",
  });
  expect(message.split("\n  ")).toEqual([
    "The tables have 6 problems:",
    'in.zip/stations.csv, row 2: lat "116.4" is not within ±90',
    'in.zip/sections.csv, row 3: seconds "fast" is not a number',
    'in.zip/sections.csv, row 5: duplicate section: line "1" from "A" to "B" differs in in.zip/sections.csv, row 2',
    'in.zip/transfers.csv, row 3: forbidden "maybe" is neither true nor false',
    'in.zip/stations.csv, row 4: duplicate id "B"',
    'in.zip/sections.csv, row 3: unknown station "Z"',
  ]);
});
