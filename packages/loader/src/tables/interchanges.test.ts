import iconv from "iconv-lite";
import { describe, expect, test } from "vitest";
import { importOf, networkOf } from "../inputs.fixture.js";
import { CODED, journey, NAMES } from "./shapes/shapes.fixture.js";

describe("interchanges", () => {
  const coded = (rows) => ({
    "edges.csv": `line,from,to,minutes\n${CODED}${rows}`,
    "stations.csv": `id,name\n${NAMES}`,
  });

  test.each(["transfer", "Walking", "换乘", "환승", "Correspondance"])(
    "a line called %s is a walk",
    async (line) => {
      expect(await journey(coded(`${line},r2,b2,5`), "Elm", "Dale")).toBe("780/1");
    },
  );

  test("namesakes stay apart where lines share ids, or a rule walks between them", async () => {
    const sharing = coded("Green,r1,b3,9\nGreen,b3,r4,9");
    const ruled = { ...coded(""), "transfers.csv": "station,to_station,seconds\nr2,b2,60" };
    for (const files of [sharing, ruled]) expect((await networkOf(files)).stations).toHaveLength(7);
  });

  test("a transfers table may spell lines otherwise, and name more of them", async () => {
    const korean = (text) => iconv.encode(text, "cp949");
    const files = {
      "역간거리.csv": korean(
        "호선,역명,시간(분)\n1,서울역,0:00\n1,시청,2:00\n2,시청,0:00\n2,신촌,1:30",
      ),
      "환승역.csv": korean(
        "호선,환승역명,환승노선,환승소요시간\n1,시청,2호선,01:24\n1,서울역,공항철도,04:18",
      ),
    };
    expect(await journey(files, "서울역", "신촌")).toBe("294/1");
    expect((await importOf(files)).report.warnings).toContainEqual(
      expect.stringMatching(/left out 1 row \(3\).*공항철도/),
    );
  });
});
