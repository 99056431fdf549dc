import { AtenError } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { parseDate, parseTime } from "../clock.js";

const PLACEHOLDER = /^(?:#?N\/?A|<NA>|NaN|NULL|None|\\N)$/i;

/** Whether a cell holds what R, pandas, a spreadsheet or a database writes for no value. */
export function isPlaceholder(text: string): boolean {
  return text !== "" && text.length <= 4 && PLACEHOLDER.test(text);
}

/** The current row of a table. Its readers give undefined for a blank, and throw for nonsense. */
export class Row {
  /** Counted from 1, as a spreadsheet would, header included. */
  number = 0;
  cells: string[] = [];
  readonly columns = new Map<string, number>();
  readonly #label: string;

  constructor(label: string) {
    this.#label = label;
  }

  /** Trimmed; empty when the cell or the whole column is missing. */
  text(column: string): string {
    const index = this.columns.get(column);
    const cell = (index !== undefined && this.cells[index]) || "";
    const text = cell.trim();
    // After a space, the parser takes a quote for part of the value.
    return text.length !== cell.length && /^\s+".*"\s*$/.test(cell)
      ? text.slice(1, -1).trim()
      : text;
  }

  /** As `text`, but empty for the likes of NA, unless that is one of the `known` ids. */
  optional(column: string, known?: ReadonlyMap<string, unknown>): string {
    const text = this.text(column);
    return isPlaceholder(text) && !known?.has(text) ? "" : text;
  }

  id(column: string): string {
    return this.text(column) || this.missing(column);
  }

  integer(column: string, least = 0, most = 2 ** 31 - 1): number | undefined {
    const value = this.decimal(column, least, most);
    if (value === undefined || Number.isInteger(value)) return value;
    return this.#reject(column, "a whole number");
  }

  decimal(column: string, least = 0, most = Number.MAX_VALUE): number | undefined {
    return this.#number(column, this.text(column), least, most);
  }

  /** Degrees never reach the thousands, so a comma in them can only be a decimal mark. */
  degrees(column: string, most: number): number | undefined {
    return this.#number(column, this.text(column).replace(",", "."), -most, most);
  }

  #number(column: string, text: string, least: number, most: number): number | undefined {
    if (text === "") return undefined;
    const isNumber = /^[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?$/i.test(text);
    const value = isNumber ? Number(text) : Number.NaN;
    if (value >= least && value <= most) return value;
    if (isPlaceholder(text)) return undefined;
    const range = most < 2 ** 31 - 1 ? `from ${least} to ${most}` : `of ${least} or more`;
    return this.#reject(column, `a number ${range}`);
  }

  time(column: string): number | undefined {
    const text = this.text(column);
    if (text === "") return undefined;
    const time = parseTime(text);
    if (time !== undefined || isPlaceholder(text)) return time;
    return this.#reject(column, "a time as HH:MM:SS");
  }

  date(column: string): number {
    return parseDate(this.text(column)) ?? this.#reject(column, "a date as YYYYMMDD");
  }

  missing(column: string): never {
    const text = this.text(column);
    throw this.error(
      text === "" ? `${column} is empty.` : `${column} needs a value, but is ${quote(text)}.`,
    );
  }

  error(message: string): AtenError {
    return new AtenError("unreadable_input", `${this.#label}, row ${this.number}: ${message}`);
  }

  #reject(column: string, expected: string): never {
    throw this.error(`${column} should be ${expected}, but is ${quote(this.text(column))}.`);
  }
}
