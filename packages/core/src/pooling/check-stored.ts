import { type Problem, quote } from "../errors.js";
import { type Check, is, listOf, record, tuple } from "../shapes.js";
import { isRow } from "../validate.js";
import { ANY, NOT_ALLOWED, type StoppingPatterns, type StoredPattern } from "./stored.js";

/** Every fault in a network's `stoppingPatterns`, each with its place. */
export function checkStoppingPatterns(value: unknown): Problem[] {
  const path = ["stoppingPatterns"];
  if (!isRow(value)) return is("an object", isRow)(value, path);
  if (typeof value.version === "number" && value.version > 1) {
    const message = `${quote(value.version)} is newer than this release reads (1); upgrade it`;
    return [{ path: [...path, "version"], message }];
  }
  const problems = shapeOf(value)(value, path);
  if (problems.length > 0) return problems;
  return (value as unknown as StoppingPatterns).patterns.flatMap((pattern, at) =>
    fitsItsHops(pattern)
      ? []
      : { path: [...path, "patterns", at], message: "its lists do not fit its stations" },
  );
}

function shapeOf(value: Record<string, unknown>): Check {
  const within = (expected: string, least: number, end = Number.POSITIVE_INFINITY): Check =>
    is(expected, (at) => Number.isInteger(at) && Number(at) >= least && Number(at) < end);
  const placeIn = (list: string, least = 0): Check =>
    within(`a place in ${list}`, least, Array.isArray(value[list]) ? value[list].length : 0);
  const either =
    (one: Check, many: Check): Check =>
    (item, path) =>
      (Array.isArray(item) ? many : one)(item, path);
  const orNone =
    (check: Check): Check =>
    (item, path) =>
      item === undefined || item === null ? [] : check(item, path);

  const text = is("text", (item) => typeof item === "string");
  const amount = is("a number, 0 or more", (item) => Number.isFinite(item) && Number(item) >= 0);
  const degrees = orNone(is("degrees", Number.isFinite));
  const whole = within("a whole number", 0);
  const seconds = within("whole seconds", NOT_ALLOWED);
  const time = orNone(seconds);
  const platform = within("a platform", ANY);
  const [station, route] = [placeIn("stations"), placeIn("routes")];
  const anyRoute = placeIn("routes", ANY);
  const side = record({ routes: listOf(route), neighbours: listOf(station) }, ["routes"]);
  const pattern = {
    route,
    direction: text,
    stations: listOf(station),
    platforms: listOf(platform),
    trains: either(amount, listOf(amount)),
    seconds: listOf(amount),
    dwells: listOf(amount),
    noBoarding: listOf(whole),
    noAlighting: listOf(whole),
    twins: listOf(tuple(whole, whole, amount)),
    onward: listOf(tuple(placeIn("patterns"), amount)),
  };
  const platformChanges = {
    from: station,
    to: station,
    seconds: either(time, listOf(listOf(time))),
    byRoute: listOf(tuple(platform, platform, anyRoute, anyRoute, time)),
    isEstimated: is("true or false", (item) => typeof item === "boolean"),
  };
  const names = { id: text, name: text, longName: text, line: text, color: text };
  const required = {
    version: is("1", (item) => item === 1),
    window: text,
    windowSeconds: within("whole seconds, above 0", 1),
    defaultTransferSeconds: whole,
    stations: listOf(tuple(text, text, degrees, degrees)),
    routes: listOf(record(names, ["id", "name", "line"])),
    patterns: listOf(record(pattern, ["route", "stations", "trains", "seconds"])),
    changes: listOf(tuple(station, station, time)),
    platformChanges: listOf(record(platformChanges, ["from", "to", "seconds"])),
  };
  const rule = { from: station, to: station, arriving: side, leaving: side, seconds };
  const rules = listOf(record(rule, ["from", "to", "seconds"]));
  return record({ ...required, rules, closed: listOf(station) }, Object.keys(required));
}

function fitsItsHops(pattern: StoredPattern): boolean {
  const { stations, platforms, noBoarding = [], noAlighting = [], twins = [] } = pattern;
  const hops = stations.length - 1;
  return (
    hops > 0 &&
    stations.every((station, at) => station !== stations[at + 1]) &&
    [pattern.seconds, pattern.trains, pattern.dwells].every(
      (list) => !Array.isArray(list) || list.length === hops,
    ) &&
    (platforms === undefined || platforms.length === 2 * hops) &&
    [...noBoarding, ...noAlighting, ...twins.map(([at]) => at)].every((at) => at < hops)
  );
}
