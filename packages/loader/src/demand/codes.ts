import { AtenError } from "@aten-transit/core";
import { type Sheet, textOf } from "../tables/sheet.js";
import type { Code, Names } from "./names.js";

/**
 * Reads a table of codes. The column with the most known names holds the stations (the last, if
 * they tie), and every other cell of a row is a code for that row's station. A title or a header
 * does no harm, as a code is looked at only when the demand uses it.
 */
export function codesIn({ label, rows }: Sheet, names: Names): Code[] {
  const known: number[] = [];
  for (const { cells } of rows) {
    cells.forEach((cell, column) => {
      if (names.knows(textOf(cell))) known[column] = (known[column] ?? 0) + 1;
    });
  }
  const named = known.lastIndexOf(known.reduce((most, count) => Math.max(most, count), 0));
  const codes = rows.flatMap(({ number, cells }) => {
    const name = textOf(cells[named]);
    const others = cells.filter((_, column) => column !== named).map(textOf);
    const place = `${label}, row ${number}`;
    return others.flatMap((code) => (code === "" || name === "" ? [] : { code, name, place }));
  });
  if (codes.length > 0) return codes;
  const needs = `a column of codes, and one of the ids or names of their ${names.noun}s`;
  throw new AtenError("unreadable_input", `${label} is no table of codes, which has ${needs}.`);
}
