// Open Matrix 0.2, a layout of HDF5.
import { AtenError } from "@aten-transit/core";
import { plural, quote } from "@aten-transit/core/text";
import type { EncodeOptions } from "../formats.js";
import type { MatrixSource } from "../source.js";
import { stretches } from "../stretches.js";
import { type Chunk, Metadata, SUPERBLOCK_BYTES } from "./hdf5.js";
import { ascii, float64, int32, int32List, textList } from "./hdf5-values.js";
import { ScratchFile } from "./scratch-file.js";
import { Tile } from "./tile.js";

/** 1 MiB of doubles, the most that a reader's default chunk cache holds. */
const TILE_CELLS = 2 ** 17;
const MAX_LOOKUP_BYTES = 2 ** 25;

/** The file starts with its own length, so its cells wait in the temporary folder until that is known. */
export async function* encodeOmx(
  source: MatrixSource,
  { numericLookups = false }: EncodeOptions,
): AsyncGenerator<Uint8Array> {
  const { origins, destinations, layers } = source;
  checkIds(source, numericLookups);
  const tileColumns = evenShare(destinations.length, TILE_CELLS);
  const isCut = tileColumns < destinations.length;
  const tileRows = isCut ? 1 : evenShare(origins.length, Math.floor(TILE_CELLS / tileColumns));
  const tiles = layers.map(() => new Tile(tileRows * tileColumns));
  const chunks = layers.map((): Chunk[] => []);

  const scratch = await ScratchFile.open();
  try {
    for await (const { row, firstColumn, length, cells } of stretches(
      source,
      layers,
      tileColumns,
    )) {
      if (length === 0) continue;
      const rowInTile = row % tileRows;
      for (const [layer, tile] of tiles.entries()) tile.set(cells[layer], rowInTile * tileColumns);
      if (rowInTile + 1 < tileRows && row + 1 < origins.length) continue;
      for (const [layer, tile] of tiles.entries()) {
        const bytes = tile.compress();
        const place = { row: row - rowInTile, column: firstColumn };
        chunks[layer].push({
          ...place,
          address: SUPERBLOCK_BYTES + scratch.size,
          size: bytes.length,
        });
        await scratch.append(bytes);
      }
      // A generator can be stopped only where it yields.
      yield new Uint8Array(0);
    }

    const metadata = new Metadata(SUPERBLOCK_BYTES + scratch.size);
    const shape = [origins.length, destinations.length];
    const matrices = layers.map((name, layer) => [
      name,
      metadata.matrix(shape, [tileRows, tileColumns], chunks[layer], { NA: float64(Number.NaN) }),
    ]);
    const root = metadata.group(
      {
        data: metadata.group(Object.fromEntries(matrices)),
        ...addLookups(metadata, source, numericLookups),
      },
      { OMX_VERSION: ascii("0.2"), SHAPE: int32List(shape) },
    );
    const cells = await scratch.read();
    yield metadata.superblock(root);
    yield* cells;
    yield Buffer.concat(metadata.parts);
  } finally {
    await scratch.close();
  }
}

/** The size of equal parts of at most `most`. HDF5 stores a last chunk whole, however little it holds. */
function evenShare(count: number, most: number): number {
  return count === 0 ? 1 : Math.ceil(count / Math.ceil(count / most));
}

function addLookups(
  metadata: Metadata,
  source: MatrixSource,
  numericLookups: boolean,
): Record<string, number> {
  const ids = {
    origins: metadata.list(textList(source.origins), { DIM: int32(0) }),
    destinations: metadata.list(textList(source.destinations), { DIM: int32(1) }),
  };
  if (!isSquare(source)) return { lookup: metadata.group(ids) };
  const zones = metadata.list(int32List(zoneNumbers(source.origins)));
  if (numericLookups) return { lookup: metadata.group({ zones }), ids: metadata.group(ids) };
  return { lookup: metadata.group({ ...ids, zones }) };
}

function isSquare({ origins, destinations }: MatrixSource): boolean {
  return (
    origins.length === destinations.length && origins.every((id, row) => id === destinations[row])
  );
}

/** Modelling packages number their zones: use the ids if they are such numbers, or else count. */
function zoneNumbers(ids: readonly string[]): number[] {
  const areNumbers =
    ids.every((id) => /^[1-9]\d{0,8}$/.test(id)) && new Set(ids).size === ids.length;
  return ids.map((id, row) => (areNumbers ? Number(id) : row + 1));
}

function checkIds(source: MatrixSource, numericLookups: boolean): void {
  if (numericLookups && !isSquare(source)) {
    throw new AtenError(
      "invalid_option",
      "Numeric lookups number the rows and the columns alike, so the origins and the destinations " +
        "must be the same list.",
    );
  }
  for (const ids of [source.origins, source.destinations]) {
    // Every id is padded to the longest, so one huge id could take gigabytes.
    const tooLong = ids.find((id) => Buffer.byteLength(id) * ids.length > MAX_LOOKUP_BYTES);
    if (tooLong === undefined) continue;
    const among = plural(ids.length, "station");
    throw new AtenError(
      "limit_exceeded",
      `The id ${quote(tooLong)} is too long for an OMX file of ${among}. Choose another format.`,
    );
  }
}
