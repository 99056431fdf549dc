import type { LabelColumn } from "../label-columns.js";
import { missingValue } from "../source.js";
import type { Stretch } from "../stretches.js";
import {
  type ColumnChunk,
  dataPage,
  dictionaryPage,
  type Page,
  type SchemaElement,
} from "./column-chunk.js";

/** The most rows that a column takes between two calls of `endPage`. */
export const MAX_PAGE_ROWS = 2 ** 16;

/** Turns one column's values into dictionary codes, and those into pages. */
export interface Column {
  readonly element: SchemaElement & Required<Pick<SchemaElement, "type">>;
  /** Adds a row for each of these places in the stretch. */
  add(stretch: Stretch, places: Int32Array): void;
  endPage(): void;
  /** Hands over the pages so far, and starts afresh. */
  endRowGroup(): ColumnChunk;
}

/** Ids or names. The dictionary is the list of stations, so a row's code is its place in it. */
export class TextColumn implements Column {
  readonly element: Column["element"];
  readonly #end: "from" | "to";
  readonly #texts: Buffer[];
  readonly #dictionary: Page;
  readonly #codes = new Int32Array(MAX_PAGE_ROWS);
  readonly #isUsed: Uint8Array;
  #count = 0;
  #pages: Page[] = [];

  constructor({ name, texts }: LabelColumn, end: "from" | "to") {
    this.element = {
      name,
      type: "BYTE_ARRAY",
      converted_type: "UTF8",
      logical_type: { type: "STRING" },
      repetition_type: "REQUIRED",
    };
    this.#end = end;
    this.#texts = texts.map((text) => Buffer.from(text));
    this.#dictionary = dictionaryPage(this.#texts, "BYTE_ARRAY");
    this.#isUsed = new Uint8Array(texts.length);
  }

  add({ row, firstColumn }: Stretch, places: Int32Array): void {
    const codes = this.#codes.subarray(this.#count, this.#count + places.length);
    const isUsed = this.#isUsed;
    const isOrigin = this.#end === "from";
    for (let index = 0; index < places.length; index++) {
      const code = isOrigin ? row : firstColumn + places[index];
      codes[index] = code;
      isUsed[code] = 1;
    }
    this.#count += places.length;
  }

  endPage(): void {
    this.#pages.push(dataPage(this.#codes.subarray(0, this.#count), this.#texts.length));
    this.#count = 0;
  }

  endRowGroup(): ColumnChunk {
    const used = this.#texts.filter((_, code) => this.#isUsed[code]);
    const statistics = {
      null_count: 0n,
      min_value: used.reduce((least, text) => (text.compare(least) < 0 ? text : least)),
      max_value: used.reduce((most, text) => (text.compare(most) > 0 ? text : most)),
    };
    this.#isUsed.fill(0);
    return { dictionary: this.#dictionary, data: this.#pages.splice(0), statistics };
  }
}

/** Values below this find their code in an array; the rare others, in a map. */
const COMMON_VALUES = 2 ** 16;

/**
 * One layer, as signed 64-bit integers: they hold every cell, and a reader can subtract them
 * without wrapping round. The dictionary keeps the width out of the file's size.
 */
export class NumberColumn implements Column {
  readonly element: Column["element"];
  readonly #layer: number;
  readonly #codes = new Int32Array(MAX_PAGE_ROWS);
  readonly #isPresent = new Int32Array(MAX_PAGE_ROWS);
  readonly #commonCodes = new Int32Array(COMMON_VALUES).fill(-1);
  readonly #rareCodes = new Map<number, number>();
  readonly #values: number[] = [];
  readonly #pages: Page[] = [];
  #codeCount = 0;
  #rowCount = 0;
  #nullCount = 0;

  constructor(name: string, layer: number) {
    this.element = { name, type: "INT64", repetition_type: "OPTIONAL" };
    this.#layer = layer;
  }

  add(stretch: Stretch, places: Int32Array): void {
    const cells = stretch.cells[this.#layer];
    const missing = missingValue(cells);
    const codes = this.#codes;
    const commonCodes = this.#commonCodes;
    const isPresent = this.#isPresent.subarray(this.#rowCount, this.#rowCount + places.length);
    let codeCount = this.#codeCount;
    for (let index = 0; index < places.length; index++) {
      const value = cells[places[index]];
      isPresent[index] = value === missing ? 0 : 1;
      if (value === missing) continue;
      const code = value >= 0 && value < COMMON_VALUES ? commonCodes[value] : -1;
      codes[codeCount++] = code >= 0 ? code : this.#findCode(value);
    }
    this.#codeCount = codeCount;
    this.#rowCount += places.length;
  }

  #findCode(value: number): number {
    let code = this.#rareCodes.get(value);
    if (code === undefined) {
      code = this.#values.push(value) - 1;
      if (value >= 0 && value < COMMON_VALUES) this.#commonCodes[value] = code;
      else this.#rareCodes.set(value, code);
    }
    return code;
  }

  endPage(): void {
    const codes = this.#codes.subarray(0, this.#codeCount);
    const isPresent = this.#isPresent.subarray(0, this.#rowCount);
    this.#pages.push(dataPage(codes, this.#values.length, isPresent));
    this.#nullCount += this.#rowCount - this.#codeCount;
    this.#codeCount = this.#rowCount = 0;
  }

  endRowGroup(): ColumnChunk {
    const values = this.#values.splice(0);
    const range = values.length > 0 && {
      min_value: BigInt(values.reduce((least, value) => Math.min(least, value))),
      max_value: BigInt(values.reduce((most, value) => Math.max(most, value))),
    };
    const statistics = { null_count: BigInt(this.#nullCount), ...range };
    this.#commonCodes.fill(-1);
    this.#rareCodes.clear();
    this.#nullCount = 0;
    const dictionary = dictionaryPage(values.map(BigInt), "INT64");
    return { dictionary, data: this.#pages.splice(0), statistics };
  }
}
