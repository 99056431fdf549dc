import { createHash } from "node:crypto";
import { workerData } from "node:worker_threads";
import { gzipSync } from "node:zlib";
import { AtenError } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { importNetwork, type LoadOptions } from "@aten-transit/loader";
import { serveTasks } from "@aten-transit/threads";
import type { FileOptions } from "./kinds/upload.js";
import { type UploadType, uploadKind } from "./kinds/upload-types.js";
import { checkNetworkSize } from "./settings/limits.js";
import type { Settings } from "./settings/settings.js";
import { variableOf } from "./settings/variables.js";
import { contentHash, pack } from "./storage/packing.js";
import type { NetworkRecord, Upload } from "./storage/records.js";

export type ImportOptions = Omit<LoadOptions, "limits" | "onWarning">;

export interface File<Options> {
  bytes: Uint8Array;
  options: Options;
}

/** Of the name in lists. The network itself keeps all of it. */
const LONGEST_NAME = 500;

const settings: Settings = workerData;

/** The loader has fixed limits too, and tells the operator's from them only by its size. */
function rethrowNamingLimit(error: unknown): never {
  const limit = `the limit of ${formatCount(settings.maxUnpackedBytes)} bytes`;
  if (!(error instanceof AtenError && error.message.includes(limit))) throw error;
  const variable = variableOf("maxUnpackedBytes");
  throw new AtenError(error.code, error.message.replace(/\.?$/, ` (${variable}).`));
}

const tasks = {
  async network({ bytes, options }: File<ImportOptions>): Promise<Upload<NetworkRecord>> {
    const limits = { maxUnpackedBytes: settings.maxUnpackedBytes };
    const fileName = options.fileName ?? "the upload";
    const importing = importNetwork(bytes, { ...options, fileName, limits });
    const { network, report } = await importing.catch(rethrowNamingLimit);
    checkNetworkSize(network, settings);
    return {
      record: {
        id: contentHash(network),
        name: (network.name ?? options.fileName)?.slice(0, LONGEST_NAME),
        stations: network.stations.length,
        lines: network.lines.length,
        sections: network.sections.length,
        createdAt: Date.now(),
      },
      content: { data: pack(network), notes: pack(report) },
    };
  },

  async upload({
    type,
    bytes,
    options,
  }: File<FileOptions> & { type: UploadType }): Promise<Upload> {
    const kind = uploadKind(type);
    const digest = createHash("sha256").update(bytes).digest("hex");
    const content = { data: gzipSync(bytes, { level: 1 }), notes: pack(options) };
    const record = {
      ...kind.summarise(await kind.read(bytes, options, settings)),
      id: contentHash([type, digest, options]),
      name: options.fileName?.slice(0, LONGEST_NAME),
      createdAt: Date.now(),
    };
    return { record, content };
  },
};

export type ImportTasks = typeof tasks;
export default serveTasks(tasks);
