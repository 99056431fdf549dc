import type { AccessibilityJson, PlacesSummary, StreetsSummary } from "@aten-transit/client";
import { UNREACHABLE } from "@aten-transit/core";
import { parsePoint } from "@aten-transit/core/places";
import { computed } from "@preact/signals";
import { jsonIn, type Running, runJob, workOfTab } from "../analysis/service-work.js";
import { uploadSlot } from "../analysis/uploads.js";
import { aten } from "../api/client.js";
import type { Conditions, When } from "../engine/conditions.js";
import { conditions, when } from "../state/model.js";
import { city } from "../state/networks.js";
import { current } from "../state/resource.js";
import { view } from "../state/view.js";
import type { Feature } from "./shapes.js";

const USUAL_MINUTES = 45;

export const zones = uploadSlot<PlacesSummary>("zones", aten.places, "nyc-zones.geojson");
export const streets = uploadSlot<StreetsSummary>("streets", aten.streets);

export function takeZoneFiles(files: File[]): void {
  const isStreets = ({ name }: File): boolean => /\.(pbf|osm)$/i.test(name);
  streets.takeDropped(files.filter(isStreets));
  zones.takeDropped(files.filter((file) => !isStreets(file)));
}

/** Stands in the URL for counting each zone as one. */
export const EVERY_ZONE = "*";

/** The column that is counted; undefined when the zones themselves are. */
export const opportunity = computed(() => {
  const columns = current(zones.stored)?.columns ?? [];
  const wanted = view.opportunity.value;
  if (wanted === EVERY_ZONE) return undefined;
  const jobs = columns.find((column) => /job|employ/i.test(column));
  return columns.find((column) => column === wanted) ?? jobs ?? columns[0];
});

export const withinMinutes = computed(() => {
  const typed = Number(view.within.value);
  return typed > 0 ? typed : USUAL_MINUTES;
});

interface Question extends Conditions {
  networkId: string;
  zonesId: string;
  streetsId: string | undefined;
  when: When | undefined;
  /** `LAT,LON` or a station. Without one, the question is of accessibility. */
  origin?: string;
  opportunity?: string;
  minutes?: number;
}

export interface ZoneAnswer {
  question: Question;
  features: Feature[];
  /** For each feature: seconds, or the amount within reach. */
  values: number[];
  /** The amounts without the closures, if there are any. */
  before?: number[];
  attribution: string | undefined;
  warnings: string[];
  files: Record<string, Blob>;
}

export const zoneWork = workOfTab(
  "zones",
  (networkId): Question | undefined => {
    const zonesId = current(zones.stored)?.id;
    const streetsId = current(streets.stored)?.id;
    if (!zonesId || (view.streets.value !== undefined && !streetsId)) return undefined;
    const origin = view.origin.value;
    const asked =
      origin === undefined
        ? { opportunity: opportunity.value, minutes: withinMinutes.value }
        : { origin };
    return { networkId, zonesId, streetsId, when: when.value, ...conditions.value, ...asked };
  },
  (question, running) =>
    question.origin === undefined
      ? findAccessibility(question, running)
      : findTimes(question, question.origin, running),
);

/** The last answer, which stays on the map while the next is worked out. */
export const zoneAnswer = computed(() => {
  const found = zoneWork.outcome.value.value;
  return found?.question.networkId === city.value?.id ? found : undefined;
});

const FILES = { map: { format: "geojson" }, table: { format: "csv" } } as const;

interface ZoneMap {
  features: Feature[];
  attribution?: string;
}

async function findTimes(
  question: Question,
  origin: string,
  running: Running,
): Promise<ZoneAnswer> {
  const { networkId, zonesId, streetsId, when, wait, scenario } = question;
  const point = parsePoint(origin);
  const start = point ? { originPlaces: [{ id: origin, ...point }] } : { origins: [origin] };
  const ends = { ...start, destinationPlacesId: zonesId, streetsId };
  const request = { networkId, wait, scenario, ...when, ...ends };
  const { files, warnings } = await runJob(aten.matrices, request, FILES, running);
  const { features, attribution } = await jsonIn<ZoneMap>(files.map);
  return {
    question,
    features,
    values: features.map(({ properties }) => Number(properties.seconds ?? UNREACHABLE)),
    attribution,
    warnings,
    files: { "times.geojson": files.map, "times.csv": files.table },
  };
}

async function findAccessibility(question: Question, running: Running): Promise<ZoneAnswer> {
  const { networkId, zonesId, streetsId, when, wait, scenario, opportunity } = question;
  const request = {
    ...{ networkId, wait, scenario, ...when, placesId: zonesId, streetsId },
    opportunities: opportunity === undefined ? undefined : [opportunity],
    within: [Math.round(60 * (question.minutes ?? USUAL_MINUTES))],
  };
  const wanted = { ...FILES, json: { format: "json" } } as const;
  const { files, warnings } = await runJob(aten.accessibility, request, wanted, running);
  const { features, attribution } = await jsonIn<ZoneMap>(files.map);
  const [{ accessibility, before, after }] = (await jsonIn<AccessibilityJson>(files.json)).scores;
  return {
    question,
    features,
    values: accessibility ?? after ?? [],
    before,
    attribution,
    warnings,
    files: { "accessibility.geojson": files.map, "accessibility.csv": files.table },
  };
}
