import { expect, test } from "vitest";
import { networkOf, refusalOf, sectionsOf } from "../../inputs.fixture.js";

const HEADER = "line,station,seconds\n";
const upOf = async (table) =>
  (await sectionsOf(table)).filter((section) => section.includes(" up "));

test.each([
  ["a plain list", `${HEADER}1,A,60\n1,B,120\n1,C,\n2,B,180\n2,D,\n`],
  [
    "0 or a dash at the ends",
    "Line,Stop name,Minutes to next\n1,A,1\n1,B,2\n1,C,0\n2,B,3\n2,D,-\n",
  ],
  ["each line named once", "线路,站名,到下一站时间\n1,A,1:00\n,B,2:00\n,C\n\n2,B,3:00\n,D\n"],
  [
    "rows out of order",
    "line,sequence,station,seconds\n1,1,A,60\n2,1,B,180\n1,10,C,\n2,2,D,\n1,2,B,120\n",
  ],
  [
    "times from the station before",
    "line,station,seconds from previous\n1,A,0\n1,B,60\n1,C,120\n2,B,\n2,D,180\n",
  ],
])("%s gives the same network as its sections", async (_, table) => {
  expect(await networkOf(table)).toEqual(
    await networkOf("line,from,to,seconds\n1,A,B,60\n1,B,C,120\n2,B,D,180\n"),
  );
});

test("a ring ends at its first station, and a branch starts again from the fork", async () => {
  expect(await upOf(`${HEADER}1,A,60\n1,B,70\n1,C,80\n1,A,\n`)).toEqual([
    "1 up A-B 60",
    "1 up B-C 70",
    "1 up C-A 80",
  ]);
  for (const end of ["", "0"]) {
    expect(await upOf(`${HEADER}1,A,60\n1,B,70\n1,C,${end}\n1,B,80\n1,D,${end}\n`)).toEqual([
      "1 up A-B 60",
      "1 up B-C 70",
      "1 up B-D 80",
    ]);
  }
});

test("a list may hold directions, one headway for a line, and its stations' details", async () => {
  const table =
    "line,direction,stop_id,stop_name,seconds,headway,lat,lon\n1,out,a,Alpha,60,300,1.5,2\n1,out,b,Beta,70,,3,4\n1,out,c,,,,,\n";
  expect(await sectionsOf(table)).toEqual(["1 out a-b 60/300", "1 out b-c 70/300"]);
  expect((await networkOf(table)).stations[0]).toEqual({
    id: "a",
    name: "Alpha",
    lat: 1.5,
    lon: 2,
  });
});

test.each([
  ["1,A,60\n1,B,\n1,C,60\n1,D,\n", /row 4: line "1" has no time from "B" to "C"/],
  ["1,A,60\n1,B,\n1,C,60\n1,A,\n", /row 4: line "1" has no time from "B" to "C"/],
  ["1,A,60\n1,B,70\n", /row 3: "B" is at the end of line "1" but has a time.*ring.*from previous/],
  ["1,A,60\n1,B,\n2,B,\n", /row 4: line "2" has only one station/],
])("%j is refused", async (rows, message) => {
  expect(await refusalOf(HEADER + rows)).toMatch(message);
});
