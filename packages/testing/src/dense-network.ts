import type { Network, Rule, Section } from "./network.js";
import { Random } from "./random.js";

const DEFAULT_SECONDS = 120;

/**
 * A few stations that many lines share, as on a bus corridor or a railway with many stopping
 * patterns. Its rules are of every kind, and both cheaper and dearer than the default.
 */
export function denseNetwork(seed: number): Network {
  const random = new Random(seed);
  const ids = Array.from({ length: random.between(3, 7) }, (_, index) => `S${index}`);
  const lines = Array.from({ length: random.between(8, 20) }, (_, index) => ({ id: `L${index}` }));
  const oddity = random.pick([0, 0.1, 0.25]);
  const sections = lines.flatMap(({ id: line }) => {
    const stops = random.sample(ids, random.between(2, 4));
    const hops = stops.slice(1).map((stop, at) => [stops[at], stop]);
    // Several spokes from one station, all in one direction.
    if (random.chance(oddity)) for (const spoke of stops.slice(2)) hops.push([stops[0], spoke]);
    const headway = 60 * random.between(0, 12);
    const section = (direction: string, from: string, to: string): Section => ({
      ...{ line, direction, from, to, headway },
      seconds: 60 * random.between(random.chance(oddity) ? 0 : 1, 12),
      ...(random.chance(oddity) && { noBoarding: true }),
      ...(random.chance(oddity) && { noAlighting: true }),
    });
    const back = random.chance(0.3) ? [] : hops.map(([from, to]) => section("down", to, from));
    return [...hops.map(([from, to]) => section("up", from, to)), ...back];
  });

  const namesLine = random.pick([0.5, 0.8, 1]);
  const walkShare = random.pick([0, 0.1, 0.4]);
  const randomRule = (): Rule => {
    const off = random.pick(sections);
    const here = sections.filter(({ from }) => from === off.to);
    const on = random.pick(here.length === 0 || random.chance(walkShare) ? sections : here);
    const rule: Rule = { station: off.to, toStation: on.from };
    if (random.chance(namesLine)) rule.fromLine = off.line;
    if (random.chance(namesLine)) rule.toLine = on.line;
    if (rule.fromLine && random.chance(0.5)) rule.fromDirection = off.direction;
    if (rule.toLine && random.chance(0.5)) rule.toDirection = on.direction;
    if (rule.fromLine && rule.toLine && random.chance(0.2)) rule.stayOnBoard = true;
    if (random.chance(0.15)) return { ...rule, forbidden: true };
    return { ...rule, seconds: random.pick([0, 30, 60, DEFAULT_SECONDS, 180, 300, 900]) };
  };
  return {
    formatVersion: 1,
    stations: ids.map((id) => ({ id })),
    lines,
    sections: random.sample(sections, sections.length),
    transfers: Array.from({ length: random.pick([0, 10, 60, 200]) }, randomRule),
  };
}
