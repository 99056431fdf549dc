import { AtenError, type Network } from "@aten-transit/core";
import { formatCount, plural, quote } from "@aten-transit/core/text";
import type { Settings } from "./settings.js";
import { variableOf } from "./variables.js";

/** The limits that always have a value. Those on room depend on the memory there is. */
type LimitName = Exclude<keyof Settings & `max${string}`, "maxStoreBytes">;

/** "the limit of 1,000 (ATEN_MAX_JOBS)", for the message that refuses a request. */
export function describeLimit(settings: Settings, limit: LimitName): string {
  return `the limit of ${formatCount(settings[limit])} (${variableOf(limit)})`;
}

/** What meets at one station. */
interface Hub {
  arrivals: number;
  departures: number;
  rules: number;
  lines: Set<string>;
  /** The stations where a change from here can end: this one, and those a walk away. */
  reach: Set<Hub>;
}

/** Throws `limit_exceeded` for a network that would cost more to expand than the operator allows. */
export function checkNetworkSize(network: Network, settings: Settings): void {
  const check = (limit: LimitName, subject: string, amount: number, noun: string): void =>
    checkLimit(settings, limit, amount, () => `${subject} has ${plural(amount, noun)}`);
  check("maxStations", "The network", network.stations.length, "station");
  check("maxSections", "The network", network.sections.length, "section");
  check("maxRules", "The network", network.transfers?.length ?? 0, "transfer rule");

  // Each arrival is priced against each departure within reach, so a few rows can cost a lot.
  let movements = 0;
  for (const [id, hub] of hubsOf(network)) {
    const station = `Station ${quote(id)}`;
    check("maxStationLines", station, hub.lines.size, "line");
    check("maxStationRules", station, hub.rules, "transfer rule");
    for (const { departures } of hub.reach) movements += hub.arrivals * departures;
  }
  check("maxMovements", "The network", movements, "possible movement");
}

export function checkCells(
  { rows, columns, layers }: { rows: number; columns: number; layers: number },
  settings: Settings,
): void {
  const cells = rows * columns * layers;
  if (cells === 0) throw new AtenError("invalid_option", "The matrix would have no cells.");
  const shape = [plural(rows, "origin"), plural(columns, "destination"), plural(layers, "measure")];
  checkLimit(settings, "maxCells", cells, () => `${shape.join(" × ")} is ${plural(cells, "cell")}`);
  const longest = Math.max(rows, columns);
  checkLimit(settings, "maxStations", longest, () => `A list has ${plural(longest, "station")}`);
}

function checkLimit(
  settings: Settings,
  limit: LimitName,
  amount: number,
  fact: () => string,
): void {
  if (amount <= settings[limit]) return;
  throw new AtenError("limit_exceeded", `${fact()}, over ${describeLimit(settings, limit)}.`);
}

function hubsOf({ sections, transfers = [] }: Network): Map<string, Hub> {
  const hubs = new Map<string, Hub>();
  const hubAt = (station: string): Hub => {
    const known = hubs.get(station);
    if (known) return known;
    const hub: Hub = { arrivals: 0, departures: 0, rules: 0, lines: new Set(), reach: new Set() };
    hub.reach.add(hub);
    hubs.set(station, hub);
    return hub;
  };
  for (const { line, from, to } of sections) {
    const [start, end] = [hubAt(from), hubAt(to)];
    start.departures++;
    end.arrivals++;
    start.lines.add(line);
    end.lines.add(line);
  }
  for (const { station, toStation = station } of transfers) {
    const hub = hubAt(station);
    hub.rules++;
    hub.reach.add(hubAt(toStation));
  }
  return hubs;
}
