import type { Scenario } from "@aten-transit/core";
import { computed, signal } from "@preact/signals";
import { proxy } from "comlink";
import type { Conditions } from "../engine/engine.js";
import { city } from "./networks.js";
import { resource } from "./resource.js";
import { view } from "./view.js";

/** The closures, if there are any. */
export const scenario = computed<Scenario | undefined>(() => {
  const [closeStations, closeLines] = [view.closeStation.value, view.closeLine.value];
  return closeStations.length + closeLines.length > 0 ? { closeStations, closeLines } : undefined;
});

const conditions = computed<Conditions>(() => ({
  wait: view.wait.value,
  scenario: scenario.value,
}));

export const times = resource(() => {
  const from = view.from.value;
  return from === undefined ? undefined : city.value?.engine.timesFrom(conditions.value, from);
});

export const journeys = resource(() => {
  const [from, to] = [view.from.value, view.to.value];
  if (from === undefined || to === undefined) return undefined;
  return city.value?.engine.journeys(conditions.value, from, to);
});

/** From 0 to 1. */
export const impactProgress = signal(0);

export const impact = resource((abort) => {
  const engine = city.value?.engine;
  if (!engine || !scenario.value) return undefined;
  impactProgress.value = 0;
  const carryOn = (done: number): boolean => {
    if (!abort.aborted) impactProgress.value = done;
    return !abort.aborted;
  };
  return engine.impact(conditions.value, proxy(carryOn));
});
