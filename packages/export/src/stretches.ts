import { setImmediate } from "node:timers/promises";
import { plural, quote } from "@aten-transit/core/text";
import {
  type Block,
  type Cells,
  type Layer,
  layerOf,
  type MatrixSource,
  missingValue,
} from "./source.js";

/** Neighbouring cells of one row: the unit of work of every encoder. */
export interface Stretch {
  row: number;
  firstColumn: number;
  length: number;
  endsRow: boolean;
  /** One array for each layer. They are views of the source's block. */
  cells: Cells[];
}

/** How long an encoder may run before the process's other work gets a turn. */
const TURN_MILLISECONDS = 5;

/** The cells of each block, for each layer. Throws unless the source gives the rows it promised. */
export async function* checkedBlocks(
  source: MatrixSource,
  layers: readonly Layer[],
): AsyncGenerator<{ rowCount: number; arrays: Cells[] }> {
  let row = 0;
  for await (const block of source.blocks(layers)) {
    checkOrigins(block, source.origins, row);
    const arrays = layers.map((layer) => cellsOf(block, layer, source.destinations.length));
    yield { rowCount: block.origins.length, arrays };
    row += block.origins.length;
  }
  if (row < source.origins.length) {
    throw new Error(`The matrix ended after ${row} of its ${plural(source.origins.length, "row")}`);
  }
}

/**
 * Cuts a source into stretches of at most `maxLength` cells, whatever the size of its blocks. A row
 * without columns is one empty stretch.
 */
export async function* stretches(
  source: MatrixSource,
  layers: readonly Layer[],
  maxLength: number,
): AsyncGenerator<Stretch> {
  const width = source.destinations.length;
  let row = 0;
  let turnStart = performance.now();
  for await (const { rowCount, arrays } of checkedBlocks(source, layers)) {
    for (let rowInBlock = 0; rowInBlock < rowCount; rowInBlock++, row++) {
      let firstColumn = 0;
      do {
        const length = Math.min(maxLength, width - firstColumn);
        const start = rowInBlock * width + firstColumn;
        const cells = arrays.map((array) => array.subarray(start, start + length));
        yield { row, firstColumn, length, endsRow: firstColumn + length === width, cells };
        firstColumn += length;
        // Promises alone never let timers and sockets in.
        if (performance.now() - turnStart > TURN_MILLISECONDS) {
          await setImmediate();
          turnStart = performance.now();
        }
      } while (firstColumn < width);
    }
  }
}

/**
 * Gives a function that lists the places in a stretch that a long format writes. A pair is omitted
 * only when no layer has a value, so one that a scenario cuts off keeps its row.
 */
export function pairFilter(
  maxLength: number,
  omitUnreachable: boolean,
): (stretch: Stretch) => Int32Array {
  const places = new Int32Array(maxLength).map((_, place) => place);
  if (!omitUnreachable) return ({ length }) => places.subarray(0, length);
  return ({ cells, length }) => {
    const missing = cells.map(missingValue);
    let count = 0;
    for (let place = 0; place < length; place++) {
      let layer = 0;
      while (layer < cells.length && cells[layer][place] === missing[layer]) layer++;
      if (layer < cells.length) places[count++] = place;
    }
    return places.subarray(0, count);
  };
}

function checkOrigins(block: Block, origins: readonly string[], firstRow: number): void {
  if (firstRow + block.origins.length > origins.length) {
    throw new Error(`The matrix has more than its ${plural(origins.length, "row")}`);
  }
  block.origins.forEach((id, offset) => {
    const row = firstRow + offset;
    if (id !== origins[row]) {
      throw new Error(
        `Row ${row + 1} of the matrix is from ${quote(id)}, not ${quote(origins[row])}`,
      );
    }
  });
}

function cellsOf(block: Block, layer: Layer, width: number): Cells {
  const cells = layerOf(block, layer);
  const type = layer === "change" ? Int32Array : Uint32Array;
  const length = block.origins.length * width;
  if (!(cells instanceof type) || cells.length !== length) {
    throw new Error(`A block of the matrix needs ${quote(layer)} as ${type.name}(${length})`);
  }
  return cells;
}
