import type { Network, Rule, Section } from "./network.js";
import { Random } from "./random.js";

/**
 * A small awkward network: rings, forks, one-way stretches, skipped stops, flags, forbidden changes,
 * walks, through running, zero times and many ties. How awkward varies with the seed, because the
 * compact station forms only survive in the tamer ones.
 */
export function randomNetwork(seed: number): Network {
  const random = new Random(seed);
  const oddity = random.pick([0, 0.05, 0.15, 0.3]);
  const unit = random.pick([1, 1, 30, 30, 60, 4000]);
  const mostUnits = unit === 1 ? 300 : random.pick([2, 5, 10]);
  const time = (): number => (random.chance(oddity / 2) ? 0 : unit * random.between(1, mostUnits));
  const ids = Array.from({ length: random.between(2, 14) }, (_, index) => `S${index}`);
  const lines = Array.from({ length: random.between(1, 5) }, (_, index) => ({ id: `L${index}` }));

  const byKey = new Map<string, Section>();
  for (const { id: line } of lines) {
    const headway = random.chance(0.8) ? 2 * time() + random.between(0, 1) : undefined;
    const add = (direction: string, from: string, to: string): void => {
      if (from === to) return;
      byKey.set(`${line} ${direction} ${from} ${to}`, {
        line,
        direction,
        from,
        to,
        seconds: time(),
        ...(headway !== undefined && { headway: random.chance(oddity) ? time() : headway }),
        ...(random.chance(oddity / 2) && { noBoarding: true }),
        ...(random.chance(oddity / 2) && { noAlighting: true }),
      });
    };
    const stops = random.sample(ids, random.between(2, 7));
    const hops = stops.slice(1).map((stop, at) => [stops[at], stop]);
    if (random.chance(0.2)) hops.push([stops[stops.length - 1], stops[0]]);
    while (random.chance(oddity * 2)) hops.push([random.pick(stops), random.pick(ids)]);
    const oneWay = random.chance(oddity);
    for (const [from, to] of hops) {
      add("up", from, to);
      if (!oneWay && !random.chance(oddity / 2)) add("down", to, from);
    }
  }
  const sections = [...byKey.values()];

  const randomRule = (): Rule => {
    const off = random.pick(sections);
    const nearby = sections.filter((section) => section.from === off.to);
    const on = random.pick(nearby.length > 0 && !random.chance(0.05 + oddity) ? nearby : sections);
    const rule: Rule = { station: random.chance(oddity / 3) ? random.pick(ids) : off.to };
    if (on.from !== rule.station || random.chance(0.1)) rule.toStation = on.from;
    if (random.chance(0.7)) rule.fromLine = off.line;
    if (random.chance(0.7)) rule.toLine = on.line;
    if (rule.fromLine && random.chance(0.4)) rule.fromDirection = off.direction;
    if (rule.toLine && random.chance(0.4)) rule.toDirection = on.direction;
    if (rule.fromLine && rule.toLine && random.chance(oddity)) rule.stayOnBoard = true;
    return random.chance(oddity) ? { ...rule, forbidden: true } : { ...rule, seconds: time() };
  };
  return {
    formatVersion: 1,
    ...(random.chance(0.7) && { defaultTransferSeconds: time() }),
    stations: ids.map((id) => ({ id })),
    lines,
    sections: random.sample(sections, sections.length),
    transfers: Array.from({ length: random.between(0, sections.length) }, randomRule),
  };
}
