import { obtain } from "../collections.js";
import { platformsServed, type Service } from "./patterns.js";
import {
  ANY,
  type ChangeSeconds,
  NOT_ALLOWED,
  type PlatformChanges,
  type RouteRule,
  type RuleSide,
} from "./stored.js";

export const FORBIDDEN = Number.POSITIVE_INFINITY;

/** All that prices going from one station to another, or changing inside one. */
export interface Link extends PlatformChanges {
  rules: RouteRule[];
}

/** One end of a change. Its route is `ANY` where a journey starts or ends on foot. */
export interface End {
  platform: number;
  route: number;
  /** The train's stop before, or its next. */
  neighbour: number;
}

/** Seconds, `FORBIDDEN`, or undefined where nothing leads from one end to the other. */
export type ChangeTime = (from: End, to: End) => number | undefined;

export function linksOf(service: Service): Link[] {
  const links = new Map<string, Link>();
  const linkOf = (from: number, to: number): Link =>
    obtain(links, `${from} ${to}`, () => {
      return { from, to, seconds: from === to ? service.defaultTransferSeconds : null, rules: [] };
    });
  for (const [from, to, seconds] of service.changes) linkOf(from, to).seconds = seconds;
  for (const table of service.platformChanges) Object.assign(linkOf(table.from, table.to), table);
  for (const rule of service.rules ?? []) linkOf(rule.from, rule.to).rules.push(rule);
  return [...links.values()].sort((a, b) => a.from - b.from || a.to - b.to);
}

export function isUniform({ seconds, byRoute = [], rules }: Link): boolean {
  return !Array.isArray(seconds) && byRoute.length + rules.length === 0;
}

/** The stations where a change is forbidden to some of the trains, and perhaps not to others. */
export function restrictedStations(service: Service, links: Link[]): Set<number> {
  const served = platformsServed(service);
  const running = new Set(service.patterns.map(({ route }) => route));
  const runs = (route: number): boolean => route === ANY || running.has(service.routes[route]);
  const forbids = ({ from, to, seconds, byRoute = [], rules }: Link): boolean => {
    const areServed = (a: number, b: number): boolean =>
      Boolean(served.get(from)?.has(a) && served.get(to)?.has(b));
    const table = Array.isArray(seconds) ? seconds : [];
    return (
      seconds === NOT_ALLOWED ||
      table.some((row, a) => row.some((time, b) => time === NOT_ALLOWED && areServed(a, b))) ||
      byRoute.some(
        ([a, b, arriving, leaving, time]) =>
          time === NOT_ALLOWED && areServed(a, b) && runs(arriving) && runs(leaving),
      ) ||
      rules.some(
        (rule) =>
          rule.seconds === NOT_ALLOWED &&
          [rule.arriving, rule.leaving].every((side) => side?.routes.some(runs) ?? true),
      )
    );
  };
  return new Set(
    links.filter((link) => !isUniform(link) && forbids(link)).flatMap(({ from, to }) => [from, to]),
  );
}

/** Blanks what makes no difference to an end's changes, so that more ends are alike. */
export function simplifier(link: Link, side: "arriving" | "leaving"): (end: End) => End {
  const { byRoute = [] } = link;
  const sides = link.rules.flatMap((rule) => rule[side] ?? []);
  const routes = new Set([
    ...byRoute.map((change) => change[side === "arriving" ? 2 : 3]),
    ...sides.flatMap((named) => named.routes),
  ]);
  const hasDirections = sides.some(({ neighbours }) => neighbours !== undefined);
  return ({ platform, route, neighbour }) => ({
    platform,
    route: routes.has(route) ? route : ANY,
    neighbour: hasDirections && routes.has(route) ? neighbour : ANY,
  });
}

/**
 * As in transfers.txt, what names more routes wins, and among equals the slowest. A scenario's rule
 * replaces the feed's for the same routes, and beats both if it names directions too.
 */
export function changeTimes({ seconds, byRoute = [], rules }: Link): ChangeTime {
  const listed = new Map(byRoute.map((change) => [change.slice(0, 4).join(), change[4]]));
  const timeOf = (time: ChangeSeconds = null): number | undefined =>
    time === NOT_ALLOWED ? FORBIDDEN : (time ?? undefined);
  const byPlatforms = (from: End, to: End): number | undefined =>
    timeOf(Array.isArray(seconds) ? seconds[from.platform]?.[to.platform] : seconds);
  if (listed.size + rules.length === 0) return byPlatforms;

  const directionsIn = ({ arriving, leaving }: RouteRule): number =>
    Number(arriving?.neighbours !== undefined) + Number(leaving?.neighbours !== undefined);
  return (from, to) => {
    const matching = rules.filter(
      (rule) => takesIn(rule.arriving, from) && takesIn(rule.leaving, to),
    );
    const naming = (arriving: boolean, leaving: boolean): { time: number; rank: number }[] => {
      const own = matching.filter(
        (rule) => !rule.arriving !== arriving && !rule.leaving !== leaving,
      );
      if (own.length > 0) {
        return own.map((rule) => ({ time: timeOf(rule.seconds) ?? 0, rank: directionsIn(rule) }));
      }
      if ((arriving && from.route === ANY) || (leaving && to.route === ANY)) return [];
      const routes = [arriving ? from.route : ANY, leaving ? to.route : ANY];
      const time = timeOf(listed.get([from.platform, to.platform, ...routes].join()));
      return time === undefined ? [] : [{ time, rank: 0 }];
    };
    const both = naming(true, true);
    const best = both.length > 0 ? both : [...naming(true, false), ...naming(false, true)];
    return (
      best.sort((a, b) => b.rank - a.rank || b.time - a.time)[0]?.time ?? byPlatforms(from, to)
    );
  };
}

/** Whether a side of a rule holds for a train. One that names no line holds for all. */
export function takesIn(side: RuleSide | undefined, end: Omit<End, "platform">): boolean {
  if (side === undefined) return true;
  return side.routes.includes(end.route) && (side.neighbours?.includes(end.neighbour) ?? true);
}
