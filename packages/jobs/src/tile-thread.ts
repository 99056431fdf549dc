import { deserialize, serialize } from "node:v8";
import { serveTasks } from "@aten-transit/threads";
import { LRUCache } from "lru-cache";
import { networksOf } from "./kinds/graph-cache.js";
import { kindNamed } from "./kinds/index.js";
import type { Computing } from "./kinds/kind.js";
import { pack, unpack } from "./storage/packing.js";
import type { Job, JobInput, Labels, Packed } from "./storage/records.js";
import { encodeTile } from "./tiles/cells.js";
import { rowsOfTile } from "./tiles/shape.js";

export interface Work {
  job: Job;
  input: JobInput;
}

interface Opened {
  spec: Labels;
  given: Computing<unknown>;
}

const opened = new LRUCache<string, Opened>({ max: 4 });

function open({ job, input }: Work): Opened {
  const found = opened.get(job.id) ?? {
    // The first release kept the measures only in the record.
    spec: { measures: job.measures, ...unpack(input.spec) },
    given: {
      ...networksOf({ id: job.networkId, packed: input.network }),
      prepared: input.prepared && deserialize(new Uint8Array(input.prepared)),
    },
  };
  opened.set(job.id, found);
  return found;
}

const tasks = {
  tile({ tile, ...work }: Work & { tile: number }): { bytes: Uint8Array; seconds: number } {
    const started = performance.now();
    const kind = kindNamed(work.job.kind);
    const { spec, given } = open(work);
    const start = tile * work.job.rowsPerTile;
    const rows = { start, end: start + rowsOfTile(work.job, tile) };
    const bytes =
      "combine" in kind
        ? new Uint8Array(serialize(kind.compute(spec, rows, given)))
        : encodeTile(kind.compute(spec, rows, given));
    return { bytes, seconds: (performance.now() - started) / 1000 };
  },

  combine({ tiles, ...work }: Work & { tiles: Uint8Array[] }): Packed<unknown> {
    const kind = kindNamed(work.job.kind);
    if (!("combine" in kind)) throw new Error(`A ${work.job.kind} job has nothing to combine.`);
    const { spec, given } = open(work);
    function* pieces(): Generator<unknown> {
      for (const tile of tiles) yield deserialize(tile);
    }
    return new Uint8Array(pack(kind.combine(spec, pieces(), given)));
  },
};

export type TileTasks = typeof tasks;
export default serveTasks(tasks);
