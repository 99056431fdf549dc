import { writeFile } from "node:fs/promises";
import { join } from "node:path";
import { UNREACHABLE } from "@aten-transit/core";
import { tempFolder } from "@aten-transit/testing";
import { type EncodeOptions, encodeMatrix, type Layer, type MatrixSource } from "./index.js";

export type Cell = number | null;

/** A made-up matrix that can say what each of its cells should be. */
export interface Sample extends MatrixSource {
  cell(layer: Layer, row: number, column: number): Cell;
}

export const ids = (count: number, prefix = "s") =>
  Array.from({ length: count }, (_, index) => `${prefix}${index}`);

const EDGES = [
  0,
  9,
  10,
  99,
  100,
  999,
  1000,
  9999,
  10_000,
  65_535,
  65_536,
  100_000_000,
  2 ** 31 - 1,
];

/** Every seventh pair has no journey, and many values sit where a digit or a byte is added. */
function awkwardCell(layer: Layer, row: number, column: number): Cell {
  const place = row * 31 + column;
  if (place % 7 === 3) return null;
  const key = place + layer.charCodeAt(0) + layer.charCodeAt(2);
  const value = key % 3 === 0 ? EDGES[key % EDGES.length] : (key * 7919) % 70_001;
  if (layer === "change") return key % 2 ? 0 - value : value;
  return key % 29 === 0 ? UNREACHABLE - 1 : value;
}

/** Its arrays are views into larger buffers, so an encoder that forgets their offset reads rubbish. */
export function sample({
  origins = ids(5, "o"),
  destinations = ids(4, "d"),
  layers = ["seconds"] as Layer[],
  rowsPerBlock = 2,
  cell = awkwardCell,
} = {}): Sample {
  const width = destinations.length;
  function* blocks(asked: readonly Layer[]) {
    for (let first = 0; first < origins.length; first += rowsPerBlock) {
      const rows = origins.slice(first, first + rowsPerBlock);
      const arrays = asked.map((layer) => {
        const [Type, missing] =
          layer === "change" ? [Int32Array, -(2 ** 31)] : [Uint32Array, UNREACHABLE];
        const cells = new Type(1 + rows.length * width).subarray(1);
        for (let at = 0; at < cells.length; at++) {
          cells[at] = cell(layer, first + Math.floor(at / width), at % width) ?? missing;
        }
        return [layer, cells];
      });
      yield { origins: rows, ...Object.fromEntries(arrays) };
    }
  }
  return { origins, destinations, layers, blocks, cell };
}

export function rowsOf(source: Sample, layer: Layer): Cell[][] {
  return source.origins.map((_, row) =>
    source.destinations.map((_, column) => source.cell(layer, row, column)),
  );
}

/** `[from, to, ...values]` for each pair. */
export function pairsOf(source: Sample): (string | Cell)[][] {
  return source.origins.flatMap((from, row) =>
    source.destinations.map((to, column) => [
      from,
      to,
      ...source.layers.map((layer) => source.cell(layer, row, column)),
    ]),
  );
}

export async function chunksOf(source: MatrixSource, options: EncodeOptions) {
  const chunks: Uint8Array[] = [];
  for await (const chunk of encodeMatrix(source, options)) chunks.push(chunk);
  return chunks;
}

export async function bytesOf(source: MatrixSource, options: EncodeOptions) {
  return Buffer.concat(await chunksOf(source, options));
}

export async function fileOf(source: MatrixSource, options: EncodeOptions) {
  const path = join(tempFolder(), "matrix");
  await writeFile(path, await bytesOf(source, options));
  return path;
}
