import type { Section } from "@aten-transit/core";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import type { Field } from "./vocabulary.js";
import { wordingOf } from "./words.js";

/** Something read from a table, with the row to blame for it. */
export interface Placed<Value> {
  value: Value;
  table: Table;
  row: Row;
}

/** A section as a row gives it. Its direction is "" where the row names none. */
export interface Hop extends Placed<Section> {
  /** The row gives no time, so `seconds` is still to be settled. */
  isUntimed?: boolean;
  /** Of a walk, where the row names the line at each end. */
  between?: { fromLine: string; toLine: string };
}

/** The line and direction of each row. Either may be written only once, on the first of its rows. */
export function readServices(table: Table): Pick<Section, "line" | "direction">[] {
  const lines = fillDown(table, "line", () => true);
  const directions = fillDown(table, "direction", (index) => lines[index] === lines[index - 1]);
  return table.rows.map((row, index) => ({
    line: lines[index] || lineOf(table, row),
    direction: directions[index],
  }));
}

function lineOf(table: Table, row: Row): string {
  if (!table.columns.has("line")) return table.name;
  return isWalk(table.text(row, "type")) ? WALK : table.required(row, "line");
}

/** The line of a hop that is made on foot. */
export const WALK = "walk";

/** Whether a line's name is `transfer`, `walking`, `换乘` or the like. */
export function isWalk(name: string): boolean {
  const { concepts, unknown } = wordingOf(name);
  const isOnlyThat = [...concepts].every((concept) => concept === "transfer");
  return unknown === 0 && concepts.has("transfer") && isOnlyThat;
}

/** Where a column also repeats its values, an empty cell is an omission and is left empty. */
function fillDown(table: Table, field: Field, continues: (index: number) => boolean): string[] {
  const texts = table.rows.map((row) => table.text(row, field));
  const repeats = (text: string, index: number): boolean =>
    text !== "" && text === texts[index - 1] && continues(index);
  if (texts.some(repeats)) return texts;
  let hasFilled = false;
  for (let index = 1; index < texts.length; index++) {
    if (texts[index] !== "" || texts[index - 1] === "" || !continues(index)) continue;
    texts[index] = texts[index - 1];
    hasFilled = true;
  }
  if (hasFilled) {
    table.findings.report.assumed.push(
      `${table.label}: an empty ${field} is that of the row above.`,
    );
  }
  return texts;
}

/** Joins ids into a map key. A tidy cell holds no tab. */
export function keyOf(...ids: string[]): string {
  return ids.join("\t");
}
