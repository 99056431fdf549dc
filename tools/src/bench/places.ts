import { existsSync, rmSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { formatCount } from "@aten-transit/core/text";
import { formatNetwork, loadNetwork, loadPlaces, loadStreets } from "@aten-transit/loader";
import { Random, tempFolder } from "@aten-transit/testing";
import type { Result } from "./report.js";
import { timeCommand, timeUnit } from "./unit.js";

/** The settings of r5r's own benchmark. */
const QUESTION = "--depart 14:00-14:10 --max-walk 30min --walk-speed 3.6 --max-time 2h";

/** About 150 m each way, which keeps a copy of a zone within it. */
const SPREAD_DEGREES = 0.003;

/** Whole commands on r5r's sample city, street reading included, beside the unit. */
export async function* betweenPlaces(): AsyncGenerator<Result> {
  const data = join(process.env.ATEN_DATA_DIR ?? "", "porto-alegre");
  const [zonesFile, streetsFile] = ["poa_hexgrid.csv", "poa_osm.pbf"].map((name) =>
    join(data, name),
  );
  if (!existsSync(zonesFile)) {
    return yield { label: "Porto Alegre", note: "left out: ATEN_DATA_DIR has no porto-alegre/" };
  }
  const folder = tempFolder();
  const [networkFile, moreFile] = ["network.json", "more.csv"].map((name) => join(folder, name));
  const network = await loadNetwork(
    ["poa_eptc.zip", "poa_trensurb.zip"].map((name) => join(data, name)),
    {
      date: "2019-05-13",
      window: "14:00-16:00",
      modes: ["all"],
      timetable: true,
      streets: await loadStreets(streetsFile),
    },
  );
  writeFileSync(networkFile, formatNetwork(network));

  const zones = await loadPlaces(zonesFile);
  const random = new Random(1);
  const near = (degrees = 0): number => degrees + SPREAD_DEGREES * (random.fraction() - 0.5);
  const more = zones.flatMap(({ id, lat, lon }) =>
    Array.from({ length: 10 }, (_, copy) => `${id}-${copy},${near(lat)},${near(lon)}`),
  );
  writeFileSync(moreFile, ["id,lat,lon", ...more].join("\n"));

  const time = (
    label: string,
    command: string,
    places: string,
    output: string,
    runs?: number,
  ): Promise<Result> => {
    const [name, ...flags] = `${command} ${QUESTION} --threads 1`.split(" ");
    const files = ["--places", places, "--streets", streetsFile];
    return timeCommand(label, [name, networkFile, ...files, ...flags], join(folder, output), runs);
  };
  const counting = "accessibility --opportunities jobs,schools --within 30min,60min";
  yield await timeUnit();
  yield await time(`matrix of ${formatCount(zones.length)} zones`, "matrix", zonesFile, "m.bin");
  yield await time("their accessibility", counting, zonesFile, "a.csv");
  const larger = await time(
    `matrix of ${formatCount(more.length)} places`,
    "matrix",
    moreFile,
    "m.bin",
    1,
  );
  yield { ...larger, note: "100 times the cells" };
  rmSync(folder, { recursive: true });
}
