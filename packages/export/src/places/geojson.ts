import type { Place } from "@aten-transit/core";

/** A place or a station, with what is to be shown about it. */
export type Mapped = Place & { name?: string };

/** A FeatureCollection with a feature for each place, a line each. Results win over a place's own columns. */
export function* featureCollection(
  places: readonly Mapped[],
  resultsOf: (index: number) => Iterable<[string, unknown]>,
  attribution?: string,
): Generator<string> {
  const credit = attribution === undefined ? "" : `"attribution":${JSON.stringify(attribution)},`;
  yield `{"type":"FeatureCollection",${credit}"features":[`;
  for (const [index, place] of places.entries()) {
    const { id, name, lat, lon } = place;
    const hasPoint = lat !== undefined && lon !== undefined;
    const geometry =
      place.geometry ?? (hasPoint ? { type: "Point", coordinates: [lon, lat] } : null);
    const own = Object.entries(place.properties ?? {}).filter(([column]) => column !== "id");
    const properties = Object.fromEntries([
      ["id", id],
      ["name", name],
      ...own,
      ...resultsOf(index),
    ]);
    yield `${index > 0 ? "," : ""}\n${JSON.stringify({ type: "Feature", properties, geometry })}`;
  }
  yield "\n]}\n";
}

const CHUNK_LENGTH = 2 ** 16;

/** Many short texts as a few chunks of UTF-8. */
export function* chunksOf(texts: Iterable<string>): Generator<Uint8Array> {
  const encoder = new TextEncoder();
  let chunk = "";
  for (const text of texts) {
    chunk += text;
    if (chunk.length < CHUNK_LENGTH) continue;
    yield encoder.encode(chunk);
    chunk = "";
  }
  if (chunk !== "") yield encoder.encode(chunk);
}
