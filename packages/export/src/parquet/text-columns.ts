import { ByteWriter } from "hyparquet-writer/src/bytewriter.js";
import { writePlain } from "hyparquet-writer/src/plain.js";
import type { LabelColumn } from "../label-columns.js";
import type { Stretch } from "../stretches.js";
import { bitsFor, CodePacker, encodeRuns, type Run } from "./codes.js";
import type { Column, ColumnChunk, Statistics } from "./column-chunk.js";
import { dataPage, dictionaryPage, MAX_PAGE_ROWS, type Page } from "./pages.js";

/** The origins' ids or names: a run for each, over a dictionary of the row group's own origins. */
export class OriginColumn implements Column {
  readonly element: Column["element"];
  readonly #texts: readonly string[];
  readonly #used: Buffer[] = [];
  readonly #runs: Run[] = [];
  readonly #pages: Page[] = [];
  #row = -1;

  constructor({ name, texts }: LabelColumn) {
    this.element = textElement(name);
    this.#texts = texts;
  }

  add({ row }: Stretch, { length }: Int32Array): void {
    if (row !== this.#row) this.#used.push(Buffer.from(this.#texts[row]));
    this.#row = row;
    this.#runs.push({ code: this.#used.length - 1, length });
  }

  endPage(): void {
    const runs = this.#runs.splice(0);
    const rows = runs.reduce((sum, { length }) => sum + length, 0);
    this.#pages.push(dataPage(rows, encodeRuns(runs, bitsFor(this.#used.length)), {}));
  }

  endRowGroup(): ColumnChunk {
    const used = this.#used.splice(0);
    this.#row = -1;
    return { dictionary: textPage(used), data: this.#pages.splice(0), statistics: bounds(used) };
  }
}

/**
 * The destinations' ids or names. The dictionary is their list, so a row's code is its column, and
 * unless pairs are left out one page is the same as the last and is encoded only once.
 */
export class DestinationColumn implements Column {
  readonly element: Column["element"];
  readonly #texts: Buffer[];
  readonly #dictionary: Page;
  readonly #allCodes: Int32Array;
  readonly #codes = new Int32Array(MAX_PAGE_ROWS);
  readonly #packer = new CodePacker();
  readonly #isUsed: Uint8Array;
  readonly #pages: Page[] = [];
  /** Pages of whole rows, by their length. */
  readonly #wholeRowPages = new Map<number, Page>();
  #count = 0;
  #holdsWholeRows = true;
  #boundsOfAll: Statistics;

  constructor({ name, texts }: LabelColumn) {
    this.element = textElement(name);
    this.#texts = texts.map((text) => Buffer.from(text));
    this.#dictionary = textPage(this.#texts);
    this.#allCodes = Int32Array.from(texts.keys());
    this.#isUsed = new Uint8Array(texts.length);
  }

  add({ firstColumn, length }: Stretch, places: Int32Array): void {
    if (places.length === length) {
      this.#codes.set(this.#allCodes.subarray(firstColumn, firstColumn + length), this.#count);
      this.#isUsed.fill(1, firstColumn, firstColumn + length);
      this.#holdsWholeRows &&= firstColumn === this.#count % this.#texts.length;
    } else {
      for (let index = 0; index < places.length; index++) {
        this.#codes[this.#count + index] = firstColumn + places[index];
        this.#isUsed[firstColumn + places[index]] = 1;
      }
      this.#holdsWholeRows = false;
    }
    this.#count += places.length;
  }

  endPage(): void {
    const known = this.#holdsWholeRows ? this.#wholeRowPages : undefined;
    const page = known?.get(this.#count) ?? this.#encodePage();
    if (known && known.size < 2) known.set(this.#count, page);
    this.#pages.push(page);
    this.#count = 0;
    this.#holdsWholeRows = true;
  }

  #encodePage(): Page {
    // In whole bytes, so that one row's codes are the same bytes as the next one's.
    const bits = 8 * Math.ceil(bitsFor(this.#texts.length) / 8);
    const codes = this.#packer.pack(this.#codes.subarray(0, this.#count), bits);
    return dataPage(this.#count, codes, { repeats: true });
  }

  endRowGroup(): ColumnChunk {
    let statistics: Statistics;
    if (this.#isUsed.includes(0)) {
      statistics = bounds(this.#texts.filter((_, code) => this.#isUsed[code]));
    } else {
      this.#boundsOfAll ??= bounds(this.#texts);
      statistics = this.#boundsOfAll;
    }
    this.#isUsed.fill(0);
    return { dictionary: this.#dictionary, data: this.#pages.splice(0), statistics };
  }
}

function textElement(name: string): Column["element"] {
  return {
    name,
    type: "BYTE_ARRAY",
    converted_type: "UTF8",
    logical_type: { type: "STRING" },
    repetition_type: "REQUIRED",
  };
}

function textPage(texts: Buffer[]): Page {
  const body = new ByteWriter();
  writePlain(body, texts, "BYTE_ARRAY", undefined);
  return dictionaryPage(texts.length, body.getBytes());
}

function bounds(texts: Buffer[]): Statistics {
  return {
    null_count: 0n,
    min_value: texts.reduce((least, text) => (text.compare(least) < 0 ? text : least)),
    max_value: texts.reduce((most, text) => (text.compare(most) > 0 ? text : most)),
  };
}
