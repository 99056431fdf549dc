import { UNREACHABLE } from "./index.js";

/** Sections both ways along `stations`, `up` in the order given. */
export function twoWay(line, stations, seconds, extra = {}) {
  return stations.slice(1).flatMap((to, at) => [
    { line, direction: "up", from: stations[at], to, seconds, ...extra },
    { line, direction: "down", from: to, to: stations[at], seconds, ...extra },
  ]);
}

/** A network with the stations and lines that its sections name. */
export function networkOf(sections, rest = {}) {
  const ids = (names) => [...new Set(names)].map((id) => ({ id }));
  return {
    formatVersion: 1,
    stations: ids(sections.flatMap(({ from, to }) => [from, to])),
    lines: ids(sections.map(({ line }) => line)),
    sections,
    ...rest,
  };
}

/**
 *           N
 *           |  blue, 200 s a hop, every 600 s
 *     W --- X --- E    red, 100 s a hop, every 300 s
 *           |
 *           S          Changing at X takes 45 s.
 */
export function crossing() {
  return networkOf(
    [
      ...twoWay("red", ["W", "X", "E"], 100, { headway: 300 }),
      ...twoWay("blue", ["N", "X", "S"], 200, { headway: 600 }),
    ],
    { transfers: [{ station: "X", seconds: 45 }] },
  );
}

/** One measure of the oracle's answers, laid out as a matrix is. */
export function cellsOf(answers, measure = "seconds") {
  return Uint32Array.from(answers.flat(), (answer) => answer?.[measure] ?? UNREACHABLE);
}

export function seeds(count, first = 1) {
  return Array.from({ length: count }, (_, index) => first + index);
}
