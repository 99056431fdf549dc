import { proxy } from "comlink";
import { longWork } from "./long-work.js";
import { headwayConditions as conditions, scenario } from "./model.js";
import { city } from "./networks.js";
import { resource } from "./resource.js";
import { view } from "./view.js";

export const times = resource(() => {
  const from = view.from.value;
  return from === undefined ? undefined : city.value?.engine.timesFrom(conditions.value, from);
});

export const journeys = resource(() => {
  const [from, to] = [view.from.value, view.to.value];
  if (from === undefined || to === undefined) return undefined;
  return city.value?.engine.journeys(conditions.value, from, to);
});

export const impact = longWork((abort, report) => {
  const engine = city.value?.engine;
  if (!engine || !scenario.value) return undefined;
  const carryOn = (done: number): boolean => {
    report(done);
    return !abort.aborted;
  };
  return engine.impact(conditions.value, proxy(carryOn));
});
