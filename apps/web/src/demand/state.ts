import type { DemandRequest, DemandSummary, DemandUploadOptions } from "@aten-transit/client";
import type { Assignment } from "@aten-transit/core";
import { computed } from "@preact/signals";
import { jsonIn, runJob, workOfTab } from "../analysis/service-work.js";
import { uploadSlot } from "../analysis/uploads.js";
import { aten } from "../api/client.js";
import { headwayConditions } from "../state/model.js";
import { city } from "../state/networks.js";
import { current } from "../state/resource.js";
import { view } from "../state/view.js";
import { zones } from "../zones/state.js";

export const demand = uploadSlot<DemandSummary, DemandUploadOptions>(
  "demand",
  aten.demand,
  "nyc-demand.csv",
);

/** The lines `CODE=station` in the URL. One without a station is sent too, to be refused by name. */
function codesIn(lines: readonly string[]): Record<string, string> | undefined {
  const pairs = lines.map((line) => {
    const [, code, station] = /^([^=,;\t]*).?(.*)$/s.exec(line) ?? [];
    return [code, station].map((cell) => cell.trim().replace(/^"(.*)"$/, "$1"));
  });
  return pairs.length > 0 ? Object.fromEntries(pairs) : undefined;
}

/** Who travels, as a request says it; undefined until the files for that are on the server. */
export const travellers = computed((): DemandRequest | undefined => {
  const demandId = current(demand.stored)?.id;
  if (demandId === undefined) return undefined;
  const table = { demandId, codes: codesIn(view.code.value) };
  if (!view.betweenZones.value || view.zones.value === undefined) return table;
  const placesId = current(zones.stored)?.id;
  return placesId === undefined ? undefined : { ...table, placesId, streetsId: view.streets.value };
});

export interface DemandAnswer {
  assignment: Assignment;
  warnings: string[];
  files: Record<string, Blob>;
}

const TABLES = {
  json: { format: "json" },
  "sections.csv": { format: "csv", table: "sections" },
  "transfers.csv": { format: "csv", table: "transfers" },
  "stations.csv": { format: "csv", table: "stations" },
} as const;

export const demandWork = workOfTab(
  "demand",
  (networkId) => travellers.value && { networkId, ...headwayConditions.value, ...travellers.value },
  async (request, running): Promise<DemandAnswer> => {
    const isMapped = city.peek()?.drawing.projection !== undefined;
    const map = { "sections.geojson": { format: "geojson" } } as const;
    const wanted = isMapped ? { ...TABLES, ...map } : TABLES;
    const { files, warnings } = await runJob(aten.assignments, request, wanted, running);
    const { json, ...downloads } = files;
    return { assignment: await jsonIn(json), warnings, files: downloads };
  },
);
