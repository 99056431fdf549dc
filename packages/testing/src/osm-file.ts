import { deflateSync } from "node:zlib";

/** A way of a made-up map. Ways meet where they have a point in common. */
export interface OsmWay {
  points: { lat: number; lon: number }[];
  tags?: Record<string, string>;
}

const varint = (value: number): number[] =>
  value < 128 ? [value] : [128 + (value % 128), ...varint(Math.floor(value / 128))];
const zigzag = (value: number): number[] => varint(value < 0 ? -2 * value - 1 : 2 * value);
const whole = (field: number, value: number): number[] => [field << 3, ...varint(value)];
const bytes = (field: number, content: Iterable<number>): number[] => {
  const list = [...content];
  return [(field << 3) | 2, ...varint(list.length), ...list];
};
const deltas = (field: number, values: number[]): number[] =>
  bytes(
    field,
    values.flatMap((value, at) => zigzag(value - (values[at - 1] ?? 0))),
  );

/** An .osm.pbf file, written by hand so that it shares nothing with the reader. Ways are footways by default. */
export function osmFile(ways: OsmWay[], { compressed = true } = {}): Uint8Array {
  const block = (type: string, content: number[]): number[] => {
    const packed = [
      ...whole(2, content.length),
      ...bytes(3, deflateSync(Uint8Array.from(content))),
    ];
    const blob = compressed ? packed : bytes(1, content);
    const header = [...bytes(1, Buffer.from(type)), ...whole(3, blob.length)];
    return [0, 0, 0, header.length, ...header, ...blob];
  };
  const indexIn = (known: Map<string, number>, key: string): number =>
    known.get(key) ?? known.set(key, known.size).size - 1;

  const nodes = new Map<string, number>();
  const texts = new Map([["", 0]]);
  // Real ids no longer fit in 32 bits.
  const idOf = (node: number): number => 2 ** 33 + node;
  const wayGroup = ways.flatMap(({ points, tags = { highway: "footway" } }, way) => {
    const refs = points.map(({ lat, lon }) => idOf(indexIn(nodes, `${lat} ${lon}`)));
    const [keys, values] = [Object.keys(tags), Object.values(tags)].map((list) =>
      list.flatMap((text) => varint(indexIn(texts, text))),
    );
    return bytes(3, [
      ...whole(1, way + 1),
      ...bytes(2, keys),
      ...bytes(3, values),
      ...deltas(8, refs),
    ]);
  });
  const axis = (index: number): number[] =>
    [...nodes.keys()].map((key) => Math.round(Number(key.split(" ")[index]) * 1e7));
  const dense = [
    ...deltas(1, [...nodes.values()].map(idOf)),
    ...deltas(8, axis(0)),
    ...deltas(9, axis(1)),
  ];
  const table = bytes(
    1,
    [...texts.keys()].flatMap((text) => bytes(1, Buffer.from(text))),
  );
  const features = ["OsmSchema-V0.6", "DenseNodes"].flatMap((name) => bytes(4, Buffer.from(name)));
  return Uint8Array.from([
    ...block("OSMHeader", features),
    ...block("OSMData", [...table, ...bytes(2, bytes(2, dense))]),
    ...block("OSMData", [...table, ...bytes(2, wayGroup)]),
  ]);
}

/** Metres east and north of a corner in the southern and western hemispheres, to OSM's precision. */
export function onMap(east: number, north = 0): { lat: number; lon: number } {
  const degrees = (metres: number): number => (metres / 6_371_000) * (180 / Math.PI);
  const rounded = (value: number): number => Number(value.toFixed(7));
  return {
    lat: rounded(-30 + degrees(north)),
    lon: rounded(-51 + degrees(east) / Math.cos(Math.PI / 6)),
  };
}
