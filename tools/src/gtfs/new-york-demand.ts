// Makes examples/nyc-demand.csv, which is made up: node tools/dist/gtfs/new-york-demand.js
// Pairs are drawn more often the more trains their stations have, and the nearer they are in time.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { expand, travelTimeMatrix, UNREACHABLE } from "@aten-transit/core";
import { loadNetwork } from "@aten-transit/loader";
import { Random } from "@aten-transit/testing";

const PAIRS = 4000;
const HALF_LIFE_SECONDS = 1200;

const example = (name: string): string =>
  fileURLToPath(new URL(`../../../examples/${name}`, import.meta.url));
const network = await loadNetwork(example("nyc-subway.json"));
const { origins: ids, seconds } = travelTimeMatrix(expand(network));
const size = ids.map((id) => {
  const leaving = network.sections.filter(({ from }) => from === id);
  return Math.sqrt(leaving.reduce((trains, { headway = 3600 }) => trains + 3600 / headway, 0));
});
const pull = Array.from(seconds, (time, cell) => {
  const masses = size[Math.floor(cell / ids.length)] * size[cell % ids.length];
  return time === 0 || time === UNREACHABLE ? 0 : masses * 0.5 ** (time / HALF_LIFE_SECONDS);
});
const total = pull.reduce((sum, weight) => sum + weight, 0);
const random = new Random(1);
const rows = pull.flatMap((weight, cell) => {
  if (!random.chance((PAIRS * weight) / total)) return [];
  return `${ids[Math.floor(cell / ids.length)]},${ids[cell % ids.length]},${random.between(5, 95)}\n`;
});
writeFileSync(example("nyc-demand.csv"), `from_id,to_id,riders\n${rows.join("")}`);
