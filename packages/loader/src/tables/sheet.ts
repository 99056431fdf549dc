import { type Limits, tooMany } from "../files/limits.js";

/** A workbook cell that is more than the text it shows. */
export interface RichCell {
  text: string;
  /** The number behind the text, which may show it rounded. */
  value?: number;
  /** Why the cell cannot be used. */
  fault?: string;
}

export type Cell = string | RichCell;

export interface Row {
  /** As a spreadsheet numbers it, from 1. */
  number: number;
  cells: (Cell | undefined)[];
}

/** A CSV file or a worksheet, without its empty rows. */
export interface Sheet {
  /** Names it in messages. */
  label: string;
  /** The name of the file or the tab, which may say what it holds. */
  name: string;
  rows: Row[];
  /** A worksheet has none. */
  delimiter?: string;
}

export function textOf(cell: Cell | undefined): string {
  return typeof cell === "object" ? cell.text : (cell ?? "");
}

export function filledCells(row: Row): string[] {
  return row.cells.map(textOf).filter((text) => text !== "");
}

/** Takes out what nobody can see in a cell: stray spaces, invisible marks, the form of accents. */
export function tidy(text: string): string {
  if (/^[!-~]*$/.test(text)) return text;
  return text
    .replace(/[\u00ad\u200b\u200e\u200f\u202a-\u202e\u2060\ufeff]/g, "")
    .replace(/\s+/g, " ")
    .trim()
    .normalize("NFC");
}

const MAX_TABLE_ROWS = 2_000_000;
const MAX_CELLS = 20_000_000;

/** Tables are held in memory, so all those of one input share a bound on rows and cells. */
export class CellAllowance {
  readonly #maxRows: number;
  #rows = 0;
  #cells = 0;

  constructor({ maxRows }: Limits) {
    this.#maxRows = Math.min(maxRows, MAX_TABLE_ROWS);
  }

  spend(label: string, rows: number, cells: number): void {
    this.#rows += rows;
    this.#cells += cells;
    if (this.#rows > this.#maxRows) throw tooMany(label, this.#maxRows, "rows");
    if (this.#cells > MAX_CELLS) throw tooMany(label, MAX_CELLS, "cells");
  }
}

/** The filled cells of one column. */
export function valuesIn(rows: Row[], index: number): string[] {
  return rows.map((row) => textOf(row.cells[index])).filter((text) => !/^[-–—/]*$/.test(text));
}

/** Whether a cell looks like a number, a clock or a duration, however it is to be read. */
export function isAmount(text: string): boolean {
  return /^[-+]?[.,]?\d[\d.,:' ]*(e[-+]?\d+|k?m|min\w*|s|sec\w*|[分秒분초]|[ap]m)?( ?\d+ ?[s秒초])?$/i.test(
    text,
  );
}

export function isClockCell(text: string): boolean {
  return /^\d+:\d\d/.test(text);
}

export function mostly<Item>(items: Item[], holds: (item: Item) => boolean): boolean {
  return items.filter(holds).length > items.length / 2;
}
