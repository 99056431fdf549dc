import { expand, shortestPath } from "@aten-transit/core";
import { describe, expect, test } from "vitest";
import { networkOf, refusalOf, sectionsOf } from "../../inputs.fixture.js";

const HEADER = "line,from,to,seconds\n";

async function transfersOn(rows, from, to) {
  return shortestPath(expand(await networkOf(HEADER + rows)), from, to).transfers;
}

describe("without a direction column", () => {
  test("a line runs up as written, and down", async () => {
    expect(await sectionsOf(`${HEADER}1,A,B,60\n1,B,C,70\n`)).toEqual([
      "1 up A-B 60",
      "1 up B-C 70",
      "1 down C-B 70",
      "1 down B-A 60",
    ]);
  });

  test("a row for the way back sets that way's time", async () => {
    expect(await sectionsOf(`${HEADER}1,A,B,60\n1,B,C,70\n1,B,A,65\n`)).toEqual([
      "1 up A-B 60",
      "1 up B-C 70",
      "1 down C-B 70",
      "1 down B-A 65",
    ]);
  });

  test("a row written backwards does not break the ride, nor does a ring's seam", async () => {
    expect(await transfersOn("1,A,B,60\n1,D,C,60\n1,C,B,60\n", "A", "D")).toBe(0);
    expect(await transfersOn("1,A,B,60\n1,B,C,900\n1,C,D,60\n1,A,D,60\n", "C", "B")).toBe(0);
  });

  test("a fork is ridden from its trunk, but not from branch to branch", async () => {
    const fork = "1,A,B,60\n1,B,C,60\n1,B,D,60\n";
    expect(await transfersOn(fork, "D", "A")).toBe(0);
    expect(await transfersOn(fork, "C", "D")).toBe(1);
  });

  test("a boarding limit is refused, since it holds one way", async () => {
    expect(await refusalOf("line,from,to,seconds,no_boarding\n1,A,B,60,yes\n")).toMatch(
      /row 2: .*needs a direction/,
    );
  });
});

test("with the column, each line either names its directions or runs both ways", async () => {
  const header = "line,direction,from,to,seconds\n1,east,A,B,60\n1,east,B,C,60\n";
  expect((await sectionsOf(`${header}2,,C,D,70\n3,both,D,E,80\n`)).slice(2)).toEqual([
    "2 up C-D 70",
    "2 down D-C 70",
    "3 up D-E 80",
    "3 down E-D 80",
  ]);
  expect(await refusalOf(`${header}1,,C,D,70\n`)).toMatch(
    /row 4: this row has no direction, but in.csv, row 2/,
  );
});

describe("transfer codes", () => {
  async function directionsOf(sections, codes) {
    const rows = codes.map((code) => `B,1,${code},30\n`).join("");
    const files = {
      "sections.csv": sections,
      "transfers.csv": `station,from_line,from_direction,seconds\n${rows}`,
    };
    return (await networkOf(files)).transfers.map((rule) => rule.fromDirection);
  }
  const labelled = (first, second) =>
    `line,direction,from,to,seconds\n1,${first},A,B,60\n1,${second},B,A,60\n`;

  test("0, 1 and 2 are either, up and down", async () => {
    expect(await directionsOf(`${HEADER}1,A,B,60\n`, [0, 1, 2, "下行"])).toEqual([
      undefined,
      "up",
      "down",
      "down",
    ]);
    expect(await directionsOf(labelled("上行", "下行"), [0, 1, 2])).toEqual([
      undefined,
      "上行",
      "下行",
    ]);
  });

  test("a network's own labels come first", async () => {
    expect(await directionsOf(labelled(0, 1), [0, 1])).toEqual(["0", "1"]);
    expect(await directionsOf(labelled(1, 2), [0, 1, 2])).toEqual([undefined, "1", "2"]);
  });

  test("1 means nothing on a line that runs east and west", async () => {
    await expect(directionsOf(labelled("east", "west"), [1])).rejects.toThrow(
      /transfers.csv, row 2: unknown direction "1"/,
    );
  });
});
