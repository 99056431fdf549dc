import { workerData } from "node:worker_threads";
import { AtenError } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import { importNetwork, type LoadOptions } from "@aten-transit/loader";
import { serveTasks } from "@aten-transit/threads";
import { checkNetworkSize } from "./settings/limits.js";
import type { Settings } from "./settings/settings.js";
import { variableOf } from "./settings/variables.js";
import { contentHash, pack } from "./storage/packing.js";
import type { NetworkContent, NetworkRecord } from "./storage/records.js";

export type ImportOptions = Omit<LoadOptions, "limits" | "onWarning">;

export interface Imported {
  record: NetworkRecord;
  content: NetworkContent;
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
  async read({ bytes, options }: { bytes: Uint8Array; options: ImportOptions }): Promise<Imported> {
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
      content: { network: pack(network), report: pack(report) },
    };
  },
};

export type ImportTasks = typeof tasks;
export default serveTasks(tasks);
