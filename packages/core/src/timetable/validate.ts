import { type Problem, quote } from "../errors.js";
import { LONGEST_TIME, type Timetable } from "./model.js";

type Path = Problem["path"];
/** Gives the problems with a value, or nothing. It is told no path, as most values have none. */
type Check = (value: unknown) => Problem[] | undefined;

const MOST_PROBLEMS = 100;

function is(expected: string, test: (value: unknown) => boolean): Check {
  return (value) =>
    test(value)
      ? undefined
      : [{ path: [], message: `expected ${expected}, found ${quote(value)}` }];
}

function whole(least: number, most: number, what = "a whole number"): Check {
  return is(
    `${what} from ${least} to ${most}`,
    (value) => Number.isInteger(value) && Number(value) >= least && Number(value) <= most,
  );
}

function under(key: Path[number], problems: Problem[]): Problem[] {
  return problems.map(({ path, message }) => ({ path: [key, ...path], message }));
}

function listOf(check: Check | Check[]): Check {
  const isTuple = Array.isArray(check);
  const isList = is(
    isTuple ? `a list of ${check.length} numbers` : "a list",
    (value) => Array.isArray(value) && (!isTuple || value.length === check.length),
  );
  return (value) => {
    let problems = isList(value);
    if (problems) return problems;
    const items = value as unknown[];
    for (let at = 0; at < items.length && (problems?.length ?? 0) < MOST_PROBLEMS; at++) {
      const found = (isTuple ? check[at] : check)(items[at]);
      if (found) problems = [...(problems ?? []), ...under(at, found)];
    }
    return problems;
  };
}

function rowOf(required: Record<string, Check>, optional: Record<string, Check> = {}): Check {
  const checks = new Map(Object.entries({ ...required, ...optional }));
  const isObject = is("an object", (value) => Object(value) === value && !Array.isArray(value));
  const unknownKey = [
    { path: [], message: `unknown key; expected ${[...checks.keys()].join(", ")}` },
  ];
  return (value) => {
    let problems = isObject(value);
    if (problems) return problems;
    const row = value as Record<string, unknown>;
    const note = (key: string, found?: Problem[]): void => {
      if (found) problems = [...(problems ?? []), ...under(key, found)];
    };
    for (const key in required) if (row[key] === undefined) note(key, required[key](undefined));
    for (const key in row) {
      const check = checks.get(key);
      if (row[key] !== undefined) note(key, check ? check(row[key]) : unknownKey);
    }
    return problems;
  };
}

/** Every fault of a network's `timetable`. `hasStation` tells the ids of the network's stations. */
export function timetableProblems(value: unknown, hasStation: (id: unknown) => boolean): Problem[] {
  const file = (value ?? {}) as Record<string, unknown>;
  if (typeof file.version === "number" && file.version > 1) {
    const message = `${file.version} is newer than this release reads (1); upgrade it`;
    return [{ path: ["timetable", "version"], message }];
  }
  const problems = shapeOf(file, hasStation)(value) ?? mismatches(value as Timetable);
  return under("timetable", problems);
}

function shapeOf(file: Record<string, unknown>, hasStation: (id: unknown) => boolean): Check {
  const placeIn = (table: string): Check => {
    const rows = file[table];
    const last = Array.isArray(rows) ? rows.length - 1 : Number.MAX_SAFE_INTEGER;
    return whole(0, last, `a place in ${table},`);
  };
  const [route, platform, trip] = ["routes", "platforms", "trips"].map(placeIn);
  const text = is("text", (value) => typeof value === "string");
  const seconds = whole(0, LONGEST_TIME, "whole seconds");
  const time = whole(-LONGEST_TIME, LONGEST_TIME, "whole seconds");
  const place = whole(0, 2 ** 31 - 1);
  const calls = listOf(place);
  return rowOf(
    {
      version: is("1", (value) => value === 1),
      date: is("a date as YYYY-MM-DD", (date) => /^\d{4}-\d\d-\d\d$/.test(String(date))),
      end: seconds,
      routes: listOf(rowOf({ id: text, name: text }, { longName: text, line: text })),
      platforms: listOf(
        rowOf(
          { id: text, station: is("a station's id", hasStation) },
          { code: text, walks: listOf(listOf([platform, seconds])) },
        ),
      ),
      patterns: listOf(
        rowOf(
          { route, platforms: listOf(platform) },
          { headsign: text, noBoarding: calls, noAlighting: calls, closedHops: calls },
        ),
      ),
      timings: listOf(rowOf({ hops: listOf(seconds) }, { dwells: listOf(seconds) })),
      trips: listOf(
        rowOf({
          id: text,
          pattern: placeIn("patterns"),
          timing: placeIn("timings"),
          starts: listOf(time),
        }),
      ),
    },
    {
      clockChanges: listOf(rowOf({ at: time, ahead: time })),
      rules: listOf(
        rowOf(
          { from: platform, to: platform },
          {
            ...{ fromRoute: route, toRoute: route, fromTrip: trip, toTrip: trip, seconds },
            timed: is("true or false", (value) => typeof value === "boolean"),
          },
        ),
      ),
      continuations: listOf(listOf([trip, place, trip, place])),
      outdatedBy: listOf(text),
    },
  );
}

/** What is wrong between the rows of a timetable that has the right shape. */
function mismatches({ patterns, timings, trips, continuations = [] }: Timetable): Problem[] {
  const problems: Problem[] = [];
  const report = (path: Path, message: string): number => problems.push({ path, message });
  for (const [row, pattern] of patterns.entries()) {
    const { length } = pattern.platforms;
    if (length < 2) report(["patterns", row, "platforms"], `expected 2 or more, found ${length}`);
    for (const key of ["noBoarding", "noAlighting", "closedHops"] as const) {
      const beyond = pattern[key]?.find((call) => call >= length);
      if (beyond) report(["patterns", row, key], `${beyond} is beyond its ${length} platforms`);
    }
  }
  const durations = timings.map(({ hops, dwells }, row) => {
    if (dwells && dwells.length !== hops.length) {
      report(["timings", row, "dwells"], `expected ${hops.length} times, found ${dwells.length}`);
    }
    const total = hops.reduce((sum, hop, at) => sum + hop + (dwells?.[at] ?? 0), 0);
    if (total > LONGEST_TIME) report(["timings", row], `${total} s is more than ${LONGEST_TIME}`);
    return total;
  });
  for (const [row, { pattern, timing }] of trips.entries()) {
    const [needed, found] = [patterns[pattern].platforms.length - 1, timings[timing].hops.length];
    if (needed === found) continue;
    report(["trips", row, "timing"], `its pattern has ${needed} hops, but this has ${found}`);
  }
  for (const [row, [from, fromStart, to, toStart]] of continuations.entries()) {
    const gap =
      trips[to].starts[toStart] - trips[from].starts[fromStart] - durations[trips[from].timing];
    if (Number.isNaN(gap)) report(["continuations", row], "it names a start that its trip lacks");
    else if (gap < 0) report(["continuations", row], `the second trip starts ${-gap} s too early`);
  }
  return problems;
}
