import type { Network, Rule, Section, Wait } from "./network.js";

export interface Answer {
  seconds: number;
  transfers: number;
  ride: number;
  wait: number;
  walk: number;
}

export interface OracleOptions {
  wait?: Wait;
  transferPenalty?: number;
  minTransfer?: number;
  /** Stations that trains pass through, but where nobody starts, ends, changes or walks. */
  closed?: string[];
}

/**
 * The best journey between every pair of stations, `[origin][destination]`, by extending journeys
 * one section at a time until none improves. Slow, and written straight from the definition of a
 * journey. Ties go to fewer transfers, then less wait, then less walk.
 */
export function bruteForce(network: Network, options: OracleOptions = {}): (Answer | null)[][] {
  const { wait = "all", transferPenalty = 0, minTransfer = 0, closed = [] } = options;
  const { sections, stations } = network;
  const open = (station: string): boolean => !closed.includes(station);
  const boardable = (section: Section): boolean => !section.noBoarding && open(section.from);
  const leavable = (section: Section): boolean => !section.noAlighting && open(section.to);
  const halfHeadway = (section: Section): number => Math.floor((section.headway ?? 0) / 2);

  const rank = (a: Answer): number[] => [
    a.seconds + transferPenalty * a.transfers,
    a.transfers,
    a.wait,
    a.walk,
  ];
  const better = (a: Answer | null, b: Answer | null): boolean => {
    if (!a || !b) return a !== null;
    const theirs = rank(b);
    return (
      (rank(a)
        .map((value, at) => value - theirs[at])
        .find((gap) => gap !== 0) ?? 0) < 0
    );
  };

  const onFoot = (from: string, to: string, off?: Section, on?: Section): Answer | null => {
    if (!open(from) || !open(to)) return null;
    if (from === to) return step({});
    const walk = ruleFor(network, from, to, off, on)?.seconds;
    return walk === undefined ? null : step({ walk });
  };
  const between = (off: Section, on: Section): Answer | null => {
    const together = off.to === on.from;
    if (together && off.line === on.line && off.direction === on.direction) return step({});
    const rule = ruleFor(network, off.to, on.from, off, on);
    if (rule?.forbidden || (!rule && !together)) return null;
    if (rule?.stayOnBoard) return step({ ride: rule.seconds });
    if (!leavable(off) || !boardable(on)) return null;
    const walk = Math.max(minTransfer, rule?.seconds ?? network.defaultTransferSeconds ?? 120);
    return step({ walk, wait: wait === "none" ? 0 : halfHeadway(on), transfers: 1 });
  };

  const onward = sections.flatMap((off, from) =>
    sections.flatMap((on, to) => {
      const cost = join(between(off, on), step({ ride: on.seconds }));
      return cost ? [{ from, to, cost }] : [];
    }),
  );
  const endings = stations.map(({ id }) =>
    sections.map((off) => (leavable(off) ? onFoot(off.to, id, off) : null)),
  );

  return stations.map(({ id: origin }) => {
    const after = sections.map((on) => {
      const firstRide = step({ ride: on.seconds, wait: wait === "all" ? halfHeadway(on) : 0 });
      return boardable(on) ? join(onFoot(origin, on.from, undefined, on), firstRide) : null;
    });
    for (let improved = true; improved; ) {
      improved = false;
      for (const { from, to, cost } of onward) {
        const extended = join(after[from], cost);
        if (!better(extended, after[to])) continue;
        after[to] = extended;
        improved = true;
      }
    }
    return stations.map(({ id: destination }, column) =>
      endings[column]
        .map((ending, section) => join(after[section], ending))
        .reduce(
          (best, journey) => (better(journey, best) ? journey : best),
          origin === destination ? step({}) : onFoot(origin, destination),
        ),
    );
  });
}

function ruleFor(
  network: Network,
  from: string,
  to: string,
  off?: Section,
  on?: Section,
): Rule | undefined {
  const actual = [off?.line, off?.direction, on?.line, on?.direction];
  return winner(
    (network.transfers ?? [])
      .filter((rule) => rule.station === from && (rule.toStation ?? from) === to)
      .filter((rule) =>
        fields(rule).every((field, at) => field === undefined || field === actual[at]),
      ),
  );
}

/** Of rules that all match: the most specific, then the slowest, then one that is a change. */
export function winner(rules: Rule[]): Rule | undefined {
  const named = (rule: Rule): number => fields(rule).filter((field) => field !== undefined).length;
  const slowness = (rule: Rule): number => rule.seconds ?? Number.MAX_SAFE_INTEGER;
  const stays = (rule: Rule): number => (rule.stayOnBoard ? 1 : 0);
  return rules.sort(
    (a, b) => named(b) - named(a) || slowness(b) - slowness(a) || stays(a) - stays(b),
  )[0];
}

function fields(rule: Rule): (string | undefined)[] {
  return [rule.fromLine, rule.fromDirection, rule.toLine, rule.toDirection];
}

function step({ ride = 0, wait = 0, walk = 0, transfers = 0 }: Partial<Answer>): Answer {
  return { seconds: ride + wait + walk, transfers, ride, wait, walk };
}

function join(a: Answer | null, b: Answer | null): Answer | null {
  if (!a || !b) return null;
  return step({
    ride: a.ride + b.ride,
    wait: a.wait + b.wait,
    walk: a.walk + b.walk,
    transfers: a.transfers + b.transfers,
  });
}
