import { describe, expect, test } from "vitest";
import { errorOf, importOf, networkOf, refusalOf, workbookOf } from "../../inputs.fixture.js";
import { CODED, journey, NAMES } from "./shapes.fixture.js";

const MINUTES = { timeUnit: "min" };

// Red runs Ash -2- Bay -3- Cove -1- Dale, and Blue runs Elm -4- Bay -2- Fen.
const EDGES = "Red,Ash,Bay,2\nRed,Bay,Cove,3\nRed,Cove,Dale,1\nBlue,Elm,Bay,4\nBlue,Bay,Fen,2\n";
const stops = (header, ...cells) =>
  `${header}\n${["Red,Ash", "Red,Bay", "Red,Cove", "Red,Dale", "Blue,Elm", "Blue,Bay", "Blue,Fen"]
    .map((stop, index) => `${stop},${cells[index]}`)
    .join("\n")}`;

describe("Dale to Elm is 8 minutes' ride and a change", () => {
  test.each([
    ...[
      "Línea,Estación origen,Estación destino,Tiempo de viaje (min)",
      "Linha,Origem,Destino,Tempo (minutos)",
      "Ligne,Station de départ,Station d'arrivée,Durée (mn)",
      "Ligne,De,A,Temps de parcours en minutes",
      "Linie,Von,Nach,Fahrzeit in Minuten",
      "Linienname,Startbahnhof,Zielbahnhof,Fahrtzeit (Min.)",
      "路線名,出発駅,到着駅,所要時間（分）",
      "호선,출발역,도착역,소요시간(분)",
      "线路名称,起点站ID,终点站ID,通行时间/分钟",
      "Tube Line,From Station ID,To Station ID,Scheduled time between stations [mins]",
      "line_color,station_1,station_2,time_min",
      "Line,Station,Adjacent station,Minutes",
      "Line,Start,Stop,Minutes",
    ].map((header) => [header, `${header}\n${EDGES}`]),
    ["a neighbour under an unknown heading", `line,station,vicina,minutes\n${EDGES}`],
    [
      "a previous station beside the time to the next",
      stops(
        "line,station,previous station,minutes",
        ",2",
        "Ash,3",
        "Bay,1",
        "Cove,",
        ",4",
        "Elm,2",
        "Bay,",
      ),
    ],
    ["both ends in one cell", `线路,区间,运行时间(分)\n${EDGES.replace(/^(\w+,\w+),/gm, "$1——")}`],
    ["no header", EDGES, MINUTES],
    ["a header in another language", `Hat,Kalkış,Varış,Süre\n${EDGES}`, MINUTES],
    ["weights", `line,source,target,weight\n${EDGES}`, MINUTES],
    ["weights that are distances", `line,source,target,weight\n${EDGES}`, { speed: 60 }],
    [
      "columns by number",
      `p,q,r,w\n${EDGES}`,
      { column: { line: 1, from: 2, to: 3, time: 4 }, ...MINUTES },
    ],
    [
      "columns by heading",
      `line,here,there,Gap\n${EDGES}`,
      { column: ["from=here", "to=there", "time=gap"], ...MINUTES },
    ],
    ["a time from the stop before", stops("line,station,minutes", "", 2, 3, 1, 0, 4, 2)],
    ["cumulative times", stops("line,station,minutes", 0, 2, 5, 6, 0, 4, 6)],
    [
      "cumulative metres",
      stops("linea,estacion,distancia acumulada (m)", 500, 2500, 5500, 6500, 0, 4000, 6000),
      { speed: 60 },
    ],
    ["distances to the next stop", stops("line,station,km", 2, 3, 1, "", 4, 2, ""), { speed: 60 }],
    [
      "a train's clock times",
      stops("line,station,time", "23:57", "23:59", "0:02", "0:03", "8:00", "8:04", "8:06"),
    ],
    [
      "several trains",
      stops(
        "line,station,T1,T2",
        "6:00,7:00",
        "6:02,7:02",
        "6:05,",
        "6:06,7:05",
        "6:00,",
        "6:04,",
        "6:06,",
      ),
    ],
    [
      "arrivals and departures",
      stops(
        "line,station,arrival,departure",
        ",6:00",
        "6:02,6:03",
        "6:05,6:05",
        "6:06,",
        "5:50,6:00",
        "6:04,6:05",
        "6:06,",
      ),
    ],
    ["a list of stops with no header", stops("", 2, 3, 1, "", 4, 2, ""), MINUTES],
    [
      "a previous and a next station",
      stops(
        "线路,站名,上一站,下一站,到下一站时间(分钟)",
        "无,Bay,2",
        "Ash,Cove,3",
        "Bay,Dale,1",
        "Cove,无,",
        "无,Bay,4",
        "Elm,Fen,2",
        "Bay,无,",
      ),
    ],
    [
      "a file for each line",
      {
        "Red line.csv": "Stop,Minutes to next\nAsh,2\nBay,3\nCove,1\nDale,",
        "Blue.csv": "Stop,Minutes to next\nElm,4\nBay,2\nFen,",
      },
    ],
    [
      "files whose station numbers each start from 1",
      {
        "Red.csv": "Station No,Name,Min\n1,Ash,0\n2,Bay,2\n3,Cove,3\n4,Dale,1",
        "Blue.csv": "Station No,Name,Min\n1,Elm,0\n2,Bay,4\n3,Fen,2",
      },
    ],
    [
      "two ids and two names for each station",
      stops(
        "Line Code,English Name,Station Code,Station ID,Minutes to next",
        "A,1,2",
        "B,2,3",
        "C,3,1",
        "D,4,",
        "E,5,4",
        "B,2,2",
        "F,6,",
      ),
    ],
    [
      "a timetable for each line, with stations along the top",
      {
        "Red.csv": "Train,Ash,Bay,Cove,Dale\n1,6:00,6:02,6:05,6:06",
        "Blue.csv": "Elm,Bay,Fen\n6:00,6:04,6:06\n7:00,7:04,7:06",
      },
    ],
    [
      "other tables that happen to be named for stations and lines",
      {
        "links.csv": `line,from,to,minutes\n${CODED}`,
        "stations.csv": `id,name\n${NAMES}`,
        "station_positions.csv": "station,lat,lon\nAsh,1,2",
        "station_notes.csv": "remark\nnone",
        "lines.csv": "line,station\nRed,r1\nRed,r2",
      },
    ],
    [
      "a code for each line",
      {
        "edges.csv": `line,from,to,minutes\n${CODED}`,
        "names.csv": `Station code,Station name\n${NAMES}`,
      },
    ],
    ["codes, with no headers", { "edges.csv": CODED, "stations.csv": NAMES }, MINUTES],
    [
      "codes whose lines are in the stations table",
      {
        "edges.csv": `from,to,minutes\n${CODED.replace(/^\w+,/gm, "")}r2,b2,2`,
        "stations.csv": `id,name,line\n${NAMES.replace(/^(\w).*/gm, "$&,$1")}`,
      },
    ],
    [
      "names with a note of the line",
      `line,from,to,minutes\n${EDGES.replace(/^(\w+)(.*Bay)/gm, "$1$2 ($1)")}`,
    ],
    [
      "a table of stations with a row for each line",
      {
        "links.csv": `line,from,to,minutes\n${EDGES}`,
        "stations.csv": stops("line,station,zone", 1, 1, 1, 1, 1, 1, 1),
      },
    ],
  ])("%s", async (_, content, options) => {
    expect(await journey(content, "Dale", "Elm", options)).toBe("600/1");
  });

  test("a sheet for each line", async () => {
    const sheet = (...rows) => [["駅名", "所要時間(分)"], ...rows];
    const book = await workbookOf({
      Red: sheet(["Ash", 0], ["Bay", 2], ["Cove", 5], ["Dale", 6]),
      Blue: sheet(["Elm", 0], ["Bay", 4], ["Fen", 6]),
    });
    expect((await networkOf(book)).lines).toEqual([{ id: "Red" }, { id: "Blue" }]);
    expect(await journey(book, "Dale", "Elm")).toBe("600/1");
  });
});

