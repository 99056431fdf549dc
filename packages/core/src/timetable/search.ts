import type { Ends } from "./ends.js";
import { NO_GATE } from "./gates.js";
import { firstAtOrAfter, type Hops } from "./hops.js";
import type { Question } from "./question.js";
import type { Schedule } from "./schedule.js";

/** How a rider comes to be on a vehicle. */
export interface Boarding {
  /** When the rider left the origin. */
  readonly leaves: number;
  readonly hop: number;
  /** The walk or the change before it; undefined for staying on board. */
  readonly walk?: number;
  readonly after?: Alighting;
}

export interface Alighting {
  readonly boarding: Boarding;
  readonly hop: number;
}

/** A whole journey, in the times of its hops. One with no ride is a walk. */
export interface Trail {
  readonly leaves: number;
  readonly arrives: number;
  readonly transfers: number;
  readonly last?: Alighting;
  readonly lastWalk: number;
}

type Offer = Omit<Boarding, "hop">;

/**
 * The best journey within the `seconds` that the hops cover, from the one row to the one column.
 * Round `r` finds, for each hop, the latest departure from the origin that is on it after `r` changes.
 */
export function searchTrail(
  schedule: Schedule,
  hops: Hops,
  { access, egress, direct }: Ends,
  { isArrival, maxTransfers }: Question,
  seconds: number,
): Trail | undefined {
  const { boardings, arrival, exit } = hops;
  const { changes } = schedule;
  let best: Trail | undefined;
  const consider = (trail: Trail): void => {
    if (trail.leaves < 0 || trail.arrives > seconds) return;
    const later = trail.leaves - (best?.leaves ?? 0);
    const sooner = (best?.arrives ?? 0) - trail.arrives;
    const [first, last] = isArrival ? [later, sooner] : [sooner, later];
    if (!best || (first || best.transfers - trail.transfers || last) > 0) best = trail;
  };
  for (const walk of direct.seconds) {
    const leaves = isArrival ? seconds - walk : 0;
    consider({ leaves, arrives: leaves + walk, transfers: 0, lastWalk: walk });
  }

  const lastWalks = new Map(Array.from(egress.other, (gate, at) => [gate, egress.seconds[at]]));
  const riding = new Array<Boarding | undefined>(arrival.length).fill(undefined);
  const offers = new Array<Offer | undefined>(arrival.length).fill(undefined);
  for (const [at, gate] of access.other.entries()) {
    const walk = access.seconds[at];
    for (let event = boardings.first[gate]; event < boardings.first[gate + 1]; event++) {
      const leaves = boardings.times[event] - walk;
      if (leaves >= 0) offers[boardings.items[event]] = { leaves, walk, after: undefined };
    }
  }

  for (let transfers = 0; transfers <= maxTransfers; transfers++) {
    const improved = ride(hops, offers, riding).filter((hop) => exit[hop] !== NO_GATE);
    if (improved.length === 0) break;
    offers.fill(undefined);
    for (const hop of improved) {
      const last = { boarding: riding[hop] as Boarding, hop };
      const { leaves } = last.boarding;
      const lastWalk = lastWalks.get(exit[hop]);
      if (lastWalk !== undefined)
        consider({ leaves, arrives: arrival[hop] + lastWalk, transfers, last, lastWalk });
      if (best && (isArrival ? leaves <= best.leaves : arrival[hop] >= best.arrives)) continue;
      for (let at = changes.first[exit[hop]]; at < changes.first[exit[hop] + 1]; at++) {
        const gate = changes.other[at];
        const walk = changes.seconds[at];
        const end = boardings.first[gate + 1];
        const event = firstAtOrAfter(
          boardings.times,
          boardings.first[gate],
          end,
          arrival[hop] + walk,
        );
        if (event === end || (offers[boardings.items[event]]?.leaves ?? -1) >= leaves) continue;
        offers[boardings.items[event]] = { leaves, walk, after: last };
      }
    }
    waitForLater(hops, offers);
  }
  return best;
}

/** Whoever catches a departure may take any later one from the same gate. */
function waitForLater({ boardings: { first, items } }: Hops, offers: (Offer | undefined)[]): void {
  for (let gate = 0; gate < first.length - 1; gate++) {
    let waiting: Offer | undefined;
    for (let event = first[gate]; event < first[gate + 1]; event++) {
      const offer = offers[items[event]];
      if (offer && offer.leaves > (waiting?.leaves ?? -1)) waiting = offer;
      offers[items[event]] = waiting;
    }
  }
}

/** Carries riders along the vehicles, and gives the hops that have a later departure on board for it. */
function ride(
  hops: Hops,
  offers: (Offer | undefined)[],
  riding: (Boarding | undefined)[],
): number[] {
  const { firstHop, continuations } = hops;
  const improved: number[] = [];
  const improves = (hop: number, leaves: number): boolean => leaves > (riding[hop]?.leaves ?? -1);
  const carry = (hop: number, boarding: Boarding): void => {
    riding[hop] = boarding;
    improved.push(hop);
  };
  for (let vehicle = 0; vehicle < firstHop.length - 1; vehicle++) {
    let boarding: Boarding | undefined;
    for (let hop = firstHop[vehicle]; hop < firstHop[vehicle + 1]; hop++) {
      const offer = offers[hop];
      // Of two equal changes the later is taken, or riders would overshoot and come back.
      const margin = offer?.after ? 0 : 1;
      if (
        offer &&
        offer.leaves - margin >= (boarding?.leaves ?? -1) &&
        improves(hop, offer.leaves)
      ) {
        boarding = { leaves: offer.leaves, hop, walk: offer.walk, after: offer.after };
      }
      if (boarding && improves(hop, boarding.leaves)) carry(hop, boarding);
    }
  }
  for (let before = -1; before < improved.length; ) {
    before = improved.length;
    for (const [from, to] of continuations) {
      const boarding = riding[from];
      if (!boarding || !improves(to, boarding.leaves)) continue;
      const onward = {
        leaves: boarding.leaves,
        hop: to,
        walk: undefined,
        after: { boarding, hop: from },
      };
      const end = firstHop[firstAtOrAfter(firstHop, 0, firstHop.length, to + 1)];
      for (let hop = to; hop < end && improves(hop, onward.leaves); hop++) carry(hop, onward);
    }
  }
  return improved;
}
