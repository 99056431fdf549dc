// Times each output format on a large matrix, each in a process of its own so that peak memory is
// its own. Usage: node tools/dist/formats/bench.js [STATIONS]
import { execFileSync } from "node:child_process";
import { monitorEventLoopDelay } from "node:perf_hooks";
import { expand, MEASURES, travelTimeMatrix } from "@aten-transit/core";
import { encodeMatrix, FORMATS, type MatrixSource } from "@aten-transit/export";
import { gridCity } from "@aten-transit/testing";

const BLOCK_ROWS = 64;
/** The peer: long CSV as it is usually written, with a string for each line. */
const PEER = "csv by strings";

interface Result {
  cpuSeconds: number;
  megabytes: number;
  peakMegabytes: number;
  longestHoldMilliseconds: number;
}

/** One real block over and over, so that the search is not part of the time. */
function repeatingSource(stations: number, measureCount: number): MatrixSource {
  const network = gridCity({ stations, seed: 1 });
  const ids = network.stations.map(({ id }) => id);
  const origins = ids.slice(0, BLOCK_ROWS);
  const layers = MEASURES.slice(0, measureCount);
  const block = travelTimeMatrix(expand(network), { origins, measures: layers });
  function* blocks(): Generator<{ origins: string[] }> {
    for (let row = 0; row < ids.length; row += BLOCK_ROWS) {
      const rows = ids.slice(row, row + BLOCK_ROWS);
      const cells = layers.map((name) => [
        name,
        block[name]?.subarray(0, rows.length * ids.length),
      ]);
      yield { origins: rows, ...Object.fromEntries(cells) };
    }
  }
  return { origins: ids, destinations: ids, layers, blocks };
}

async function* csvByStrings(source: MatrixSource): AsyncGenerator<Uint8Array> {
  for await (const { origins, seconds = [] } of source.blocks(["seconds"])) {
    let cell = 0;
    for (const from of origins) {
      let text = "";
      for (const to of source.destinations) text += `${from},${to},${seconds[cell++]}\n`;
      yield Buffer.from(text);
    }
  }
}

async function measure(source: MatrixSource, name: string): Promise<Result> {
  const format = FORMATS.find((known) => known === name);
  const delays = monitorEventLoopDelay({ resolution: 1 });
  delays.enable();
  await new Promise((resolve) => setTimeout(resolve, 10));
  const start = process.cpuUsage();
  let bytes = 0;
  for await (const chunk of format ? encodeMatrix(source, { format }) : csvByStrings(source)) {
    bytes += chunk.length;
  }
  const { user, system } = process.cpuUsage(start);
  await new Promise((resolve) => setTimeout(resolve, 10));
  return {
    cpuSeconds: Number(((user + system) / 1e6).toFixed(2)),
    megabytes: Math.round(bytes / 1e6),
    peakMegabytes: Math.round((process.resourceUsage().maxRSS * 1024) / 1e6),
    longestHoldMilliseconds: Math.round(delays.max / 1e6),
  };
}

const [, script, stations = "10000", name, measureCount] = process.argv;
if (name) {
  const source = repeatingSource(Number(stations), Number(measureCount));
  console.log(JSON.stringify(await measure(source, name)));
} else {
  const runs = [
    ...[PEER, ...FORMATS].map((format) => ({ format, measures: 1 })),
    ...["csv", "json", "parquet", "omx"].map((format) => ({ format, measures: MEASURES.length })),
  ];
  const results = runs.map((run) => {
    const output = execFileSync(process.execPath, [
      script,
      stations,
      run.format,
      `${run.measures}`,
    ]);
    return { ...run, ...(JSON.parse(String(output)) as Result) };
  });
  console.table(results);
  const ratio = results[0].cpuSeconds / results[1].cpuSeconds;
  console.log(`csv is ${ratio.toFixed(1)} times as fast as ${PEER}.`);
}
