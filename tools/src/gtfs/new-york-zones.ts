// Makes examples/nyc-zones.geojson: hexagons around the subway, with made-up jobs and schools.
import { writeFileSync } from "node:fs";
import { fileURLToPath } from "node:url";
import { loadNetwork } from "@aten-transit/loader";
import { Random } from "@aten-transit/testing";

const EXAMPLES = new URL("../../../examples/", import.meta.url);
/** Kilometres from a hexagon's centre to a corner, and to the nearest station at most. */
const RADIUS = 0.7;
const REACH = 0.8;
const CORNER = { lat: 40.5, lon: -74.27 };
const KM_PER_DEGREE = { lat: 111.2, lon: 84.3 };
/** Midtown, Lower Manhattan, Downtown Brooklyn and Jamaica, with the jobs of a zone at each. */
const CENTRES = [
  { lat: 40.755, lon: -73.983, jobs: 150_000 },
  { lat: 40.709, lon: -74.009, jobs: 90_000 },
  { lat: 40.692, lon: -73.986, jobs: 30_000 },
  { lat: 40.703, lon: -73.8, jobs: 10_000 },
];

const { stations } = await loadNetwork(fileURLToPath(new URL("nyc-subway.json", EXAMPLES)));
const random = new Random(1);

const kmBetween = ([x, y]: number[], { lat = 0, lon = 0 }): number =>
  Math.hypot(
    (lon - CORNER.lon) * KM_PER_DEGREE.lon - x,
    (lat - CORNER.lat) * KM_PER_DEGREE.lat - y,
  );
const position = (x: number, y: number): number[] =>
  [CORNER.lon + x / KM_PER_DEGREE.lon, CORNER.lat + y / KM_PER_DEGREE.lat].map((degrees) =>
    Number(degrees.toFixed(4)),
  );

const features: string[] = [];
for (let row = 45; row >= 0; row--) {
  for (let column = 0; column < 40; column++) {
    const [x, y] = [Math.sqrt(3) * RADIUS * (column + (row % 2) / 2), 1.5 * RADIUS * row];
    if (!stations.some((station) => kmBetween([x, y], station) <= REACH)) continue;
    const central = CENTRES.reduce(
      (sum, centre) => sum + centre.jobs * Math.exp(-kmBetween([x, y], centre) / 1.5),
      0,
    );
    const properties = {
      id: `z${String(features.length + 1).padStart(3, "0")}`,
      jobs: 10 * Math.round(((2000 + central) * (0.6 + 0.8 * random.fraction())) / 10),
      schools: random.between(0, 6),
    };
    const ring = [0, 1, 2, 3, 4, 5, 0].map((corner) => {
      const angle = (Math.PI / 3) * (corner + 0.5);
      return position(x + RADIUS * Math.cos(angle), y + RADIUS * Math.sin(angle));
    });
    features.push(
      JSON.stringify({
        type: "Feature",
        properties,
        geometry: { type: "Polygon", coordinates: [ring] },
      }),
    );
  }
}
const head =
  '{"type":"FeatureCollection","name":"Made-up zones, jobs and schools in New York","features":[';
writeFileSync(new URL("nyc-zones.geojson", EXAMPLES), `${head}\n${features.join(",\n")}\n]}\n`);
