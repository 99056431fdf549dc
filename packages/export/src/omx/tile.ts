import { endianness } from "node:os";
import { constants, deflateRawSync, deflateSync } from "node:zlib";
import { isWorthCompressing } from "../sampling.js";
import { type Cells, missingValue } from "../source.js";

/** Where a double's two words lie in memory, the less significant first. */
const HALVES = endianness() === "LE" ? [0, 1] : [1, 0];

const ZLIB_HEADER = Buffer.of(0x78, 0x01);
const EMPTY_LAST_BLOCK = Buffer.of(0x03, 0x00);
const MAX_STORED_BYTES = 0xffff;
const ADLER_MODULUS = 65_521;

/** One plane as a piece of a zlib stream. */
interface Piece {
  blocks: Uint8Array[];
  checksum: number;
}

/**
 * One HDF5 chunk of doubles, under the filters "shuffle" and "deflate". Shuffled, it is eight planes:
 * every cell's first byte, then every cell's second, and so on. For whole seconds five planes are
 * zeros and two are close to noise, so each plane is its own piece of the zlib stream, and only those
 * that gain by it go through the compressor.
 */
export class Tile {
  readonly #size: number;
  readonly #doubles: Float64Array;
  readonly #planes: Buffer[];
  readonly #zeros: Buffer;
  readonly #zerosPiece: Piece;

  constructor(size: number) {
    const paddedSize = 4 * Math.ceil(size / 4);
    this.#size = size;
    this.#doubles = new Float64Array(paddedSize);
    this.#planes = Array.from({ length: 8 }, () => Buffer.alloc(paddedSize));
    this.#zeros = Buffer.alloc(size);
    this.#zerosPiece = pieceOf(this.#zeros);
  }

  /** Cells that are not set keep an earlier tile's values. They lie outside the matrix. */
  set(cells: Cells, start: number): void {
    const doubles = this.#doubles;
    const missing = missingValue(cells);
    doubles.set(cells, start);
    const first = cells.indexOf(missing);
    if (first < 0) return;
    for (let at = start + first; at < start + cells.length; at++) {
      if (doubles[at] === missing) doubles[at] = Number.NaN;
    }
  }

  /** The chunk as it is stored. */
  compress(): Buffer {
    const words = new Int32Array(this.#doubles.buffer);
    for (const [order, half] of HALVES.entries()) {
      shuffle(words, half, this.#planes.slice(4 * order, 4 * order + 4));
    }
    const pieces = this.#planes
      .map((plane) => plane.subarray(0, this.#size))
      .map((plane) => (plane.equals(this.#zeros) ? this.#zerosPiece : pieceOf(plane)));
    const blocks = pieces.flatMap((piece) => piece.blocks);
    return Buffer.concat([
      ZLIB_HEADER,
      ...blocks,
      EMPTY_LAST_BLOCK,
      checksumOf(pieces, this.#size),
    ]);
  }
}

/** Deals out the bytes of every other word to four planes, four words at a time. */
function shuffle(words: Int32Array, first: number, planes: Buffer[]): void {
  if (areZeros(words, first)) {
    for (const plane of planes) plane.fill(0);
    return;
  }
  const [plane0, plane1, plane2, plane3] = planes.map(({ buffer }) => new DataView(buffer));
  for (let at = first, cell = 0; at < words.length; at += 8, cell += 4) {
    const a = words[at];
    const b = words[at + 2];
    const c = words[at + 4];
    const d = words[at + 6];
    const evenAB = (a & 0xff00ff) | ((b & 0xff00ff) << 8);
    const evenCD = (c & 0xff00ff) | ((d & 0xff00ff) << 8);
    const oddAB = ((a >> 8) & 0xff00ff) | (b & ~0xff00ff);
    const oddCD = ((c >> 8) & 0xff00ff) | (d & ~0xff00ff);
    plane0.setInt32(cell, (evenAB & 0xffff) | (evenCD << 16), true);
    plane1.setInt32(cell, (oddAB & 0xffff) | (oddCD << 16), true);
    plane2.setInt32(cell, (evenAB >>> 16) | (evenCD & ~0xffff), true);
    plane3.setInt32(cell, (oddAB >>> 16) | (oddCD & ~0xffff), true);
  }
}

function areZeros(words: Int32Array, first: number): boolean {
  for (let at = first; at < words.length; at += 8) {
    if ((words[at] | words[at + 2] | words[at + 4] | words[at + 6]) !== 0) return false;
  }
  return true;
}

function pieceOf(plane: Uint8Array): Piece {
  // Node has no Adler-32 but at the end of a stream, which at level 0 is only a copy.
  const copy = deflateSync(plane, { level: 0, memLevel: 1, chunkSize: plane.length + 1024 });
  const blocks = isWorthCompressing(plane, deflate) ? [deflate(plane)] : store(plane);
  return { blocks, checksum: copy.readUInt32BE(copy.length - 4) };
}

/** Blocks that end on a byte and are not the last, so that others can follow. */
function deflate(bytes: Uint8Array): Uint8Array {
  const { Z_RLE: strategy, Z_SYNC_FLUSH: finishFlush } = constants;
  return deflateRawSync(bytes, { strategy, finishFlush, memLevel: 6 });
}

function store(bytes: Uint8Array): Uint8Array[] {
  const blocks: Uint8Array[] = [];
  for (let start = 0; start < bytes.length; start += MAX_STORED_BYTES) {
    const block = bytes.subarray(start, start + MAX_STORED_BYTES);
    const header = Buffer.alloc(5);
    header.writeUInt16LE(block.length, 1);
    header.writeUInt16LE(MAX_STORED_BYTES - block.length, 3);
    blocks.push(header, block);
  }
  return blocks;
}

/** Adler-32 is one more than the sum of the bytes, and above that the sum of that sum as it runs. */
function checksumOf(pieces: Piece[], pieceBytes: number): Buffer {
  let sum = 0;
  let running = 0;
  for (const { checksum } of pieces) {
    running += (checksum >>> 16) + sum * pieceBytes;
    sum += (checksum & 0xffff) + ADLER_MODULUS - 1;
  }
  const bytes = Buffer.alloc(4);
  bytes.writeUInt16BE(running % ADLER_MODULUS, 0);
  bytes.writeUInt16BE((sum + 1) % ADLER_MODULUS, 2);
  return bytes;
}
