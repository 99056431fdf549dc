import type { Journey } from "@aten-transit/core";
import { computed } from "@preact/signals";
import type { City } from "../city.js";
import { clockScale } from "../clock-scale.js";
import { hopKey } from "../layout/tracks.js";
import { type Scale, scaleFor } from "../scale.js";
import { impact, trips } from "../state/answers.js";
import { city } from "../state/networks.js";
import { current } from "../state/resource.js";
import { view } from "../state/view.js";

/** A value for each station, and the colours for it. */
export interface Shading {
  kind: "time" | "last" | "delay";
  title: string;
  /** What a station without a value is said to be. */
  missing: string;
  values: ArrayLike<number> & Iterable<number>;
  scale: Scale;
}

/** One leg of the journey on show. A walk has no colour. */
export interface Stroke {
  color: string | undefined;
  through: number[];
}

/** All that the map shows. */
export interface Scene {
  city: City;
  shading: Shading | undefined;
  strokes: Stroke[];
  origin: number | undefined;
  destination: number | undefined;
  closedStations: Set<number>;
  /** For each line of the network, its colours that no open route stands for. */
  closedColors: Set<string>[];
}

export const timeShading = computed<Shading | undefined>(() => {
  const found = trips.outcome.value.value;
  if (!found || !city.value) return undefined;
  const { values, question } = found;
  const origin = city.value.nameOf(found.from);
  if (question.by) {
    return {
      kind: "last",
      missing: "No journey",
      title: `Last departure from ${origin}`,
      values,
      scale: clockScale(values),
    };
  }
  const { depart, arrive } = question.when ?? {};
  const model = depart ? `, leaving ${depart}` : arrive ? `, arriving ${arrive}` : "";
  const title = `Travel time from ${origin}${model}`;
  // The timetable is searched only so far, though a single journey may be longer.
  const missing = question.when ? "None in 4 h" : "No journey";
  return { kind: "time", title, missing, values, scale: scaleFor(values, "time") };
});

const delayShading = computed<Shading | undefined>(() => {
  const values = current(impact)?.delays;
  const title = "Mean delay to journeys from each station";
  return (
    values && { kind: "delay", title, missing: "Cut off", values, scale: scaleFor(values, "delay") }
  );
});

export const scene = computed<Scene | undefined>(() => {
  const shown = city.value;
  if (!shown) return undefined;
  const tab = view.tab.value;
  const isTrip = tab === "times";
  const journey = isTrip ? trips.outcome.value.value?.journey : undefined;
  const closedRoutes = new Set(view.closeLine.value);
  return {
    city: shown,
    shading: isTrip ? timeShading.value : tab === "closures" ? delayShading.value : undefined,
    strokes: journey ? strokesOf(journey, shown) : [],
    origin: isTrip ? shown.indexOf(view.from.value) : undefined,
    destination: isTrip ? shown.indexOf(view.to.value) : undefined,
    closedStations: new Set(view.closeStation.value.flatMap((name) => shown.indexOf(name) ?? [])),
    closedColors: [...shown.routesOfLine.values()].map((routes) => {
      const colors = new Set(routes.map(({ color }) => color));
      for (const { id, color } of routes) if (!closedRoutes.has(id)) colors.delete(color);
      return colors;
    }),
  };
});

function strokesOf({ legs }: Journey, shown: City): Stroke[] {
  const indices = (ids: string[]): number[] => ids.flatMap((id) => shown.indexOf(id) ?? []);
  return legs.flatMap((leg): Stroke[] => {
    if (leg.type === "wait") return [];
    if (leg.type === "walk") return [{ color: undefined, through: indices([leg.from, leg.to]) }];
    const through = indices(leg.stations).flatMap((station, at, stations) => {
      const detour = at > 0 && shown.drawing.detours.get(hopKey(stations[at - 1], station));
      if (!detour) return station;
      return (stations[at - 1] < station ? detour : detour.toReversed()).slice(1);
    });
    return [{ color: shown.routesOn(leg)[0].color, through }];
  });
}
