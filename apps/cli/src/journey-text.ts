import type { Journey, Leg, Network, Walks } from "@aten-transit/core";
import { formatClock, plural } from "@aten-transit/core/text";
import { stationNames } from "./name-lists.js";
import { formatDuration } from "./terminal.js";

/** A headline, and then a line for each leg. */
export function formatJourney(
  journey: Journey,
  network: Network,
  { originPlaces, destinationPlaces }: Partial<Walks> = {},
): string {
  const names = stationNames(network);
  const nameOf = (id: string): string => names.get(id) ?? id;
  const { from, to, seconds, transfers, legs } = journey;
  // A place may have the id of a station, and must not get its name.
  const start = originPlaces ? from : nameOf(from);
  const end = destinationPlaces ? to : nameOf(to);

  const describe = (leg: Leg): string => {
    if (leg.type === "wait") return `wait at ${nameOf(leg.station)}`;
    if (leg.type === "walk") {
      const [isFirst, isLast] = [leg === legs[0], leg === legs.at(-1)];
      // A feed may give each part of one interchange an id of its own.
      if (nameOf(leg.from) === nameOf(leg.to) && !isFirst && !isLast)
        return `walk between platforms at ${nameOf(leg.from)}`;
      return `walk from ${isFirst ? start : nameOf(leg.from)} to ${isLast ? end : nameOf(leg.to)}`;
    }
    const { stations } = leg;
    const line = `${leg.lineName ?? leg.line} (${leg.direction})`;
    const call = (station: string, platform?: { code?: string }, time?: number): string =>
      nameOf(station) +
      (platform?.code === undefined ? "" : ` (platform ${platform.code})`) +
      (time === undefined ? "" : ` at ${clock(time)}`);
    const first = call(stations[0], leg.fromPlatform, leg.departure);
    const ends = `from ${first} to ${call(stations[stations.length - 1], leg.toPlatform, leg.arrival)}`;
    const verb = leg.stayOnBoard ? "stay on board as" : "ride";
    return `${verb} ${line} ${ends}, ${plural(stations.length - 1, "stop")}`;
  };

  const { departure, arrival = 0 } = journey;
  const times =
    departure === undefined ? "" : `; leave at ${clock(departure)}, arrive at ${clock(arrival)}`;
  const total = formatDuration(seconds);
  return [
    `${start} → ${end}: ${total} (${seconds} s), ${plural(transfers, "transfer")}${times}`,
    ...legs.map(
      (leg) => `  ${formatDuration(leg.seconds).padStart(total.length)}  ${describe(leg)}`,
    ),
  ].join("\n");
}

function clock(time: number): string {
  return formatClock(time).replace(/:00$/, "");
}
