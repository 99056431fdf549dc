import { csv } from "../feed.fixture.js";

/*
 * A made-up feed as plain data, and each scenario key as an edit of it. Nothing here knows how
 * routes are pooled. Every service runs at even intervals from well before the window until well
 * after it, so an edit of its times does not change how many trains the window holds.
 */

const STATIONS = [..."ABCDEFGH"];
const ROUTES = ["r1", "r2", "r3", "r4"];

export function randomFeed(random) {
  const trunk = random.sample(STATIONS, 8);
  const services = Array.from({ length: random.between(4, 7) }, (_, at) => {
    const route = ROUTES[at % 4];
    // A route's services differ only in their ends, so none is an express of another.
    const way = trunk.filter((_, stop) => route !== "r3" || stop % 3 !== 1);
    const stops = route === "r4" ? trunk.toSorted() : way;
    const part = stops.slice(random.between(0, 2), stops.length - random.between(0, 1));
    const calls = (random.chance(0.25) ? part.reverse() : part).map((station) => ({
      station,
      platform: random.chance(0.3) ? 2 : 1,
      seconds: 60 * random.between(2, 6),
      dwell: random.pick([0, 0, 0, 20, 160]),
      noBoarding: random.chance(0.05),
      noAlighting: random.chance(0.05),
    }));
    return { route, headway: random.pick([300, 600, 900, 1800]), calls };
  });
  const rules = random.sample(STATIONS, 4).map((station) => ({
    ...{ from: station, to: station, seconds: 10 * random.between(1, 40) },
    ...random.pick([
      {},
      { from: `${station}1`, to: `${station}2` },
      { fromRoute: random.pick(ROUTES) },
      { fromRoute: random.pick(ROUTES), toRoute: random.pick(ROUTES) },
      { toRoute: random.pick(ROUTES), seconds: undefined },
    ]),
  }));
  return { services, rules, closed: [] };
}

const clock = (seconds) => new Date(seconds * 1000).toISOString().slice(11, 19);

export function filesOf({ services, rules, closed }) {
  const stopTimes = services.flatMap(({ calls }, trip) => {
    let time = 0;
    return calls.map(({ station, platform, seconds, dwell, noBoarding, noAlighting }, at) => {
      const arrival = at === 0 ? 0 : time + seconds;
      time = arrival + (at === 0 || at === calls.length - 1 ? 0 : dwell);
      const flags = [noBoarding, noAlighting].map((flag) =>
        Number(flag || closed.includes(station)),
      );
      return `t${trip},${clock(arrival)},${clock(time)},${station}${platform},${at},${flags}`;
    });
  });
  return {
    "stops.txt": csv(
      "stop_id,stop_name,stop_lat,stop_lon,parent_station,location_type",
      STATIONS.flatMap((id, at) => {
        const place = `${id},${50 + at / 100},8`;
        return [`${id},${place},,1`, `${id}1,${place},${id},0`, `${id}2,${place},${id},0`];
      }),
    ),
    "routes.txt": csv(
      "route_id,route_short_name,route_long_name,route_type",
      [...ROUTES, "new"].map((id) => `${id},${lineOf(id)},The ${id} line,1`),
    ),
    "calendar_dates.txt": csv("service_id,date,exception_type", "s,20240306,1"),
    "trips.txt": csv(
      "route_id,service_id,trip_id",
      services.map(({ route }, trip) => `${route},s,t${trip}`),
    ),
    "stop_times.txt": csv(
      "trip_id,arrival_time,departure_time,stop_id,stop_sequence,pickup_type,drop_off_type",
      stopTimes,
    ),
    "frequencies.txt": csv(
      "trip_id,start_time,end_time,headway_secs",
      services.map(({ headway }, trip) => `t${trip},${clock(3600 + trip)},14:00:00,${headway}`),
    ),
    "transfers.txt": csv(
      "from_stop_id,to_stop_id,from_route_id,to_route_id,transfer_type,min_transfer_time",
      rules.map(({ from, to, fromRoute, toRoute, seconds }) =>
        [from, to, fromRoute, toRoute, seconds === undefined ? 3 : 2, seconds].join(),
      ),
    ),
  };
}

const lineOf = (route) => route.replace("r", "");

/** A route by its route_id, short name or long name. */
const nameOf = (route, random) => random.pick([route, lineOf(route), `The ${route} line`]);

function someHop({ services }, random) {
  const service = random.pick(services);
  const at = random.between(1, service.calls.length - 1);
  return { service, at, from: service.calls[at - 1].station, to: service.calls[at].station };
}

