import type { Line, Section, Station, TransferRule } from "../model.js";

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
