import type { ClosureHarm, ClosureKind } from "@aten-transit/core";
import { jsonIn, runJob, workOfTab } from "../analysis/service-work.js";
import { aten } from "../api/client.js";
import { travellers } from "../demand/state.js";
import { writeSection } from "../state/closed-sections.js";
import { NO_CLOSURES, navigate, view } from "../state/view.js";

export interface Ranking {
  close: ClosureKind;
  /** The worst first. */
  rows: ClosureHarm[];
  /** What the rows count. */
  unit: "riders" | "journeys";
  warnings: string[];
  files: Record<string, Blob>;
}

/** It is of the open network, so that trying one of its rows does not start it again. */
export const rankingWork = workOfTab(
  "closures",
  (networkId) => {
    const close = view.rank.value;
    const countsRiders = view.demand.value !== undefined && !view.byPairs.value;
    if (close === undefined || (countsRiders && !travellers.value)) return undefined;
    return { networkId, close, wait: view.wait.value, ...(countsRiders ? travellers.value : {}) };
  },
  async (request, running): Promise<Ranking> => {
    const wanted = { json: { format: "json" }, csv: { format: "csv" } } as const;
    const { files, warnings } = await runJob(aten.rankings, request, wanted, running);
    return {
      close: request.close,
      rows: await jsonIn(files.json),
      unit: request.demandId === undefined ? "journeys" : "riders",
      warnings,
      files: { "ranks.csv": files.csv },
    };
  },
);

/** The view's closures when only this row's is applied. */
function closuresOf(
  close: ClosureKind,
  row: ClosureHarm,
): Record<keyof typeof NO_CLOSURES, string[]> {
  return {
    closeStation: close === "stations" ? [row.id] : [],
    closeLine: close === "lines" ? [row.id] : [],
    closeSection: close === "sections" ? [writeSection(row)] : [],
  };
}

export function isApplied(close: ClosureKind, row: ClosureHarm): boolean {
  const applied = [view.closeStation.value, view.closeLine.value, view.closeSection.value];
  return JSON.stringify(applied) === JSON.stringify(Object.values(closuresOf(close, row)));
}

/** Closes this alone, as it was ranked, or reopens it. */
export function toggleRow(close: ClosureKind, row: ClosureHarm): void {
  navigate(isApplied(close, row) ? NO_CLOSURES : closuresOf(close, row));
}
