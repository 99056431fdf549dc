import { AtenError, type Measure } from "@aten-transit/core";
import type { Block, Layer } from "@aten-transit/export";
import { ServiceError } from "../errors.js";
import type { JobStore } from "../storage/backend.js";
import { unpackAsync } from "../storage/packing.js";
import type { Job } from "../storage/records.js";
import { cellWidth, decodeCells, rowsOfTile } from "../tiles/cells.js";
import type { Lifecycle } from "../tiles/lifecycle.js";
import type { Result } from "./queries.js";

/** A download holds about this many cells at a time, however slow its client is. */
const CELLS_PER_READ = 2 ** 17;

/** Part of a result. `offset` and `limit` count origins. */
export interface Selection {
  measures: Measure[];
  offset: number;
  limit?: number;
}

/**
 * A completed job's matrix, read from its tiles as it is consumed. If a tile is missing now, or
 * goes while it is being read, this throws `result_lost` and the job fails.
 */
export async function openResult(
  jobs: JobStore,
  lifecycle: Lifecycle,
  job: Job,
  { measures, offset, limit = Infinity }: Selection,
): Promise<Result> {
  checkReadable(job, measures);
  const lose = async (what: string): Promise<never> => {
    await lifecycle.lose(job.id, what);
    throw new ServiceError("result_lost", `${what} is no longer stored. Submit the job again.`);
  };
  const [spec, sizes] = await Promise.all([jobs.spec(job.id), jobs.tileSizes(job)]);
  const widths: (2 | 4)[] = [];
  for (const [tile, size] of sizes.entries()) {
    widths.push(cellWidth(job, tile, size) ?? (await lose(`Tile ${tile} of the result`)));
  }
  const { origins, destinations, names } = await unpackAsync(
    spec ?? (await lose("The job's list of stations")),
  );

  const readRows = async (measure: Layer, first: number, count: number): Promise<Uint32Array> => {
    const tile = Math.floor(first / job.rowsPerTile);
    const rowBytes = job.columns * widths[tile];
    const plane = job.measures.indexOf(measure as Measure);
    const start = (plane * rowsOfTile(job, tile) + (first % job.rowsPerTile)) * rowBytes;
    const bytes = await jobs.readTile(job, tile, start, start + count * rowBytes);
    if (bytes.length !== count * rowBytes) await lose(`Tile ${tile} of the result`);
    return decodeCells(bytes, widths[tile]);
  };

  const end = Math.min(job.rows, offset + limit);
  async function* blocks(layers: readonly Layer[]): AsyncGenerator<Block> {
    const rowsPerRead = Math.ceil(CELLS_PER_READ / (job.columns * layers.length));
    for (let row = offset; row < end; ) {
      const count = Math.min(rowsPerRead, end - row, job.rowsPerTile - (row % job.rowsPerTile));
      const planes = await Promise.all(layers.map((layer) => readRows(layer, row, count)));
      const cells = Object.fromEntries(layers.map((layer, index) => [layer, planes[index]]));
      yield { ...cells, origins: origins.slice(row, row + count) };
      row += count;
    }
  }
  const source = { origins: origins.slice(offset, end), destinations, layers: measures, blocks };
  return { source, names: new Map(names) };
}

function checkReadable({ status, failure, measures }: Job, wanted: Measure[]): void {
  if (failure?.code === "data_lost") throw new ServiceError("result_lost", failure.message);
  if (status !== "completed") {
    const why = failure ? ` ${failure.message}` : "";
    throw new ServiceError("job_not_completed", `The job is ${status}, so it has no result.${why}`);
  }
  const absent = wanted.find((measure) => !measures.includes(measure));
  if (absent) {
    const message = `The job computed ${measures.join(", ")}, and not ${absent}.`;
    throw new AtenError("invalid_option", message);
  }
}
