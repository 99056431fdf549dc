import { serialize } from "node:v8";
import { gunzipSync } from "node:zlib";
import { AtenError } from "@aten-transit/core";
import { LRUCache } from "lru-cache";
import type { Settings } from "../settings/settings.js";
import { pack, storable, unpack } from "../storage/packing.js";
import type { JobInput, Labels, Shape, UploadContent } from "../storage/records.js";
import { caveats } from "./caveats.js";
import { type NetworkHandle, networksOf } from "./graph-cache.js";
import { kindNamed } from "./index.js";
import type { Checking } from "./kind.js";
import { type UploadType, uploadKind } from "./upload-types.js";

export interface Submission {
  kind: string;
  request: object;
  network: NetworkHandle;
  /** By id. */
  uploads: Record<string, UploadContent>;
}

export interface Plan extends Omit<JobInput, "network"> {
  shape: Shape;
  warnings?: string[];
}

const MOST_WARNINGS = 20;

const readUploads = new LRUCache<string, Promise<unknown>>({ max: 4 });

/** Reads these uploads when asked for them. The thread keeps the last few. */
export function uploadReader(
  uploads: Submission["uploads"],
  settings: Settings,
): Checking["upload"] {
  const upload = (type: UploadType, id: string): Promise<unknown> => {
    const { data, notes } = uploads[id];
    const value =
      readUploads.get(id) ?? uploadKind(type).read(gunzipSync(data), unpack(notes), settings);
    readUploads.set(id, value);
    value.catch(() => readUploads.delete(id));
    return value;
  };
  return upload as Checking["upload"];
}

/** Checks a request and cuts it into tiles. For a thread. */
export async function planJob(submission: Submission, settings: Settings): Promise<Plan> {
  const upload = uploadReader(submission.uploads, settings);
  const given = { ...networksOf(submission.network, settings), settings, upload } as Checking;
  const kind = kindNamed(submission.kind);
  const { spec, prepared, warnings = [] } = await kind.check(submission.request, given);
  const shape = { columns: 1, measures: [], ...kind.cut(spec as Labels, settings) };
  if (shape.rows === 0) throw new AtenError("invalid_option", "The job has nothing to compute.");
  const told = [...new Set([...caveats(given, submission.request), ...warnings])].slice(
    0,
    MOST_WARNINGS,
  );
  return {
    shape,
    warnings: told.length > 0 ? told.map(storable) : undefined,
    spec: pack(spec as Labels),
    prepared: prepared === undefined ? undefined : new Uint8Array(serialize(prepared)),
  };
}
