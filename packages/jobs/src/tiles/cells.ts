import { UNREACHABLE } from "@aten-transit/core";
import type { Shape } from "../storage/records.js";
import { cellsOfTile } from "./shape.js";

// A matrix's tile is a run of consecutive origins. Its bytes are one plane for each of the job's measures,
// in the job's order; a plane is row-major and little-endian. Cells take 16 bits if every value in
// the tile fits and 32 otherwise, so the tile's length tells which. All ones means no journey.

const UNREACHABLE_16 = 0xffff;

/** The bytes in each cell of a stored tile, or undefined if that is no size it could have. */
export function cellWidth(job: Shape, tile: number, byteLength: number): 2 | 4 | undefined {
  const width = byteLength / cellsOfTile(job, tile);
  return width === 2 || width === 4 ? width : undefined;
}

export function encodeTile(planes: readonly Uint32Array[]): Uint8Array {
  const cells = planes[0].length;
  const Cells = planes.every(fitsSixteenBits) ? Uint16Array : Uint32Array;
  const tile = new Cells(cells * planes.length);
  // Narrowing keeps the low bits, which turns UNREACHABLE into its 16-bit form.
  for (const [index, plane] of planes.entries()) tile.set(plane, index * cells);
  return new Uint8Array(tile.buffer);
}

function fitsSixteenBits(plane: Uint32Array): boolean {
  // Adding one makes UNREACHABLE zero, and carries every time that does not fit into the high bits.
  const signed = new Int32Array(plane.buffer, plane.byteOffset, plane.length);
  let bits = 0;
  for (let cell = 0; cell < signed.length; cell++) bits |= signed[cell] + 1;
  return bits >>> 16 === 0;
}

/** Any run of a tile's cells, in a fresh array. */
export function decodeCells(bytes: Uint8Array, width: 2 | 4): Uint32Array {
  if (width === 4) return new Uint32Array(new Uint8Array(bytes).buffer);
  const aligned = bytes.byteOffset % 2 === 0 ? bytes : new Uint8Array(bytes);
  const narrow = new Uint16Array(aligned.buffer, aligned.byteOffset, aligned.length / 2);
  const cells = new Uint32Array(narrow);
  // The built-ins are three times as fast as this loop, which a connected network never enters.
  for (let cell = narrow.indexOf(UNREACHABLE_16); cell >= 0 && cell < cells.length; cell++) {
    if (narrow[cell] === UNREACHABLE_16) cells[cell] = UNREACHABLE;
  }
  return cells;
}
