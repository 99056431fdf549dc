import { Random, randomNetwork } from "@aten-transit/testing";

/** Metres on the ground as a point, on a patch of the equator. */
export function at(east, north = 0) {
  const degrees = (metres) => (metres / 6_371_000) * (180 / Math.PI);
  return { lat: degrees(north), lon: degrees(east) };
}

/** An awkward network, and places among its stations, some with the id of one. */
export function randomTown(seed) {
  const random = new Random(seed + 7);
  const somewhere = () => ({ lat: 60 + random.fraction() / 100, lon: 10 + random.fraction() / 50 });
  const network = randomNetwork(seed);
  network.stations = network.stations.map((station) =>
    random.chance(0.9) || station.id === "S0" ? { ...station, ...somewhere() } : station,
  );
  const some = (prefix) =>
    Array.from({ length: random.between(1, 6) }, (_, index) => ({
      id: `${prefix}${index}`,
      ...somewhere(),
    }));
  return { random, network, homes: some("S"), schools: some("school ") };
}

/** The walk that the manual defines, by the haversine formula; undefined beyond `maxWalk`. */
export function straightWalk(a, b, { maxWalk, walkSpeed }) {
  if (a.lat === undefined || b.lat === undefined) return undefined;
  const radians = (degrees) => (degrees * Math.PI) / 180;
  const half = (angle) => Math.sin(radians(angle) / 2) ** 2;
  const h =
    half(b.lat - a.lat) + Math.cos(radians(a.lat)) * Math.cos(radians(b.lat)) * half(b.lon - a.lon);
  const seconds = Math.round((1.3 * 2 * 6_371_000 * Math.asin(Math.sqrt(h))) / (walkSpeed / 3.6));
  return seconds <= maxWalk ? seconds : undefined;
}

/** The network with each place as a station that has only walks. They follow the real stations. */
export function withPlacesAsStations(network, places, toStation, toPlace) {
  const idOf = (place) => `place ${place.id}`;
  const rule = (station, to, seconds) =>
    seconds === undefined ? [] : { station, toStation: to, seconds };
  const walks = places.flatMap((place) => [
    ...network.stations.flatMap((station) =>
      [
        rule(idOf(place), station.id, toStation(place, station)),
        rule(station.id, idOf(place), toStation(place, station)),
      ].flat(),
    ),
    ...places.flatMap((other) =>
      other === place ? [] : rule(idOf(place), idOf(other), toPlace(place, other)),
    ),
  ]);
  return {
    ...network,
    stations: [...network.stations, ...places.map((place) => ({ id: idOf(place) }))],
    transfers: [...(network.transfers ?? []), ...walks],
  };
}
