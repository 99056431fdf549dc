import { AtenError, type Network } from "@aten-transit/core";
import { sizeOfTimetable } from "@aten-transit/core/options";
import { formatCount, plural, quote } from "@aten-transit/core/text";
import type { Settings } from "./settings.js";
import { variableOf } from "./variables.js";

/** The limits that always have a value. Those on room depend on the memory there is. */
type LimitName = Exclude<keyof Settings & `max${string}`, "maxStoreBytes" | "maxKeyBytes">;

/** "the limit of 1,000 (ATEN_MAX_JOBS)", for the message that refuses a request. */
export function describeLimit(settings: Settings, limit: LimitName): string {
  return `the limit of ${formatCount(settings[limit])} (${variableOf(limit)})`;
}

interface Traffic {
  arrivals: number;
  departures: number;
}

/** What meets at one station. */
interface Hub extends Traffic {
  rules: number;
  lines: Map<string, Traffic>;
  /** The stations where a change from here can end: this one, and those a walk away. */
  reach: Map<Hub, RuleCounts>;
}

/** The rules from one station to another, by the sides that they name. */
interface RuleCounts {
  fromOnly: number;
  toOnly: number;
  /** The movements that rules naming both sides stand for. */
  both: number;
}

/** Throws `limit_exceeded` for a network that would cost more to expand than the operator allows. */
export function checkNetworkSize(network: Network, settings: Settings): void {
  const check = (limit: LimitName, subject: string, amount: number, noun: string): void =>
    checkLimit(settings, limit, amount, () => `${subject} has ${plural(amount, noun)}`);
  check("maxStations", "The network", network.stations.length, "station");
  check("maxSections", "The network", network.sections.length, "section");
  check("maxRules", "The network", network.transfers?.length ?? 0, "transfer rule");

  // Sections that no rule tells apart are priced together, but a few rules can tell many apart.
  let movements = 0;
  for (const [id, hub] of hubsOf(network)) {
    const station = `Station ${quote(id)}`;
    check("maxStationLines", station, hub.lines.size, "line");
    check("maxStationRules", station, hub.rules, "transfer rule");
    for (const [{ departures }, { fromOnly, toOnly, both }] of hub.reach) {
      movements += hub.arrivals + departures + fromOnly * toOnly + both;
    }
  }
  check("maxMovements", "The network", movements, "possible movement");
  if (!network.timetable) return;
  const { calls, changes } = sizeOfTimetable(network.timetable);
  check("maxCalls", "The timetable", calls, "call");
  check("maxMovements", "The timetable", changes, "possible movement");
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
    const hub: Hub = { arrivals: 0, departures: 0, rules: 0, lines: new Map(), reach: new Map() };
    hub.reach.set(hub, { fromOnly: 0, toOnly: 0, both: 0 });
    hubs.set(station, hub);
    return hub;
  };
  const count = (hub: Hub, line: string, side: keyof Traffic): void => {
    const traffic = hub.lines.get(line) ?? { arrivals: 0, departures: 0 };
    hub.lines.set(line, traffic);
    traffic[side]++;
    hub[side]++;
  };
  for (const { line, from, to } of sections) {
    count(hubAt(from), line, "departures");
    count(hubAt(to), line, "arrivals");
  }
  for (const rule of transfers) {
    const [from, to] = [hubAt(rule.station), hubAt(rule.toStation ?? rule.station)];
    const named = (hub: Hub, side: keyof Traffic, line?: string, direction?: string): number =>
      line === undefined ? 0 : direction === undefined ? (hub.lines.get(line)?.[side] ?? 0) : 1;
    const arrivals = named(from, "arrivals", rule.fromLine, rule.fromDirection);
    const departures = named(to, "departures", rule.toLine, rule.toDirection);
    const counts = from.reach.get(to) ?? { fromOnly: 0, toOnly: 0, both: 0 };
    from.reach.set(to, counts);
    from.rules++;
    counts.both += arrivals * departures;
    if (rule.toLine === undefined) counts.fromOnly += arrivals;
    if (rule.fromLine === undefined) counts.toOnly += departures;
  }
  return hubs;
}
