import { groupBy, sum } from "../collections.js";
import { quote } from "../errors.js";
import type { Section } from "../model.js";
import { type Hop, lastOf, type Pattern, partsOf, trainsOf } from "../pooling/patterns.js";
import { ANY, type Route } from "../pooling/stored.js";
import { dwellIn, sectionsOf, type Track } from "../pooling/tracks.js";
import { type Draft, NotAnEditOfTrips } from "./draft.js";

/** A row that replaces a section, and the trains that it speaks of. */
interface Replacement {
  row: Section;
  track: Track;
  step: number;
  hops: Hop[];
}

/** Retimes the trains of the sections that the rows replace, and runs trains over the new ones. */
export function setSections(draft: Draft, rows: Section[]): void {
  const replacements: Replacement[] = [];
  const added: Section[] = [];
  for (const row of rows) {
    const replacement = replacementBy(draft, row);
    if (replacement) replacements.push(replacement);
    else added.push(row);
  }
  // A row for one route has its way before a row for a common line that the route is part of.
  const settled = new Set<Hop>();
  for (const replacement of replacements.sort((a, b) => a.hops.length - b.hops.length)) {
    retime(draft, replacement, settled);
  }
  for (const run of groupBy(added, ({ line, direction }) =>
    JSON.stringify([line, direction]),
  ).values()) {
    for (const chain of chainsOf(run)) addChain(draft, chain);
  }
}

function replacementBy(draft: Draft, row: Section): Replacement | undefined {
  const [from, to] = [draft.station(row.from), draft.station(row.to)];
  for (const track of draft.tracks(row.line, row.direction)) {
    const step = track.steps.findIndex(([hop]) => hop.from === from && hop.to === to);
    const hops = track.steps[step]?.filter(({ route }) =>
      [track.line, route.line].includes(row.line),
    );
    if (hops?.length > 0) return { row, track, step, hops };
  }
  return undefined;
}

/** What a row leaves as it was is not touched, so trains that differ in it go on differing. */
function retime(draft: Draft, { row, track, step, hops }: Replacement, settled: Set<Hop>): void {
  const before = sectionsOf(track, draft.service)[step];
  const isWhole = hops.length === track.steps[step].length;
  const firstOf = (hop: Hop): Hop => draft.copyOf(partsOf(hop)[0]);
  const free = hops.filter((hop) => !settled.has(firstOf(hop)));
  const fixedTrains = trainsOf(hops.map(firstOf).filter((hop) => settled.has(hop)));
  const wanted = Math.max(0, trainsFor(draft, row) - fixedTrains);
  const running = trainsOf(free.map(firstOf));
  const standing = dwellIn(track, step);
  for (const hop of free) {
    const parts = partsOf(hop).map((part) => draft.copyOf(part));
    const [first] = parts;
    if (!isWhole || row.seconds !== before.seconds) {
      if (standing > row.seconds) first.dwell = 0;
      const seconds = standing > row.seconds ? row.seconds : row.seconds - standing;
      const factor = hop.seconds > 0 ? seconds / hop.seconds : 0;
      for (const part of parts.slice(1)) {
        part.seconds *= factor;
        part.dwell *= factor;
      }
      const rest = sum(parts.slice(1), (part) => part.seconds + part.dwell);
      first.seconds = Math.max(0, seconds - rest);
    }
    if (!isWhole || row.headway !== before.headway) {
      if (running > 0) multiplyTrains(first, wanted / running);
      else first.trains = wanted / free.length;
    }
    first.canBoard = !row.noBoarding;
    lastOf(parts).canAlight = !row.noAlighting;
    settled.add(first);
  }
}

export function multiplyTrains(hop: Hop, factor: number): void {
  hop.trains *= factor;
  hop.twins = hop.twins.map(({ id, trains }) => ({ id, trains: trains * factor }));
}

/** No headway means no wait, and so does a train every second. */
function trainsFor({ service }: Draft, { headway = 1 }: Section): number {
  return service.windowSeconds / Math.max(1, headway);
}