test.each([
  ["a column for each line", "order,Red,Blue\n1,Ash,Elm\n2,Bay,Bay\n3,Cove,Fen\n4,Dale,"],
  ["a row for each line", "Blue,Elm,Bay,Fen\nRed,Ash,Bay,Cove,Dale"],
  ["a bare list for each line", { "Red.txt": "Ash\nBay\nCove\nDale", "Blue.txt": "Elm\nBay\nFen" }],
  ["a list of stops", stops("Línea,Estación,Orden", 1, 2, 3, 4, 1, 2, 3)],
])("%s takes its times from sectionTime, and never without it", async (_, content) => {
  expect(await refusalOf(content)).toContain("--section-time");
  expect(await journey(content, "Dale", "Elm", { sectionTime: 100, dwell: 10 })).toBe("450/1");
});

test.each([
  ["whole", ",A,B,C,D\nA,0,2,0,0\nB,2,0,3,4\nC,0,3,0,0\nD,0,4,0,0"],
  [
    "with other rows and columns",
    "No,Station,Zone,A,B,C,D\n1,A,1,,2\n2,B,1,2,,3,4\n3,C,2,,3\n4,D,2,,4\nIn minutes",
  ],
  [
    "with a total and an exponent",
    ",A,B,C,D\nA,0,2,0E+00,0\nB,2,0,3E+00,4\nC,0,3,0,0\nD,0,4,0,0\nTotal,2,9,3,4",
  ],
  ["with a name spelt two ways", ",Ay,B,C,D\nA,0,2,0,0\nB,2,0,3,4\nC,0,3,0,0\nD,0,4,0,0"],
  ["with its names on the right", "D,C,B,A,Station\n0,0,2,0,A\n4,3,0,2,B\n0,0,3,0,C\n0,0,4,0,D"],
  ["half filled", "Station,A,B,C,D\nA,,2\nB,,,3,4\nC\nD"],
  ["with no names down the side", "A,B,C,D\n0,2,inf,inf\n2,0,3,4\ninf,3,0,inf\ninf,4,inf,0"],
  [
    "with a large number for no link",
    "Times\n,A,B,C,D\nA,0,2,999,999\nB,2,0,3,4\nC,999,3,0,999\nD,999,4,999,0",
  ],
])("a matrix, %s, has no lines to change between", async (_, content) => {
  expect(await networkOf(content, MINUTES)).toHaveProperty("sections.length", 6);
  expect(await journey(content, "C", "D", MINUTES)).toBe("420/0");
});

