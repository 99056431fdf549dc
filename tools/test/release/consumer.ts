// A user's program. It is compiled strictly against the installed packages, and then run.
import { compareMethods, createMethod } from "@aten-transit/baselines";
import { AtenClient } from "@aten-transit/client";
import {
  AtenError,
  accessibility,
  applyScenario,
  expand,
  type Journey,
  type Matrix,
  type Network,
  shortestPath,
  travelTimeBlocks,
  travelTimeMatrix,
  UNREACHABLE,
} from "@aten-transit/core";
import { encodeMatrix, FORMATS } from "@aten-transit/export";
import { loadNetwork, loadPlaces } from "@aten-transit/loader";

const network: Network = await loadNetwork("examples/tables");
const graph = expand(network, { wait: "none" });
const journey: Journey | null = shortestPath(graph, "Harbour", "Stadium");
const { origins, destinations, seconds }: Matrix = travelTimeMatrix(graph);
const closed = expand(applyScenario(network, { closeStations: ["Airport"] }));

const valley = expand(await loadNetwork("examples/valley", { timetable: true }));
const byTimetable = travelTimeMatrix(valley, {
  depart: "08:10",
  origins: ["Ashby"],
  destinations: ["Edge"],
});
const newYork = expand(await loadNetwork("examples/nyc-subway.json"));
const places = await loadPlaces("examples/nyc-zones.geojson");
const { scores } = accessibility(newYork, { places, opportunities: ["jobs"], within: [1800] });

const written: string[] = [];
for (const format of FORMATS) {
  const blocks = (): Iterable<Matrix> => travelTimeBlocks(graph);
  const source = { origins, destinations, layers: ["seconds" as const], blocks };
  let bytes = 0;
  for await (const chunk of encodeMatrix(source, { format })) bytes += chunk.length;
  if (bytes > 0) written.push(format);
}

// @ts-expect-error The types must be real, and not `any`.
const wrong = (): unknown => expand(network, { wait: "sometimes" });
const refusal = await Promise.resolve()
  .then(wrong)
  .catch((error) => error instanceof AtenError && error.code);
const missing = await loadNetwork("missing").catch((error) => error instanceof AtenError);

console.log(
  JSON.stringify({
    route: journey?.seconds,
    cell: seconds[destinations.indexOf("Stadium")],
    method2: createMethod("method2", network).route("Harbour", "Stadium").seconds,
    methods: compareMethods(network).methods.length,
    cutOff: travelTimeMatrix(closed).seconds.filter((cell) => cell === UNREACHABLE).length,
    timetable: byTimetable.seconds[0],
    jobs: scores[0].accessibility[0],
    written: written.join(),
    refusal,
    missing,
    link: new AtenClient("http://127.0.0.1/transit").matrices.downloadUrl("j", { format: "bin" }),
  }),
);
