import { AtenError, type Place } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { type Limits, tooMany } from "../files/limits.js";
import { parseJson } from "../json/parse.js";
import { pointFor } from "./geometry.js";
import { chooseIdColumn } from "./id-column.js";

interface Feature {
  type?: unknown;
  id?: unknown;
  properties?: Record<string, unknown> | null;
  geometry?: object | null;
}

/** The names of degrees on WGS 84 and on the datums that are within a metre or two of it. */
const DEGREES = /(CRS:?8[34]|\b(4326|4979|4258|4269|4283|4490|4612|4617|4674|6668|7844))$/i;

/** Reads features as places. What is wrong with one is added to `faults`. */
export function placesInGeoJson(
  text: string,
  label: string,
  limits: Limits,
  faults: string[],
  warn: (message: string) => void,
): Place[] {
  const features = featuresIn(parseJson(text, label), label);
  if (features.length > limits.maxRows) throw tooMany(label, limits.maxRows, "features");
  const column = idPropertyOf(features, label, warn);
  return features.flatMap((feature, index): Place[] => {
    const source = `${label}, feature ${index + 1}`;
    const entries = Object.entries(feature.properties ?? {});
    const id = column === undefined ? feature.id : feature.properties?.[column];
    const fault = idFault(id, column ?? "id");
    const { geometry } = feature;
    const point = geometry ? pointFor(geometry) : undefined;
    if (fault !== undefined || typeof point === "string") {
      faults.push(`${source}: ${fault ?? point}`);
      return [];
    }
    const properties = Object.fromEntries(
      entries.filter(([key]) => key !== column).map(([key, value]) => [key, asNumber(value)]),
    );
    return [{ id: String(id), ...point, properties, ...(geometry && { geometry }), source }];
  });
}

function featuresIn(document: unknown, label: string): Feature[] {
  const { type, features, crs } = (document ?? {}) as Record<string, unknown>;
  const list = type === "Feature" ? [document] : type === "FeatureCollection" && features;
  if (!Array.isArray(list)) {
    const advice = type === "Topology" ? ": convert it from TopoJSON" : "";
    throw new AtenError(
      "unreadable_input",
      `${label} is not a GeoJSON FeatureCollection${advice}.`,
    );
  }
  const system = (crs as { properties?: { name?: unknown } } | undefined)?.properties?.name;
  if (typeof system === "string" && !DEGREES.test(system)) {
    const message = `${label} has projected or local coordinates (${quote(system)}). Save it as degrees (WGS 84, EPSG:4326).`;
    throw new AtenError("unreadable_input", message);
  }
  const stranger = list.findIndex((feature) => feature?.type !== "Feature");
  if (stranger < 0) return list;
  const message = `${label}, feature ${stranger + 1}: expected a Feature, found ${quote(list[stranger])}.`;
  throw new AtenError("unreadable_input", message);
}

/** Undefined for the features' own ids. Those come second, as GeoPandas fills them with row numbers. */
function idPropertyOf(
  features: Feature[],
  label: string,
  warn: (message: string) => void,
): string | undefined {
  const names = [...new Set(features.flatMap(({ properties }) => Object.keys(properties ?? {})))];
  const choice = chooseIdColumn(names);
  const hasOwnIds = features.some(({ id }) => id !== undefined);
  const areRowNumbers = features.every(({ id }, index) => String(id) === String(index));
  if (hasOwnIds && !choice?.isPlain && !(choice && areRowNumbers)) return undefined;
  if (features.length === 0) return undefined;
  if (!choice) {
    const found = names.length === 0 ? "no properties" : `only ${quote(names.join(", "))}`;
    const message = `${label} has no ids: its features have ${found}. Name one property "id".`;
    throw new AtenError("unreadable_input", message);
  }
  if (choice.warning) warn(`${label}: ${choice.warning}`);
  return names[choice.index];
}

function idFault(id: unknown, name: string): string | undefined {
  if (id === undefined || id === null || id === "") return `it has no ${quote(name)}`;
  if (typeof id === "string") return undefined;
  if (typeof id !== "number") return `${name} ${quote(id)} is neither text nor a number`;
  const isExact = Math.abs(id) <= Number.MAX_SAFE_INTEGER;
  return isExact ? undefined : `${name} ${id} has lost digits as a number; write it in quotes`;
}

/** GIS programs often write numbers as text. One that would not be written back alike, as `007`, stays text. */
function asNumber(value: unknown): unknown {
  if (typeof value !== "string") return value;
  if (value === "") return null;
  return /^-?(0|[1-9]\d{0,14})(\.\d+)?$/.test(value) ? Number(value) : value;
}
