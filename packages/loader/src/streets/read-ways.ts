import { AtenError } from "@aten-transit/core";
import { firstFrom } from "@aten-transit/core/places";
import { parse } from "osm-pbf-parser-node";
import { unreadable } from "../files/file-set.js";
import { type Limits, tooMany } from "../files/limits.js";
import { type Block, Extract, kindsIn } from "./blocks.js";
import { isWalkable, WALK_TAGS } from "./walkable.js";

/** Some gigabytes of streets: a whole country, where a city or a region is wanted. */
const MAX_WAY_NODES = 60_000_000;

/** Between two ways in `path`, and for a node that the extract has cut off. */
export const GAP = -1;

/** The ways that may be walked, and only their nodes. */
export interface Ways {
  /** The nodes of each way in turn, with a `GAP` after it. */
  path: Int32Array;
  lat: Float64Array;
  lon: Float64Array;
}

type Element =
  | { type: "node"; id: number; lat: number; lon: number }
  | { type: "way"; refs: number[]; tags?: Record<string, string> }
  | { type: "relation" };

/** Given alone, `parse` takes its options for the tags to keep. */
const TAGS = { node: false, way: WALK_TAGS, relation: false };
const elementsIn = (content: Buffer): Element[] => parse(content, TAGS as object) as Element[];

/** Ways first and then their nodes, so that the buildings, which are most of a file, are never held. */
export async function readWays(
  source: string | Uint8Array,
  label: string,
  limits: Limits,
): Promise<Ways> {
  const extract = await Extract.open(source, label, limits);
  try {
    const { refs, nodeBlocks } = await readRefs(extract, Math.min(limits.maxRows, MAX_WAY_NODES));
    return await placeNodes(extract, refs, nodeBlocks);
  } catch (error) {
    throw unreadable(`${label} is a truncated or damaged PBF file`, error);
  } finally {
    await extract.close();
  }
}

/** The node ids of each way in turn, with NaN after it. */
async function readRefs(
  extract: Extract,
  limit: number,
): Promise<{ refs: Float64Array; nodeBlocks: Block[] }> {
  const nodeBlocks: Block[] = [];
  const parts: Float64Array[] = [];
  let count = 0;
  for await (const block of extract.blocks()) {
    const content = await extract.contentOf(block);
    extract.spend(content);
    if (block.type === "OSMHeader" && content.includes("HistoricalInformation")) {
      const message = `${extract.label} holds the map's history. Give an extract of one date.`;
      throw new AtenError("unreadable_input", message);
    }
    if (block.type !== "OSMData") continue;
    const { nodes, ways } = kindsIn(content);
    if (nodes) nodeBlocks.push(block);
    if (!ways) continue;
    const part: number[] = [];
    for (const way of elementsIn(content)) {
      if (way.type !== "way" || !way.tags || !isWalkable(way.tags)) continue;
      for (const id of way.refs) part.push(id);
      part.push(Number.NaN);
    }
    count += part.length;
    if (count > limit) throw tooMany(extract.label, limit, "points on ways that may be walked");
    parts.push(Float64Array.from(part));
  }
  const refs = new Float64Array(count);
  parts.reduce((start, part) => {
    refs.set(part, start);
    return start + part.length;
  }, 0);
  return { refs, nodeBlocks };
}

async function placeNodes(extract: Extract, refs: Float64Array, blocks: Block[]): Promise<Ways> {
  const ids = distinct(refs);
  const lat = new Float64Array(ids.length).fill(Number.NaN);
  const lon = new Float64Array(ids.length);
  let next = 0;
  for (const block of ids.length > 0 ? blocks : []) {
    for (const node of elementsIn(await extract.contentOf(block))) {
      if (node.type !== "node") continue;
      // Nodes nearly always come in order of id, and then no search is needed.
      if (!(ids[next] >= node.id && ids[next - 1] < node.id)) next = firstFrom(ids, node.id);
      if (ids[next] !== node.id || Math.abs(node.lat) > 90 || Math.abs(node.lon) > 180) continue;
      lat[next] = node.lat;
      lon[next++] = node.lon;
    }
  }
  const path = new Int32Array(refs.length).fill(GAP);
  for (let at = 0; at < refs.length; at++) {
    if (Number.isNaN(refs[at])) continue;
    const node = firstFrom(ids, refs[at]);
    if (!Number.isNaN(lat[node])) path[at] = node;
  }
  return { path, lat, lon };
}

/** The numbers in a list, sorted, each once. */
function distinct(numbers: Float64Array): Float64Array {
  const sorted = numbers.slice().sort();
  let count = 0;
  for (let at = 0; at < sorted.length && !Number.isNaN(sorted[at]); at++) {
    if (count === 0 || sorted[at] !== sorted[count - 1]) sorted[count++] = sorted[at];
  }
  return sorted.slice(0, count);
}
