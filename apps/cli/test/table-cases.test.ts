import { expect, test } from "vitest";
import { aten, folderWith } from "./aten.fixture.js";

const cp949 = (hex) => Buffer.from(hex, "hex");

/** Small tables modelled on real ones. Each run adds flags, and gives the exit code and what is printed. */
const CASES = [
  {
    name: "branch in stop list",
    files: {
      "t.csv":
        "line,station,last station,minutes from previous\nRed,Alder,,\nRed,Birch,Alder,2\nRed,Cedar,Birch,2\nRed,Dune,Birch,3\n",
    },
    args: ["route", "t.csv", "Birch", "Dune"],
    runs: [[[], 0, "(180 s)"]],
  },
  {
    name: "chainage unsorted",
    files: {
      "t.csv":
        "Station Name,Distance from Start (km),Line\nCedar,3.0,Red\nAlder,0,Red\nBirch,1.2,Red\n",
    },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [
      [[], 1, "--speed KMH"],
      [["--speed", "36"], 0, "(300 s)"],
    ],
  },
  {
    name: "cp949 not offered",
    files: {
      "t.csv": cp949(
        "6c696e652c73746174696f6e2c6d696e7574657320746f206e6578740a5265642cb7deb7a4b4dd20bfb7b6ae2c322e350a5265642c42697263682043726f73732c330a5265642c43656461722048696c6c2c0a426c75652c456c6d20476174652c340a426c75652c42697263682043726f73732c320a426c75652c4665726e20526f61642c0a",
      ),
    },
    args: ["matrix", "t.csv"],
    runs: [[[], 1, "euc-kr"]],
  },
  {
    name: "cumulative advice",
    files: {
      "t.csv": "line,station,time (min)\nRed,Alder,0\nRed,Birch,2\nRed,Cedar,5\nRed,Dune,9\n",
    },
    args: ["route", "t.csv", "Alder", "Dune"],
    runs: [[[], 0, "(540 s)"]],
  },
  {
    name: "cumulative misread",
    files: {
      "t.csv":
        "line,station,minutes from previous\nRed,Alder,0\nRed,Birch,2\nRed,Cedar,5\nRed,Dune,9\nRed,Elm,11\nRed,Fern,14\n",
    },
    args: ["route", "t.csv", "Alder", "Fern"],
    runs: [[[], 0, "(840 s)"]],
  },
  {
    name: "distance only",
    files: {
      "t.csv": "Station1,Station2,Line,Distance (km)\nAlder,Birch,Red,1.2\nBirch,Cedar,Red,1.8\n",
    },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [
      [[], 1, "--speed KMH"],
      [["--speed", "36"], 0, "(300 s)"],
    ],
  },
  {
    name: "folder hides cause",
    files: {
      "Edge.csv": "line,from,to,length\nRed,Alder,Birch,2\n",
      "Station.csv": "id,name\nAlder,A\nBirch,B\n",
    },
    args: ["route", ".", "Alder", "Birch"],
    runs: [
      [
        [],
        1,
        'Edge.csv, row 1: the header "line, from, to, length" has no column for seconds or minutes',
      ],
    ],
  },
  {
    name: "fork unordered pairs",
    files: {
      "t.csv": "line,from,to,minutes\nRed,Alder,Birch,2\nRed,Birch,Cedar,2\nRed,Dune,Birch,2\n",
    },
    args: ["route", "t.csv", "Alder", "Dune"],
    runs: [[[], 0, "(240 s), 0 transfers"]],
  },
  {
    name: "korean headings",
    files: {
      "t.csv": cp949(
        "c8a3bcb12cbfaab8ed2cbdc3b0a328bad0290a312cb0a1b6f72c303a30300a312cb3aab7e72c323a30300a312cb4d9bcd62c313a33300a",
      ),
    },
    args: ["route", "t.csv", "가람", "다솔", "--encoding", "cp949"],
    runs: [[[], 0, "(210 s)"]],
  },
  {
    name: "matrix",
    files: { "t.csv": "Station,Alder,Birch,Cedar\nAlder,0,2,0\nBirch,2,0,3\nCedar,0,3,0\n" },
    args: ["route", "t.csv", "Alder", "Cedar", "--time-unit", "minutes"],
    runs: [[[], 0, "(300 s)"]],
  },
  {
    name: "max time bare minutes",
    files: { "t.csv": "line,from,to,minutes\nRed,Alder,Birch,2\nRed,Birch,Cedar,3\n" },
    args: ["matrix", "t.csv", "--max-time", "30", "--format", "wide"],
    runs: [[[], 0, "warning: No pair is within --max-time, 30 s"]],
  },
  {
    name: "max time unit",
    files: { "t.csv": "line,from,to,minutes\nRed,Alder,Birch,2\nRed,Birch,Cedar,3\n" },
    args: ["route", "t.csv", "Alder", "Cedar", "--max-time", "30min"],
    runs: [[[], 0, "(300 s)"]],
  },
  {
    name: "no header",
    files: { "t.csv": "Red,Alder,Birch,2\nRed,Birch,Cedar,3\n" },
    args: ["route", "t.csv", "Alder", "Cedar", "--time-unit", "minutes"],
    runs: [[[], 0, "(300 s)"]],
  },
  {
    name: "no line column",
    files: { "t.csv": "from,to,minutes\nAlder,Birch,2\nBirch,Cedar,3\n" },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [[[], 0, "(300 s)", "no lines"]],
  },
  {
    name: "no times",
    files: { "t.csv": "station1,station2,line\nAlder,Birch,Red\nBirch,Cedar,Red\n" },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [
      [[], 1, "--section-time DURATION"],
      [["--section-time", "2min", "--dwell", "30s"], 0, "(300 s)"],
    ],
  },
  {
    name: "part of name",
    files: { "t.csv": "line,from,to,minutes\nRed,Queen's Gate St. Olave,Birch,2\n" },
    args: ["route", "t.csv", "Queens Gate", "Birch"],
    runs: [[[], 1, 'Did you mean "Queen\'s Gate St. Olave"?']],
  },
  {
    name: "station rows among sections",
    files: { "t.csv": "line,from,to,minutes\nRed,Alder,,\nRed,Alder,Birch,2\nRed,Birch,Cedar,3\n" },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [[[], 0, "(300 s)"]],
  },
  {
    name: "time unit min",
    files: { "t.csv": "line,from,to,minutes\nRed,Alder,Birch,2\nRed,Birch,Cedar,3\n" },
    args: ["route", "t.csv", "Alder", "Cedar", "--time-unit", "min"],
    runs: [[[], 0, "(300 s)"]],
  },
  {
    name: "transfers as edges",
    files: {
      "t.csv":
        "line,from,to,minutes\nRed,Alder,Birch-R,2\ntransfer,Birch-R,Birch-B,5\nBlue,Birch-B,Cedar,3\n",
    },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [[[], 0, "(600 s), 1 transfer"]],
  },
  {
    name: "unmapped headings",
    files: {
      "t.csv":
        "Line,Direction,Station from (A),Station to (B),Off-peak Running Time (Mins)\nRed,East,Alder,Birch,2\nRed,East,Birch,Cedar,3\n",
    },
    args: ["route", "t.csv", "Alder", "Cedar"],
    runs: [[[], 0, "(300 s)"]],
  },
];

test.each(CASES)("$name", async ({ files, args, runs }) => {
  const cwd = folderWith(files);
  for (const [flags, exitCode, ...texts] of runs) {
    const { code, stdout, stderr } = await aten([...args, ...flags], { cwd });
    for (const text of texts) expect(stdout + stderr).toContain(text);
    expect(code).toBe(exitCode);
  }
});
