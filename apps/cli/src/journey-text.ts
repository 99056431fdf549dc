import type { Journey, Leg, Network } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { stationNames } from "./name-lists.js";
import { formatDuration } from "./terminal.js";

/** A headline, and then a line for each leg. */
export function formatJourney(journey: Journey, network: Network): string {
  const names = stationNames(network);
  const nameOf = (id: string): string => names.get(id) ?? id;

  const describe = (leg: Leg): string => {
    if (leg.type === "wait") return `wait at ${nameOf(leg.station)}`;
    if (leg.type === "walk") {
      if (leg.from === leg.to) return `walk between platforms at ${nameOf(leg.from)}`;
      return `walk from ${nameOf(leg.from)} to ${nameOf(leg.to)}`;
    }
    const { stations } = leg;
    const line = `${leg.lineName ?? leg.line} (${leg.direction})`;
    const ends = `from ${nameOf(stations[0])} to ${nameOf(stations[stations.length - 1])}`;
    const verb = leg.stayOnBoard ? "stay on board as" : "ride";
    return `${verb} ${line} ${ends}, ${plural(stations.length - 1, "stop")}`;
  };

  const { from, to, seconds, transfers, legs } = journey;
  const total = formatDuration(seconds);
  return [
    `${nameOf(from)} → ${nameOf(to)}: ${total} (${seconds} s), ${plural(transfers, "transfer")}`,
    ...legs.map(
      (leg) => `  ${formatDuration(leg.seconds).padStart(total.length)}  ${describe(leg)}`,
    ),
  ].join("\n");
}
