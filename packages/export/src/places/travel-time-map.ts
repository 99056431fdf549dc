import { AtenError } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import { columnName, layerOf, type MatrixSource, missingValue } from "../source.js";
import { chunksOf, featureCollection, type Mapped } from "./geojson.js";

export interface MapOptions {
  /** The places or stations that the ids stand for, in any order. */
  places: readonly Mapped[];
  /** Credit for the data, such as the streets' `attribution`. */
  attribution?: string;
}

function checkOneOrigin(count: number): void {
  if (count === 1) return;
  const message = `GeoJSON holds the times from one origin, not ${plural(count, "origin")}. Choose one, or another format.`;
  throw new AtenError("invalid_option", message);
}

/**
 * A matrix of one row as GeoJSON: each destination's own geometry, with its times or null.
 * @throws AtenError `invalid_option` at once, if there are more rows.
 */
export function encodeTravelTimeMap(
  source: MatrixSource,
  { places, attribution }: MapOptions,
): AsyncIterable<Uint8Array> {
  checkOneOrigin(source.origins.length);
  async function* chunks(): AsyncGenerator<Uint8Array> {
    for await (const block of source.blocks(source.layers)) {
      function* resultsOf(column: number): Generator<[string, unknown]> {
        yield ["from_id", source.origins[0]];
        for (const layer of source.layers) {
          const cells = layerOf(block, layer);
          if (!cells) throw new Error(`The matrix has no ${layer}.`);
          yield [columnName(layer), cells[column] === missingValue(cells) ? null : cells[column]];
        }
      }
      yield* chunksOf(
        featureCollection(inOrder(source.destinations, places), resultsOf, attribution),
      );
    }
  }
  return chunks();
}

export function inOrder(ids: readonly string[], places: readonly Mapped[]): Mapped[] {
  const byId = new Map(places.map((place) => [place.id, place]));
  return ids.map((id) => byId.get(id) ?? { id });
}
