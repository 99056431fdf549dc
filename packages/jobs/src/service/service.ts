import type { KindName } from "../kinds/index.js";
import type { FileOptions } from "../kinds/upload.js";
import type { UploadOptions, UploadSummary, UploadType } from "../kinds/upload-types.js";
import type { Logger } from "../settings/logger.js";
import type { Settings } from "../settings/settings.js";
import type { Backend } from "../storage/backend.js";
import { openMemoryBackend } from "../storage/memory/backend.js";
import type { UploadContent, UploadRecord } from "../storage/records.js";
import { Jobs } from "./jobs.js";
import { Networks } from "./networks.js";
import { Queries } from "./queries.js";
import { startRequestThreads } from "./request-threads.js";
import { Uploads } from "./uploads.js";

/** All that the API does, without the HTTP. An owner is whoever a set of networks and jobs is for. */
export interface Service extends Pick<Backend, "mode" | "ping" | "usage" | "close"> {
  networks: Networks;
  queries: Queries;
  uploads<Type extends UploadType>(
    type: Type,
  ): Uploads<UploadOptions<Type>, UploadRecord & UploadSummary<Type>>;
  jobs<Name extends KindName>(kind: Name): Jobs<Name>;
  matrices: Jobs<"matrix">;
}

/** On Redis if the settings name one, and otherwise embedded. */
export async function openService(settings: Settings, log: Logger): Promise<Service> {
  const backend = settings.redisUrl
    ? await (await import("../storage/redis/backend.js")).openRedisBackend(settings, "api", log)
    : openMemoryBackend(settings, log);
  const threads = startRequestThreads(settings);
  const networks = new Networks(backend.uploads("network"), threads);
  const opened = new Map<UploadType, Uploads<FileOptions, UploadRecord>>();
  const uploads = (type: UploadType): Uploads<FileOptions, UploadRecord> => {
    const found =
      opened.get(type) ??
      new Uploads(type, backend.uploads(type), (bytes, options: FileOptions, signal) =>
        threads.imports.run(
          "upload",
          { type, bytes, options },
          { transfer: [bytes.buffer], signal },
        ),
      );
    opened.set(type, found);
    return found;
  };
  const upload = (type: UploadType, owner: string, id: string): Promise<UploadContent> =>
    uploads(type).content(owner, id);
  const parts = { jobs: backend.jobs, networks, upload, threads, settings, log };
  return {
    mode: backend.mode,
    networks,
    queries: new Queries(threads),
    uploads: uploads as unknown as Service["uploads"],
    jobs: (kind) => new Jobs(kind, parts),
    matrices: new Jobs("matrix", parts),
    ping: backend.ping,
    usage: backend.usage,
    async close() {
      await Promise.all([backend.close(), ...Object.values(threads).map((pool) => pool.close())]);
    },
  };
}
