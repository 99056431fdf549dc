import type { Network, Section } from "./network.js";
import { winner } from "./oracle.js";

/**
 * The seconds from one station to each of them, or null, with every boarding's wait. It tries each
 * pair of sections as the definition of a journey does, but in Dijkstra's order, so that it can
 * check a few rows of a network far too large for `bruteForce`.
 */
export function plainSearch(network: Network, origin: string): (number | null)[] {
  const { sections, stations, transfers = [], defaultTransferSeconds = 120 } = network;
  const leaving = listBy(sections, ({ from }) => from);
  const rulesAt = listBy(transfers, ({ station }) => station);
  const arrival = new Map<Section, number>();
  const atStation = new Map([[origin, 0]]);
  const byTime = new Map<number, Section[]>();
  let latest = 0;

  const reach = (section: Section, start: number): void => {
    const time = start + section.seconds;
    if (time >= (arrival.get(section) ?? Number.POSITIVE_INFINITY)) return;
    arrival.set(section, time);
    if (!byTime.get(time)?.push(section)) byTime.set(time, [section]);
    latest = Math.max(latest, time);
  };

  /** Tries every way on for a rider who is at `here` at `now`, on `off` or at the origin. */
  const goOn = (here: string, now: number, off?: Section): void => {
    const mine = (rulesAt.get(here) ?? []).filter(
      (rule) => agrees(rule.fromLine, off?.line) && agrees(rule.fromDirection, off?.direction),
    );
    const byTarget = listBy(mine, ({ toStation = here }) => toStation);
    for (const there of new Set([here, ...byTarget.keys()])) {
      const byLine = listBy(byTarget.get(there) ?? [], ({ toLine }) => toLine);
      const general = byLine.get(undefined) ?? [];
      const isHere = there === here;
      const lastWalk = isHere ? 0 : winner(general)?.seconds;
      if (lastWalk !== undefined && !off?.noAlighting) {
        atStation.set(there, Math.min(now + lastWalk, atStation.get(there) ?? now + lastWalk));
      }
      for (const on of leaving.get(there) ?? []) {
        if (now + on.seconds >= (arrival.get(on) ?? Number.POSITIVE_INFINITY)) continue;
        const named = (byLine.get(on.line) ?? []).filter((one) =>
          agrees(one.toDirection, on.direction),
        );
        const rule = winner([...general, ...named]);
        if (isHere && off?.line === on.line && off.direction === on.direction) reach(on, now);
        else if (rule?.stayOnBoard && rule.seconds !== undefined) reach(on, now + rule.seconds);
        else if (!off?.noAlighting && !on.noBoarding) {
          const unruled = isHere ? defaultTransferSeconds : undefined;
          const walk = isHere && !off ? 0 : rule ? rule.seconds : unruled;
          if (walk !== undefined) reach(on, now + walk + Math.floor((on.headway ?? 0) / 2));
        }
      }
    }
  };

  goOn(origin, 0);
  for (let now = 0; now <= latest; now++) {
    // The list grows while it is read, where a hop takes no time.
    for (const section of byTime.get(now) ?? []) {
      if (arrival.get(section) === now) goOn(section.to, now, section);
    }
  }
  return stations.map(({ id }) => atStation.get(id) ?? null);
}

function agrees(named: string | undefined, actual: string | undefined): boolean {
  return named === undefined || named === actual;
}

function listBy<Item, Key>(items: Item[], keyOf: (item: Item) => Key): Map<Key, Item[]> {
  const lists = new Map<Key, Item[]>();
  for (const item of items) if (!lists.get(keyOf(item))?.push(item)) lists.set(keyOf(item), [item]);
  return lists;
}
