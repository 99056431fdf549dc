import type { Scenario } from "@aten-transit/core";
import { computed } from "@preact/signals";
import type { Conditions, When } from "../engine/conditions.js";
import { readSection } from "./closed-sections.js";
import { city } from "./networks.js";
import { view } from "./view.js";

/** The closures, if there are any. */
export const scenario = computed<Scenario | undefined>(() => {
  const [closeStations, closeLines] = [view.closeStation.value, view.closeLine.value];
  const closeSections = view.closeSection.value.flatMap((text) => readSection(text) ?? []);
  const closures = { closeStations, closeLines, closeSections };
  return Object.values(closures).some((closed) => closed.length > 0) ? closures : undefined;
});

export const hasTimetable = computed(() => city.value?.network.timetable !== undefined);

/** The time that the timetable is asked about; undefined when the headways answer. */
export const when = computed<When | undefined>(() => {
  const [depart, arrive] = [view.depart.value, view.arrive.value];
  if (!hasTimetable.value) return undefined;
  if (depart !== undefined) return { depart };
  return arrive === undefined ? undefined : { arrive };
});

/** The deadline, when last trains are asked for. */
export const lastTrainsBy = computed(() =>
  hasTimetable.value && !when.value ? view.by.value : undefined,
);

export const DEFAULT_TIMES = { depart: "08:00", arrive: "09:00", by: "04:00" };

/** For questions that only the headways answer. */
export const headwayConditions = computed<Conditions>(() => ({
  wait: view.wait.value,
  scenario: scenario.value,
}));

/** For questions that take `when`. A timetable has real waits, so the choice of them lapses. */
export const conditions = computed<Conditions>(() =>
  when.value ? { wait: "all", scenario: scenario.value } : headwayConditions.value,
);
