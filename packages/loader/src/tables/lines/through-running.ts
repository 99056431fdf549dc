import type { TransferRule } from "@aten-transit/core";
import { compareNames, obtain } from "../../collections.js";
import { keyOf } from "../hops.js";
import { chainFrom, type Geography, type Junction, readJunction, type Track } from "./junctions.js";

/** How trains run over a line that was given as unordered pairs. */
export interface Running {
  /** The direction of each hop, by `keyOf(from, to)`. */
  directions: Map<string, string>;
  junctions: Map<string, Junction>;
  /** Where trains run through although the direction changes. */
  throughRuns: Required<Pick<TransferRule, "station" | "fromDirection" | "toDirection">>[];
}

/** Beyond these, the rows are a graph and not a railway line. */
const MOST_JUNCTIONS = 200;
const MOST_ARMS = 12;

/**
 * Labels a line's hops so that riders stay on where trains run through its junctions, and change
 * where they do not. The pairs as written decide only which way is called `up`. Undefined if the
 * line is too tangled to have a trunk.
 */
export function planRunning(
  pairs: { from: string; to: string }[],
  geography: Geography,
  nameOf: (station: string) => string,
): Running | undefined {
  const track: Track = new Map();
  for (const { from, to } of pairs) {
    obtain(track, from, () => []).push(to);
    obtain(track, to, () => []).push(from);
  }
  const forks = [...track].filter(([, arms]) => arms.length > 2);
  if (forks.length > MOST_JUNCTIONS || forks.some(([, arms]) => arms.length > MOST_ARMS)) {
    return undefined;
  }
  for (const [, arms] of forks) arms.sort(compareNames);
  const junctions = new Map(forks.map(([at]) => [at, readJunction(track, at, geography)]));

  const directions = new Map<string, string>();
  const runsThrough = (a: string, at: string, b: string): boolean =>
    !junctions.get(at)?.sides.some((side) => side.includes(a) && side.includes(b));
  /** Whether leaving `at` for `arm` in this direction lets riders stay on just where they should. */
  const fits = (at: string, arm: string, direction: string): boolean =>
    (track.get(at) ?? []).every((other) => {
      const arriving = directions.get(keyOf(other, at));
      if (arriving !== "up" && arriving !== "down") return true;
      return (arriving === direction) === runsThrough(other, at, arm);
    });
  const label = (chain: string[]): void => {
    const back = chain.toReversed();
    const isBalloon = chain[0] === back[0] && !runsThrough(back[1], chain[0], chain[1]);
    const plain = [
      ["up", "down"],
      ["down", "up"],
    ].find(
      ([out, home]) => !isBalloon && fits(chain[0], chain[1], out) && fits(back[0], back[1], home),
    );
    // No pair of labels can serve a triangle, a turning loop or a ring's spur, so those get their own.
    const [out, home] =
      plain ?? [chain, back].map(([start, next]) => `${nameOf(start)} to ${nameOf(next)}`);
    for (let index = 1; index < chain.length; index++) {
      directions.set(keyOf(chain[index - 1], chain[index]), out);
      directions.set(keyOf(chain[index], chain[index - 1]), home);
    }
  };

  for (const { from, to } of pairs) {
    if (directions.has(keyOf(from, to))) continue;
    const [start, next] = chainFrom(track, to, from).reverse();
    // Round a plain ring, that walk ends where it began.
    const queue = [track.get(start)?.length === 2 ? [from, to] : [start, next]];
    for (const [at, arm] of queue) {
      if (directions.has(keyOf(at, arm))) continue;
      const chain = chainFrom(track, at, arm);
      label(chain);
      for (const end of [chain[chain.length - 1], at]) {
        for (const other of junctions.get(end)?.sides.flat() ?? []) queue.push([end, other]);
      }
    }
  }

  const throughRuns = new Map<string, Running["throughRuns"][number]>();
  for (const [station, arms] of forks) {
    for (const [a, b] of arms.flatMap((arm) => arms.map((other) => [arm, other]))) {
      const fromDirection = directions.get(keyOf(a, station)) ?? "";
      const toDirection = directions.get(keyOf(station, b)) ?? "";
      if (fromDirection === toDirection || !runsThrough(a, station, b)) continue;
      throughRuns.set(keyOf(station, fromDirection, toDirection), {
        station,
        fromDirection,
        toDirection,
      });
    }
  }
  return { directions, junctions, throughRuns: [...throughRuns.values()] };
}
