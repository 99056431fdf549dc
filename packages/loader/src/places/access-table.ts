import type { AccessWalk } from "@aten-transit/core";
import type { LoadOptions } from "../options.js";
import { Findings } from "../tables/findings.js";
import type { Column } from "../tables/header.js";
import { headingOf } from "../tables/headings.js";
import { Table } from "../tables/table.js";
import { readTimes } from "../tables/times.js";
import type { Field } from "../tables/vocabulary.js";
import { bareHeading } from "./id-column.js";
import { type Document, findTable } from "./sheets.js";

const PLACE = /^((place|zone|taz|from|origin)(id|code)?|地点|小区)$/;
const STATION = /^((station|stop|to|destination)(id|code|name)?|车站|車站|站点)$/;
const TIME =
  /^((access|walk|walking|travel)?(time)?(in)?(s|secs?|seconds?|mins?|minutes?)?|duration)$/;

/** Reads `place,station,seconds`, with times as in any other table. */
export async function walksInTable(
  document: Document,
  options: LoadOptions,
): Promise<AccessWalk[]> {
  const { sheet, header, columns } = await findTable(document, "place,station,seconds", columnsIn);
  const findings = new Findings();
  const layout = { kind: "transfers" as const, row: header, columns, clashes: [], missing: [] };
  const table = new Table(sheet, layout, options, findings);
  const times = readTimes(table, "seconds");
  const walks = table.rows.map((row): AccessWalk => {
    if (!times.has(row))
      table.problem(row, "is no time; leave out a walk that cannot be made", "seconds");
    return {
      place: table.required(row, "from"),
      station: table.required(row, "station"),
      seconds: times.get(row) ?? 0,
      source: table.placeOf(row),
    };
  });
  if (walks.length === 0) findings.problem(sheet.label, "there are no walks under the header");
  findings.throwProblems();
  document.warnings.push(
    ...findings.report.warnings,
    ...findings.report.dropped.map((rows) => `Left out of ${rows}`),
  );
  return walks;
}

function columnsIn(titles: string[]): Map<Field, Column> | undefined {
  const headings = titles.map(bareHeading);
  const find = (pattern: RegExp): number =>
    headings.findIndex((word) => word && pattern.test(word));
  const indices = {
    from: find(PLACE) < 0 ? find(/^id$/) : find(PLACE),
    station: find(STATION),
    seconds: find(TIME),
  };
  if (Object.values(indices).includes(-1)) return undefined;
  const columns = new Map<Field, Column>();
  for (const field of ["from", "station", "seconds"] as const) {
    const title = titles[indices[field]];
    // "access" is no word of the networks' tables, but the unit beside it is read as theirs are.
    const unit =
      field === "seconds" ? headingOf(title.replace(/access/i, "walk"))?.unit : undefined;
    columns.set(field, { index: indices[field], title, unit });
  }
  return columns;
}
