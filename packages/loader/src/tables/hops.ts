import type { Section } from "@aten-transit/core";
import type { Row } from "./sheet.js";
import type { Table } from "./table.js";
import { readTimes } from "./times.js";
import type { Field } from "./vocabulary.js";

/** Something read from a table, with the row to blame for it. */
export interface Placed<Value> {
  value: Value;
  table: Table;
  row: Row;
}

/** A section as a row gives it. Its direction is "" where the row names none. */
export type Hop = Placed<Section>;

/** Reads a table with one row for each section. */
export function readSections(table: Table): Hop[] {
  const times = readTimes(table, "seconds");
  const headways = readTimes(table, "headway");
  const services = readServices(table);
  // Under "station" and "next station", a line's last station has a row with nothing after it.
  const listsNext = /next|下一/i.test(table.columns.get("to")?.title ?? "");
  const endsLine = (row: Row, index: number): boolean =>
    listsNext &&
    index > 0 &&
    /^[-–—]?$/.test(table.text(row, "to")) &&
    table.text(row, "from") === table.text(table.rows[index - 1], "to");
  return table.rows.flatMap((row, index) => {
    const { line, direction } = services[index];
    const from = table.required(row, "from");
    if (endsLine(row, index) && !times.get(row)) return [];
    const to = table.required(row, "to");
    if (!times.has(row)) table.problem(row, "is not a time", "seconds");
    if (line === "" || from === "" || to === "") return [];
    const value = {
      line,
      direction,
      from,
      to,
      seconds: times.get(row) ?? 0,
      headway: headways.get(row),
      noBoarding: table.flag(row, "noBoarding"),
      noAlighting: table.flag(row, "noAlighting"),
    };
    return { value, table, row };
  });
}

/** The line and direction of each row. Either may be written only once, on the first of its rows. */
export function readServices(table: Table): Pick<Section, "line" | "direction">[] {
  const lines = fillDown(table, "line", () => true);
  const directions = fillDown(table, "direction", (index) => lines[index] === lines[index - 1]);
  return table.rows.map((row, index) => ({
    line: lines[index] || table.required(row, "line"),
    direction: directions[index],
  }));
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
