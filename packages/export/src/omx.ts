import { type FileHandle, mkdtemp, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { AtenError } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import { CHUNK_BYTES } from "./chunk-writer.js";
import type { Layout, Tile } from "./omx-thread.js";
import { OmxWriter } from "./omx-writer.js";
import { type MatrixSource, missingValue } from "./source.js";
import { stretches } from "./stretches.js";

/** 256 KiB of doubles: a reader's default chunk cache holds several. */
const TILE_CELLS = 2 ** 15;
const MAX_LOOKUP_BYTES = 2 ** 25;

/** HDF5 is not written in order, so the file is built in the temporary folder and then streamed. */
export async function* encodeOmx(source: MatrixSource): AsyncGenerator<Uint8Array> {
  checkLookupSize(source.origins);
  checkLookupSize(source.destinations);
  const folder = await mkdtemp(join(tmpdir(), "aten-omx-"));
  const removeFolder = (): Promise<void> => rm(folder, { recursive: true, force: true });
  let handle: FileHandle | undefined;
  try {
    const path = join(folder, "matrix.omx");
    handle = await open(path, "wx+");
    // An open file needs no name, and without one it cannot outlive a killed process. Where the
    // system refuses that, the removal at the end does the job.
    yield* build(source, path, () => removeFolder().catch(() => {}));
    yield* handle.createReadStream({ start: 0, highWaterMark: CHUNK_BYTES });
  } finally {
    await handle?.close();
    await removeFolder();
  }
}

/** Every id is padded to the longest, so one huge id could take gigabytes. */
function checkLookupSize(ids: readonly string[]): void {
  const tooLong = ids.find((id) => Buffer.byteLength(id) * ids.length > MAX_LOOKUP_BYTES);
  if (tooLong === undefined) return;
  const among = plural(ids.length, "station");
  throw new AtenError(
    "limit_exceeded",
    `The id ${quote(tooLong)} is too long for an OMX file of ${among}. Choose another format.`,
  );
}

/** Yields an empty chunk for each tile: a generator can be stopped only where it yields. */
async function* build(
  source: MatrixSource,
  path: string,
  onOpen: () => Promise<void>,
): AsyncGenerator<Uint8Array> {
  const { origins, destinations, layers } = source;
  const tileColumns = Math.max(1, Math.min(destinations.length, TILE_CELLS));
  const tileRows = Math.max(1, Math.min(origins.length, Math.floor(TILE_CELLS / tileColumns)));
  const layout: Layout = { origins, destinations, layers, tileShape: [tileRows, tileColumns] };

  const writer = OmxWriter.acquire();
  try {
    await writer.run({ type: "create", path, layout });
    await onOpen();
    let previous = Promise.resolve();
    for await (const tile of tiles(source, tileRows)) {
      const buffers = tile.cells.map(({ buffer }) => buffer);
      // The next tile is filled while this one is compressed. A failure here fails `close` too.
      const written = writer.run({ type: "write", path, tile }, buffers);
      written.catch(() => {});
      await previous;
      previous = written;
      yield new Uint8Array(0);
    }
  } finally {
    await writer.run({ type: "close", path }).finally(() => writer.release());
  }
}

/** Whole chunks only: HDF5 would compress a chunk again for each part of it that is written. */
async function* tiles(source: MatrixSource, tileRows: number): AsyncGenerator<Tile> {
  let tile: Tile | undefined;
  for await (const stretch of stretches(source, source.layers, TILE_CELLS)) {
    const { row, firstColumn, length } = stretch;
    if (length === 0) continue;
    if (!tile) {
      const height = Math.min(tileRows, source.origins.length - row);
      tile = {
        rows: [row, row + height],
        columns: [firstColumn, firstColumn + length],
        cells: source.layers.map(() => new Float64Array(height * length)),
      };
    }
    const start = (row - tile.rows[0]) * length;
    for (const [layer, cells] of stretch.cells.entries()) {
      const doubles = tile.cells[layer];
      const missing = missingValue(cells);
      for (let place = 0; place < length; place++) {
        doubles[start + place] = cells[place] === missing ? Number.NaN : cells[place];
      }
    }
    if (row + 1 === tile.rows[1]) {
      yield tile;
      tile = undefined;
    }
  }
}
