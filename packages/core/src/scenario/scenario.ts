import type { Problem } from "../errors.js";
import type { Line, Section, Station, TransferRule } from "../model.js";
import { is, listOf, record } from "../shapes.js";
import { isRow } from "../validate.js";

/** A what-if change to a network. Stations and lines go by id or by name. */
export interface Scenario {
  formatVersion?: 1;
  /** Trains pass through, but nobody starts, ends, changes or walks there. */
  closeStations?: string[];
  closeLines?: string[];
  /** Closed both ways, unless a direction is named. */
  closeSections?: { line: string; from: string; to: string; direction?: string }[];
  /** Factors for a line's run times and headways. */
  scale?: { line: string; seconds?: number; headway?: number }[];
  /** Rows to add, or to replace those with the same key. */
  set?: { stations?: Station[]; lines?: Line[]; sections?: Section[]; transfers?: TransferRule[] };
}

/** Core has no dependencies, yet a misspelt key from a JavaScript caller must not close nothing. */
export function findShapeProblems(scenario: unknown): Problem[] {
  const text = is("text", (value) => typeof value === "string");
  const factor = is("a factor, 0 or more", (value) => Number.isFinite(value) && Number(value) >= 0);
  const rows = listOf(is("an object", isRow));
  const section = { line: text, from: text, to: text, direction: text };
  return record({
    formatVersion: is("1", (value) => value === 1),
    closeStations: listOf(text),
    closeLines: listOf(text),
    closeSections: listOf(record(section, ["line", "from", "to"])),
    scale: listOf(record({ line: text, seconds: factor, headway: factor }, ["line"])),
    set: record({ stations: rows, lines: rows, sections: rows, transfers: rows }),
  })(scenario, []);
}