/** The sections of one line and direction, as runs from end to end, or once round a ring. */
function chainsOf(rows: Section[]): Section[][] {
  const leaving = new Map(rows.map((row) => [row.from, row]));
  const reached = new Set(rows.map(({ to }) => to));
  if (Math.min(leaving.size, reached.size) < rows.length) throw notTrips(rows[0], "fork or join");
  const chains: Section[][] = [];
  for (const first of [...rows.filter(({ from }) => !reached.has(from)), ...rows]) {
    const chain: Section[] = [];
    for (let row = leaving.get(first.from); row; row = leaving.get(row.to)) {
      leaving.delete(row.from);
      chain.push(row);
    }
    if (chain.length > 0) chains.push(chain);
  }
  return chains;
}

/** New trains, unless the chain carries on from an end of a direction that the line has. */
function addChain(draft: Draft, chain: Section[]): void {
  const [{ line, direction }] = chain;
  const { patterns, routes } = draft.service;
  const hopsOf = (route: Route, share: number): Hop[] =>
    chain.map((row) => ({
      route,
      from: draft.station(row.from),
      to: draft.station(row.to),
      fromPlatform: ANY,
      toPlatform: ANY,
      canBoard: !row.noBoarding,
      canAlight: !row.noAlighting,
      trains: share * trainsFor(draft, row),
      seconds: row.seconds,
      dwell: 0,
      twins: [],
    }));
  const [start, end] = [draft.station(chain[0].from), draft.station(lastOf(chain).to)];

  const track = draft.tracks(line, direction).find((one) => one.line === line);
  const passed = new Set(track?.steps.flatMap(([{ from, to }]) => [from, to]));
  const met = [start, ...chain.map(({ to }) => draft.station(to))].filter((at) => passed.has(at));
  if (track === undefined || met.length === 0) {
    const members = draft.routes(line);
    if (new Set(members.map((route) => route.line)).size > 1)
      throw notTrips(chain[0], "are on a common line");
    if (members.length === 0) routes.push({ id: line, name: line, line });
    const route = members[0] ?? lastOf(routes);
    const pattern: Pattern = { route, direction, hops: hopsOf(route, 1), onward: new Map() };
    if (start === end) pattern.onward.set(pattern, 0);
    patterns.push(pattern);
    return;
  }

  const isAfter = start === lastOf(track.steps)[0].to;
  const isAtEnd = met.length === 1 && (isAfter || end === track.steps[0][0].from);
  const outermost = new Set(
    (isAfter ? lastOf(track.steps) : track.steps[0]).map((hop) => draft.copyOf(hop)),
  );
  const endOf = ({ hops }: Pattern): Hop => (isAfter ? lastOf(hops) : hops[0]);
  const extended = patterns.filter((pattern) => outermost.has(endOf(pattern)));
  const goesOn = (pattern: Pattern): boolean =>
    isAfter ? pattern.onward.size > 0 : patterns.some(({ onward }) => onward.has(pattern));
  if (!isAtEnd || extended.length < outermost.size || extended.some(goesOn)) {
    throw notTrips(chain[0], "branch off where its trains run on");
  }
  const trains = sum(extended, (pattern) => endOf(pattern).trains);
  for (const pattern of extended) {
    const joint = endOf(pattern);
    const hops = hopsOf(pattern.route, trains > 0 ? joint.trains / trains : 1 / extended.length);
    if (isAfter) hops[0].fromPlatform = joint.toPlatform;
    else lastOf(hops).toPlatform = joint.fromPlatform;
    pattern.hops = isAfter ? [...pattern.hops, ...hops] : [...hops, ...pattern.hops];
    pattern.direction = direction;
  }
}

function notTrips({ line, direction }: Section, fault: string): NotAnEditOfTrips {
  const which = `The new sections of line ${quote(line)}, direction ${quote(direction)},`;
  return new NotAnEditOfTrips(`${which} ${fault}, so they do not say which trips change`);
}
