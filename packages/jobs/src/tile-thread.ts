import { travelTimeMatrix } from "@aten-transit/core";
import { serveTasks } from "@aten-transit/threads";
import { LRUCache } from "lru-cache";
import { graphOf } from "./kinds/graph-cache.js";
import { unpack } from "./storage/packing.js";
import type { Job, JobInput, JobSpec } from "./storage/records.js";
import { encodeTile } from "./tiles/cells.js";

const specs = new LRUCache<string, JobSpec>({ max: 4 });

const tasks = {
  tile({ job, input, tile }: { job: Job; input: JobInput; tile: number }): {
    bytes: Uint8Array;
    seconds: number;
  } {
    const started = performance.now();
    const spec = specs.get(job.id) ?? unpack(input.spec);
    specs.set(job.id, spec);
    const matrix = travelTimeMatrix(graphOf({ id: job.networkId, packed: input.network }, spec), {
      origins: spec.origins.slice(tile * job.rowsPerTile, (tile + 1) * job.rowsPerTile),
      destinations: spec.destinations,
      measures: job.measures,
      maxTime: spec.maxTime,
    });
    const bytes = encodeTile(job.measures.map((measure) => matrix[measure] as Uint32Array));
    return { bytes, seconds: (performance.now() - started) / 1000 };
  },
};

export type TileTasks = typeof tasks;
export default serveTasks(tasks);
