import { workerData } from "node:worker_threads";
import { importNetwork, type LoadOptions } from "@aten-transit/loader";
import { checkNetworkSize } from "./limits.js";
import { contentHash, pack } from "./packing.js";
import type { NetworkContent, NetworkRecord } from "./records.js";
import type { Settings } from "./settings.js";
import { serveTasks } from "./threads/serve.js";

export type ImportOptions = Omit<LoadOptions, "limits" | "onWarning">;

export interface Imported {
  record: NetworkRecord;
  content: NetworkContent;
}

/** Of the name in lists. The network itself keeps all of it. */
const LONGEST_NAME = 500;

const settings: Settings = workerData;

const tasks = {
  async read({ bytes, options }: { bytes: Uint8Array; options: ImportOptions }): Promise<Imported> {
    const limits = { maxUnpackedBytes: settings.maxUnpackedBytes };
    const fileName = options.fileName ?? "the upload";
    const { network, report } = await importNetwork(bytes, { ...options, fileName, limits });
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
serveTasks(tasks);
