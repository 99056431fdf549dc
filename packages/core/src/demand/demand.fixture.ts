import { Random, randomNetwork } from "@aten-transit/testing";

/** A random network with options, and whole riders, so that sums are exact in any order. */
export function randomCase(seed) {
  const random = new Random(seed);
  const network = randomNetwork(seed);
  const options = {
    wait: random.pick(["all", "transfers", "none"]),
    transferPenalty: random.pick([0, 0, 90]),
  };
  const maxTime = random.pick([undefined, undefined, 400]);
  return { random, network, options, maxTime, demand: randomDemand(network.stations, random) };
}

/** Some pairs come twice, some with nobody, and some not at all. */
export function randomDemand(ends, random, share = 0.7) {
  const pairs = ends.flatMap(({ id: from }) => ends.map(({ id: to }) => ({ from, to })));
  const chosen = [...pairs.filter(() => random.chance(share)), ...random.sample(pairs, 3)];
  return chosen.map((pair) => ({ ...pair, riders: random.between(0, 50) }));
}

/** Sums by a key of several parts. */
export class Sums {
  all = {};

  add(key, amount) {
    const text = JSON.stringify(key);
    if (amount !== 0) this.all[text] = (this.all[text] ?? 0) + amount;
  }
}

/** Everything in an assignment as one flat record, without its zeros. */
export function flatten(assignment) {
  const sums = new Sums();
  for (const key of ["assigned", "sameStation", "unreachable"]) sums.add([key], assignment[key]);
  for (const [part, time] of Object.entries(assignment.riderSeconds)) sums.add([part], time);
  for (const table of ["sections", "transfers", "walks"]) {
    for (const { riders, ...key } of assignment[table])
      sums.add([table, ...Object.values(key)], riders);
  }
  for (const { id, ...figures } of [...assignment.stations, ...assignment.lines]) {
    for (const [name, figure] of Object.entries(figures)) sums.add([name, id], figure);
  }
  return sums.all;
}

/** The same record, from the legs of one journey for each row. */
export function sumOfJourneys(demand, journeyOf, { places = false } = {}) {
  const sums = new Sums();
  for (const { from, to, riders } of demand) {
    const journey = from === to ? undefined : journeyOf(from, to);
    sums.add([journey ? "assigned" : from === to ? "sameStation" : "unreachable"], riders);
    if (!journey) continue;
    for (const { type, seconds } of journey.legs) sums.add([type], riders * seconds);
    const rides = journey.legs.filter(({ type }) => type === "ride");
    const [first, last] = [rides[0]?.stations[0], rides.at(-1)?.stations.at(-1)];
    if (!places || first !== undefined) {
      sums.add(["entries", places ? first : from], riders);
      sums.add(["exits", places ? last : to], riders);
    }
    const walks =
      first === undefined
        ? [[from, to]]
        : [
            [from, first],
            [last, to],
          ];
    for (const [a, b] of walks) if (a !== b && !places) sums.add(["walks", a, b], riders);

    rides.forEach(({ line, direction, stations, seconds, stayOnBoard }, at) => {
      sums.add(["riderSeconds", line], riders * seconds);
      for (let stop = 1; stop < stations.length; stop++) {
        sums.add(["sections", line, direction, stations[stop - 1], stations[stop]], riders);
      }
      if (stayOnBoard) return;
      sums.add(["boardings", line], riders);
      const off = rides[at - 1];
      if (!off) return;
      const station = off.stations.at(-1);
      sums.add(["transfers", station], riders);
      sums.add(
        ["transfers", station, stations[0], off.line, off.direction, line, direction],
        riders,
      );
    });
  }
  return sums.all;
}

/** For each station, those who come less those who go. */
export function imbalances({ stations, sections, transfers, walks }) {
  const sums = new Sums();
  for (const { id, entries, exits } of stations) sums.add(id, entries - exits);
  const changes = transfers.map(({ station, toStation, riders }) => ({
    from: station,
    to: toStation,
    riders,
  }));
  for (const { from, to, riders } of [...sections, ...changes, ...walks]) {
    sums.add(to, riders);
    sums.add(from, -riders);
  }
  return Object.entries(sums.all).filter(([, gap]) => Math.abs(gap) > 1e-4);
}

/** A row of a ranking, from the times of each pair before and after; null is no journey. */
export function harmFrom(pairs, before, after, closedStation) {
  const row = {
    cutOff: 0,
    slower: 0,
    addedSeconds: 0,
    ...(closedStation && { cutOffElsewhere: 0 }),
  };
  let [had, has] = [0, 0];
  for (const { from, to, riders } of pairs.filter(({ from, to }) => from !== to)) {
    const [was, now] = [before(from, to), after(from, to)];
    if (was) had += riders / was;
    if (now) has += riders / now;
    if (was === null) continue;
    if (now === null) {
      row.cutOff += riders;
      if (closedStation && from !== closedStation && to !== closedStation)
        row.cutOffElsewhere += riders;
    } else {
      if (now > was) row.slower += riders;
      row.addedSeconds += riders * (now - was);
    }
  }
  return { ...row, efficiencyLoss: had === 0 ? 0 : (had - has) / had };
}

export function scenarioFor(close, { id, line, from, to }) {
  if (close === "sections") return { closeSections: [{ line, from, to }] };
  return close === "stations" ? { closeStations: [id] } : { closeLines: [id] };
}
