import { UNREACHABLE } from "@aten-transit/core";
import { parsePoint } from "@aten-transit/core/places";
import { computed } from "@preact/signals";
import { interpolateOrRd, interpolateYlGnBu } from "d3-scale-chromatic";
import { amount, amountScale } from "../analysis/amounts.js";
import { faded } from "../map/frame.js";
import { type Scale, scaleFor } from "../scale.js";
import { city } from "../state/networks.js";
import { view } from "../state/view.js";
import { duration } from "../words.js";
import { zoneAnswer } from "./state.js";

/** Pale enough for the network and its names to be read on top. */
const STRENGTH = 0.75;

export interface Colouring {
  title: string;
  /** For each zone. */
  values: number[];
  scale: Scale;
  /** What the scale's ticks count in, if not in ones. */
  multiple?: string;
  say(value: number): string;
}

export const colouring = computed((): Colouring | undefined => {
  const answer = zoneAnswer.value;
  if (!answer) return undefined;
  const { origin, opportunity = "zones", minutes } = answer.question;
  if (origin !== undefined) {
    const scale = scaleFor(answer.values, "time");
    return {
      title: `Travel time from ${parsePoint(origin) ? "A" : city.value?.nameOf(origin)}`,
      values: answer.values,
      scale: { ...scale, colors: scale.colors.map((color) => faded(color, STRENGTH)) },
      say: (seconds) => (seconds === UNREACHABLE ? "No journey" : duration(seconds)),
    };
  }
  const before = view.loss.value ? answer.before : undefined;
  const values = before?.map((was, zone) => was - answer.values[zone]) ?? answer.values;
  const ramp = before ? interpolateOrRd : interpolateYlGnBu;
  const scale = amountScale(values, (share) => ramp(0.12 + 0.68 * share));
  const counted = opportunity.charAt(0).toUpperCase() + opportunity.slice(1);
  return {
    title: `${counted} ${before ? "no longer " : ""}within ${minutes} min`,
    values,
    scale,
    multiple: scale.multiple,
    say: amount,
  };
});
