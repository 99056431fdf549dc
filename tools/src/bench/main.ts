import { rmSync, writeFileSync } from "node:fs";
import { availableParallelism, cpus } from "node:os";
import { basename, join, resolve } from "node:path";
import { parseArgs } from "node:util";
import { expand, type Network } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { formatNetwork, loadNetwork } from "@aten-transit/loader";
import { gridCity, tempFolder } from "@aten-transit/testing";
import { allPairs, CONTENDERS } from "./all-pairs.js";
import { files, firstCalls, oneThread, startUp, throughRedis } from "./commands.js";
import { assigning, ranking } from "./demand.js";
import { sectionGraph } from "./peer-graphs.js";
import { betweenPlaces } from "./places.js";
import { report } from "./report.js";
import { routes } from "./routes.js";
import { timetableParts } from "./timetable.js";

const PARTS = [
  ...Object.keys(CONTENDERS),
  "routes",
  "first-calls",
  "start-up",
  "command",
  "files",
  "redis",
  "assign",
  "rank",
  "places",
  "timetable",
];
const USAGE = `Usage: npm run bench -- [NETWORK | STATIONS]... [--only PART,...] [--limit SECONDS]
  A number generates a city of that size. A GTFS feed is taken with all its modes.
  The default is 400 2000 10000, or the real networks and feeds in ATEN_DATA_DIR.
  --only   ${PARTS.join(", ")}
  --limit  A peer that would take longer is timed on a sample of origins. The default is 15.
  --peer   For timetable: a command that takes FEED DATE METRES and prints "N stations, X ms an origin".
  --date, --walk-radius  For timetable: how the feeds that are named are read.`;

const { values, positionals } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    limit: { type: "string" },
    help: { type: "boolean" },
    peer: { type: "string" },
    date: { type: "string" },
    "walk-radius": { type: "string" },
  },
});
const parts = values.only?.split(",") ?? PARTS;
const limit = Number(values.limit ?? 15);
if (values.help || !(limit > 0) || !parts.every((part) => PARTS.includes(part))) {
  console.log(USAGE);
  process.exit(values.help ? 0 : 2);
}

const REAL_DATA = [
  "networks/beijing.json",
  "networks/city-2000.json.gz",
  "networks/city-10000.json.gz",
  "gtfs/nyc-subway.zip",
  "wider-gtfs/lirr.zip",
  "wider-gtfs/brooklyn-bus.zip",
  "porto-alegre/poa_eptc.zip",
  "wider-gtfs/kochi.zip",
];

function defaultSubjects(): string[] {
  const folder = process.env.ATEN_DATA_DIR;
  return folder ? REAL_DATA.map((file) => join(folder, file)) : ["400", "2000", "10000"];
}

async function benchmark(subject: string): Promise<void> {
  const folder = tempFolder();
  const copy = join(folder, "network.json");
  const isGenerated = /^\d+$/.test(subject);
  // npm runs scripts in the repository's root, wherever it was called from.
  const source = resolve(process.env.INIT_CWD ?? "", subject);
  const network: Network = isGenerated
    ? gridCity({ stations: Number(subject), seed: 1 })
    : await loadNetwork(source, { modes: ["all"] });
  // A feed is timed as the network that it is saved as.
  const file = /\.json(\.gz)?$/.test(subject) ? source : copy;
  const graph = expand(network);
  writeFileSync(copy, formatNetwork(network));
  writeFileSync(join(folder, "section-graph.json"), JSON.stringify(sectionGraph(graph)));

  const { stations, sections } = network;
  const size = `${plural(stations.length, "station")}, ${plural(sections.length, "section")}`;
  console.log(`\n== ${isGenerated ? "Generated city" : basename(source)}: ${size}`);
  const contenders = parts.filter((part) => part in CONTENDERS);
  if (contenders.length > 0) {
    await report("All pairs", allPairs(folder, stations.length, contenders, limit));
  }
  if (parts.includes("routes")) await report("One route", routes(graph));
  if (parts.includes("first-calls")) await report("First calls in a process", firstCalls(file));
  if (parts.includes("start-up")) await report("Start-up", startUp(file, network));
  if (parts.includes("command")) await report("The whole command", oneThread(file, folder));
  if (parts.includes("files")) await report("To a file", files(file, folder));
  if (parts.includes("redis")) await report("Through Redis", throughRedis(file, network, folder));
  if (parts.includes("assign")) await report("A full table of demand", assigning(graph));
  if (parts.includes("rank")) await report("Every closure", ranking(file, graph, folder));
  rmSync(folder, { recursive: true });
}

console.log(`${cpus()[0]?.model}, ${availableParallelism()} cores, Node ${process.version}`);
const subjects = positionals.length > 0 ? positionals : defaultSubjects();
// Places have a city of their own, which is left out when other networks are named.
if (parts.some((part) => part !== "places" && part !== "timetable"))
  for (const subject of subjects) await benchmark(subject);
if (parts.includes("places") && (values.only || positionals.length === 0)) {
  await report("Between places, in Porto Alegre", betweenPlaces());
}
if (parts.includes("timetable")) await timetableParts(positionals, values);
