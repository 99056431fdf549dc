import { missingValue } from "../source.js";
import type { Stretch } from "../stretches.js";
import { bitsFor, CodePacker, encodeLevels } from "./codes.js";
import type { Column, ColumnChunk, Statistics } from "./column-chunk.js";
import { dataPage, dictionaryPage, MAX_PAGE_ROWS, type Page } from "./pages.js";

/** This many values, from the least, find their code in an array; the rare others, in a map. */
const COMMON_VALUES = 2 ** 17;
const LEAST_COMMON = -(2 ** 13);

/**
 * One layer, as signed 64-bit integers: they hold every cell, and a reader can subtract them
 * without wrapping round. The dictionary keeps the width out of the file's size.
 */
export class NumberColumn implements Column {
  readonly element: Column["element"];
  readonly #layer: number;
  readonly #codes = new Int32Array(MAX_PAGE_ROWS);
  readonly #hasValue = new Uint8Array(MAX_PAGE_ROWS / 8).fill(0xff);
  readonly #commonCodes = new Int32Array(COMMON_VALUES).fill(-1);
  readonly #rareCodes = new Map<number, number>();
  readonly #packer = new CodePacker();
  readonly #pages: Page[] = [];
  /** The dictionary, in an array that is kept from one row group to the next. */
  #values = new Float64Array(1024);
  #valueCount = 0;
  #codeCount = 0;
  #rowCount = 0;
  #nullCount = 0;

  constructor(name: string, layer: number) {
    this.element = { name, type: "INT64", repetition_type: "OPTIONAL" };
    this.#layer = layer;
  }

  add(stretch: Stretch, places: Int32Array): void {
    const cells = stretch.cells[this.#layer];
    // As signed words, so that the loop sees one type of array and no number over 31 bits.
    const all = new Int32Array(cells.buffer, cells.byteOffset, cells.length);
    const words = places.length === all.length ? all : places.map((place) => all[place]);
    const missing = missingValue(cells) | 0;
    const isSigned = cells instanceof Int32Array;
    for (let index = 0; index < words.length; )
      index = this.#addRun(words, index, missing, isSigned);
    this.#rowCount += words.length;
  }

  /** Adds the words that have a code and then the next, or the next nulls. Returns where it stopped. */
  #addRun(words: Int32Array, start: number, missing: number, isSigned: boolean): number {
    const known = lookUp(words, start, this.#commonCodes, this.#codes, this.#codeCount);
    const index = start + known;
    this.#codeCount += known;
    if (index === words.length) return index;
    const word = words[index];
    if (word === missing) return markNulls(words, index, this.#hasValue, this.#rowCount);
    this.#codes[this.#codeCount++] = this.#findCode(word, isSigned ? word : word >>> 0);
    return index + 1;
  }

  #findCode(word: number, value: number): number {
    const slot = word - LEAST_COMMON;
    if (slot >= 0 && slot < COMMON_VALUES) {
      this.#commonCodes[slot] = this.#addValue(value);
      return this.#commonCodes[slot];
    }
    const code = this.#rareCodes.get(value) ?? this.#addValue(value);
    this.#rareCodes.set(value, code);
    return code;
  }

  #addValue(value: number): number {
    if (this.#valueCount === this.#values.length) {
      const values = new Float64Array(2 * this.#valueCount);
      values.set(this.#values);
      this.#values = values;
    }
    this.#values[this.#valueCount] = value;
    return this.#valueCount++;
  }

  endPage(): void {
    const nulls = this.#rowCount - this.#codeCount;
    const levels = encodeLevels(this.#rowCount, nulls > 0 ? this.#hasValue : undefined);
    const bits = bitsFor(this.#valueCount);
    const codes = this.#packer.pack(this.#codes.subarray(0, this.#codeCount), bits);
    this.#pages.push(dataPage(this.#rowCount, codes, { levels }));
    this.#hasValue.fill(0xff);
    this.#nullCount += nulls;
    this.#codeCount = this.#rowCount = 0;
  }

  endRowGroup(): ColumnChunk {
    const values = this.#values.subarray(0, this.#valueCount);
    const statistics = { null_count: BigInt(this.#nullCount), ...rangeOf(values) };
    this.#commonCodes.fill(-1);
    this.#rareCodes.clear();
    this.#nullCount = this.#valueCount = 0;
    const dictionary = dictionaryPage(values.length, asInt64(values));
    return { dictionary, data: this.#pages.splice(0), statistics };
  }
}

/**
 * Copies the codes of `words` from `start` on, up to the first that has none, and returns how many.
 * It calls nothing, which lets the compiler keep its arrays in registers.
 */
function lookUp(
  words: Int32Array,
  start: number,
  commonCodes: Int32Array,
  codes: Int32Array,
  firstCode: number,
): number {
  const shift = (firstCode - start) | 0;
  let index = start | 0;
  for (const end = words.length; index < end; index++) {
    const slot = (words[index] - LEAST_COMMON) | 0;
    if (slot >>> 0 >= COMMON_VALUES) break;
    const code = commonCodes[slot];
    if (code < 0) break;
    codes[(index + shift) | 0] = code;
  }
  return index - start;
}

/** Clears the bits of the run of equal words at `start`, and returns its end. */
function markNulls(words: Int32Array, start: number, bitmap: Uint8Array, firstRow: number): number {
  let index = start;
  for (; index < words.length && words[index] === words[start]; index++) {
    bitmap[(firstRow + index) >> 3] &= ~(1 << ((firstRow + index) & 7));
  }
  return index;
}

function rangeOf(values: Float64Array): Statistics {
  if (values.length === 0) return {};
  let least = values[0];
  let most = values[0];
  for (let index = 1; index < values.length; index++) {
    if (values[index] < least) least = values[index];
    if (values[index] > most) most = values[index];
  }
  return { min_value: BigInt(least), max_value: BigInt(most) };
}

function asInt64(values: Float64Array): Uint8Array {
  const bytes = new Uint8Array(8 * values.length);
  const view = new DataView(bytes.buffer);
  for (let index = 0; index < values.length; index++) {
    view.setInt32(8 * index, values[index], true);
    view.setInt32(8 * index + 4, values[index] < 0 ? -1 : 0, true);
  }
  return bytes;
}