/** The label of a way on any line that a route's trains are on. */
function directionOf(network, route, from, to, random) {
  const carries = ({ routes }) => routes.some(({ name }) => name === lineOf(route));
  const lines = network.lines.filter(carries).map(({ id }) => id);
  const rows = network.sections.filter((row) => row.from === from && row.to === to);
  return random.pick(rows.filter(({ line }) => lines.includes(line))).direction;
}

/** Each edits `feed` in place, and gives the scenario that says the same of `network`. */
export const EDITS = {
  closeStations(feed, random) {
    const { from } = someHop(feed, random);
    feed.closed.push(from);
    feed.rules = feed.rules.filter(
      (rule) => rule.from[0] === rule.to[0] || ![rule.from, rule.to].includes(from),
    );
    return { closeStations: [from] };
  },

  closeLines(feed, random) {
    const { route } = random.pick(feed.services);
    feed.services = feed.services.filter((service) => service.route !== route);
    return { closeLines: [nameOf(route, random)] };
  },

  closeSections(feed, random, network) {
    const { service, from, to } = someHop(feed, random);
    const { route } = service;
    const direction = random.chance(0.5)
      ? directionOf(network, route, from, to, random)
      : undefined;
    const ways = direction === undefined ? [from + to, to + from] : [from + to];
    feed.services = feed.services.flatMap((one) => {
      const { calls } = one;
      const at = calls.findIndex((call, at) =>
        ways.includes(calls[at - 1]?.station + call.station),
      );
      if (one.route !== route || at < 0) return one;
      const parts = [calls.slice(0, at), calls.slice(at)].filter(({ length }) => length > 1);
      return parts.map((part) => ({ ...one, calls: part }));
    });
    return { closeSections: [{ line: nameOf(route, random), from, to, direction }] };
  },

  scale(feed, random) {
    const { route } = random.pick(feed.services);
    const [seconds, headway] = [random.pick([0.5, 1, 2]), random.pick([0.5, 1, 2])];
    for (const service of feed.services.filter((one) => one.route === route)) {
      service.headway *= headway;
      for (const call of service.calls) {
        call.seconds *= seconds;
        call.dwell *= seconds;
      }
    }
    return { scale: [{ line: nameOf(route, random), seconds, headway }] };
  },

  "set.sections, to retime a route"(feed, random, network) {
    const { service, at, from, to } = someHop(feed, random);
    const { route } = service;
    const row = network.sections.find(
      (one) => one.line === lineOf(route) && one.from === from && one.to === to,
    );
    const isAlone = feed.services.filter((one) => one.route === route).length === 1;
    if (!row || !isAlone || service.calls[at - 1].dwell > 0) return undefined;
    service.calls[at].seconds += 300;
    return { set: { sections: [{ ...row, seconds: service.calls[at].seconds }] } };
  },

  "set.sections, to add a line"(feed, random) {
    const stations = random
      .pick(feed.services)
      .calls.slice(0, 3)
      .map(({ station }) => station);
    // A scenario names no platform, so they must all be alike.
    const differs = feed.rules.some(({ from }) => from.length > 1 && stations.includes(from[0]));
    if (differs || feed.services.some(({ route }) => route === "new")) return undefined;
    const calls = stations.map((station) => ({
      station,
      platform: 1,
      seconds: 240,
      dwell: 0,
      noBoarding: false,
      noAlighting: false,
    }));
    feed.services.push({ route: "new", headway: 400, calls });
    const sections = stations.slice(1).map((to, at) => {
      const row = {
        line: "new",
        direction: "out",
        from: stations[at],
        to,
        seconds: 240,
        headway: 400,
      };
      const [noBoarding, noAlighting] = [row.from, to].map((id) => feed.closed.includes(id));
      return { ...row, noBoarding, noAlighting };
    });
    return { set: { lines: [{ id: "new" }], sections } };
  },

  "set.transfers"(feed, random) {
    const station = someHop(feed, random).to;
    const other = random.chance(0.3) ? someHop(feed, random).from : station;
    if (feed.closed.includes(station) || feed.closed.includes(other)) return undefined;
    const routes = () => (random.chance(0.5) ? random.pick(feed.services).route : undefined);
    const [fromRoute, toRoute] = other === station ? [routes(), routes()] : [];
    const seconds =
      other === station && random.chance(0.2) ? undefined : 10 * random.between(1, 40);
    feed.rules = feed.rules.filter(
      (rule) =>
        [rule.from[0], rule.to[0], rule.fromRoute, rule.toRoute].join() !==
        [station, other, fromRoute, toRoute].join(),
    );
    feed.rules.push({ from: station, to: other, fromRoute, toRoute, seconds });
    const [fromLine, toLine] = [fromRoute, toRoute].map((route) => route && nameOf(route, random));
    const time = seconds === undefined ? { forbidden: true } : { seconds };
    return { set: { transfers: [{ station, toStation: other, fromLine, toLine, ...time }] } };
  },
};