test("numbers under no heading are never taken for seconds unasked", async () => {
  expect(await refusalOf("source,target,weight\nA,B,900\nB,C,1200")).toMatch(
    /--time-unit.*--speed/,
  );
});

test("a time is used before a distance, and a distance before sectionTime", async () => {
  const table = "line,from,to,seconds,km\n1,A,B,10,9\n1,B,C,,1\n1,C,D,,";
  expect(await journey(table, "A", "D", { speed: 36, sectionTime: 1000 })).toBe("1110/0");
  expect(await refusalOf(table, { speed: 36 })).toMatch(/1 problem:\n.*row 4.*--section-time/);
});

test("of several times the fullest is taken, with a warning, unless one is chosen", async () => {
  const table =
    "line,from,to,Free run (s),Peak time (s),Night time (s)\n1,A,B,,90,70\n1,B,C,50,90,70";
  const { report } = await importOf(table);
  expect(report.warnings).toEqual([
    expect.stringMatching(/those of "Peak time \(s\)".*--column time=/),
  ]);
  expect(report.read[0]).toContain('from = "from", to = "to", time = "Peak time (s)"');
  expect(await journey(table, "A", "C", { column: { time: 6 } })).toBe("140/0");
  expect(await refusalOf(table, { column: { time: "Noon" } })).toMatch(/--column time: .*"Noon"/);
  expect(await refusalOf(table, { column: { tiem: 4 } })).toMatch(/one of the roles .*"tiem"/);
});

test("a refusal carries the nearest table's headings, and the roles that it lacks", async () => {
  const files = { "a.csv": "line,from,to,gap\n1,A,B,90", "stations.csv": "id,name\nA,a\nB,b" };
  const { problems } = await errorOf(importOf(files));
  expect(problems.map(({ table }) => table)).toEqual([
    {
      name: "in.zip/a.csv",
      headings: ["line", "from", "to", "gap"],
      found: { line: 1, from: 2, to: 3 },
      lacks: ["time"],
    },
  ]);
  expect(await journey(files, "a", "b", { column: { time: 4 } })).toBe("90/0");
});

describe("a ring followed by unmarked rows", () => {
  const ring = ["A", "B", "C", "D", "E", "A", "X", "Y"].map((stop, at) => `1,${stop},${at && 60}`);
  const list = `line,station,seconds\n${ring.join("\n")}`;

  test("gets no hop that the table does not give", async () => {
    expect(await journey(list, "A", "X")).toBeFalsy();
    expect((await importOf(list)).report.warnings[0]).toMatch(/row 8: .*ring closes.*"X"/);
  });

  test("has its branch joined where the transfers show a fork", async () => {
    const files = {
      "stops.csv": list,
      "transfers.csv": "station,from line,to line,seconds\nC,1,1,30",
    };
    expect(await journey(files, "C", "Y")).toBe("120/0");
  });
});

test.each([
  ["a square of numbers", "0,2,0\n2,0,3\n0,3,0", "1", "3"],
  [
    "stations named like headings",
    "Station A,Station B,Red,2\nStation B,Station C,Red,3",
    "Station A",
    "Station C",
  ],
])("the first row of %s is no header", async (_, content, from, to) => {
  expect(await journey(content, from, to, MINUTES)).toBe("300/0");
});

test("running times on every row are not taken for times of day", async () => {
  expect(await refusalOf("line,station,time\n1,A,1:30\n1,B,2:00\n1,C,2:30")).toMatch(/end of line/);
});
