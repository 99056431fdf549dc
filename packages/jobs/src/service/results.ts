import { AtenError, type MatrixMeasure } from "@aten-transit/core";
import type { Block, Layer } from "@aten-transit/export";
import { ServiceError } from "../errors.js";
import type { JobStore } from "../storage/backend.js";
import { unpackAsync } from "../storage/packing.js";
import type { Job } from "../storage/records.js";
import { cellWidth, decodeCells } from "../tiles/cells.js";
import type { Lifecycle } from "../tiles/lifecycle.js";
import { rowsOfTile } from "../tiles/shape.js";
import type { Result } from "./queries.js";

/** A download holds about this many cells at a time, however slow its client is. */
const CELLS_PER_READ = 2 ** 17;

/** Part of a result. `offset` and `limit` count origins. */
export interface Selection {
  measures: MatrixMeasure[];
  offset: number;
  limit?: number;
}

/**
 * The results of completed jobs. If a part of one is missing, or goes while it is being read, these
 * throw `result_lost` and the job fails.
 */
export class Results {
  readonly #jobs: JobStore;
  readonly #lifecycle: Lifecycle;

  constructor(jobs: JobStore, lifecycle: Lifecycle) {
    this.#jobs = jobs;
    this.#lifecycle = lifecycle;
  }

  /** Read from the tiles as it is consumed. */
  async matrix(job: Job, { measures, offset, limit = Infinity }: Selection): Promise<Result> {
    checkReadable(job, measures);
    const [spec, readRows] = await Promise.all([this.#jobs.spec(job.id), this.#openTiles(job)]);
    const { origins, destinations, names, map } = await unpackAsync(
      spec ?? (await this.#lose(job, "The job's list of stations")),
    );
    const end = Math.min(job.rows, offset + limit);
    async function* blocks(layers: readonly Layer[]): AsyncGenerator<Block> {
      for (const [row, count] of reads(job, offset, end, layers.length)) {
        const planes = await Promise.all(layers.map((layer) => readRows(layer, row, count)));
        const cells = Object.fromEntries(layers.map((layer, index) => [layer, planes[index]]));
        yield { ...cells, origins: origins.slice(row, row + count) };
      }
    }
    const source = { origins: origins.slice(offset, end), destinations, layers: measures, blocks };
    return { source, names: new Map(names), map };
  }

  /** A range of the bytes that the selection's first measure has at 32 bits a cell. */
  async bytes(
    job: Job,
    { measures, offset, limit = Infinity }: Selection,
    start: number,
    end: number,
  ): Promise<AsyncIterable<Uint8Array>> {
    checkReadable(job, measures);
    const readRows = await this.#openTiles(job);
    const rowBytes = job.columns * Uint32Array.BYTES_PER_ELEMENT;
    const firstRow = offset + Math.floor(start / rowBytes);
    const endRow = Math.min(job.rows, offset + Math.min(limit, Math.ceil(end / rowBytes)));
    async function* chunks(): AsyncGenerator<Uint8Array> {
      for (const [row, count] of reads(job, firstRow, endRow, 1)) {
        const { buffer } = await readRows(measures[0], row, count);
        const at = (row - offset) * rowBytes;
        yield new Uint8Array(buffer).subarray(Math.max(0, start - at), end - at);
      }
    }
    return chunks();
  }

  async document<Document>(job: Job): Promise<Document> {
    checkReadable(job, []);
    const packed = (await this.#jobs.document(job.id)) ?? (await this.#lose(job, "The result"));
    return (await unpackAsync(packed)) as Document;
  }

  /** Checks that every tile is there, and gives a reader of rows that lie in one tile. */
  async #openTiles(job: Job): Promise<RowReader> {
    const lose = (tile: number): Promise<never> => this.#lose(job, `Tile ${tile} of the result`);
    const widths: (2 | 4)[] = [];
    for (const [tile, size] of (await this.#jobs.tileSizes(job)).entries()) {
      widths.push(cellWidth(job, tile, size) ?? (await lose(tile)));
    }
    return async (measure, first, count) => {
      const tile = Math.floor(first / job.rowsPerTile);
      const rowBytes = job.columns * widths[tile];
      const plane = job.measures.indexOf(measure as MatrixMeasure);
      const start = (plane * rowsOfTile(job, tile) + (first % job.rowsPerTile)) * rowBytes;
      const bytes = await this.#jobs.readTile(job, tile, start, start + count * rowBytes);
      if (bytes.length !== count * rowBytes) await lose(tile);
      return decodeCells(bytes, widths[tile]);
    };
  }

  async #lose({ id }: Job, what: string): Promise<never> {
    await this.#lifecycle.lose(id, what);
    throw new ServiceError("result_lost", `${what} is no longer stored. Submit the job again.`);
  }
}

type RowReader = (measure: Layer, first: number, count: number) => Promise<Uint32Array>;

/** Cuts rows into small runs that each lie in one tile. */
function* reads(
  job: Job,
  first: number,
  end: number,
  layers: number,
): Generator<[row: number, count: number]> {
  const rowsPerRead = Math.ceil(CELLS_PER_READ / (job.columns * layers));
  for (let row = first; row < end; ) {
    const count = Math.min(rowsPerRead, end - row, job.rowsPerTile - (row % job.rowsPerTile));
    yield [row, count];
    row += count;
  }
}

function checkReadable({ status, failure, measures }: Job, wanted: MatrixMeasure[]): void {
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
