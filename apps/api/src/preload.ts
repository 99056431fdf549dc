import { setTimeout as sleep } from "node:timers/promises";
import type { Network } from "@aten-transit/core";
import { type Logger, type Service, ServiceError } from "@aten-transit/jobs";

const RETRY_MS = 250;

export interface Preload {
  ids: string[];
  /** False until the networks are stored, which has to wait while Redis is down. */
  isDone(): boolean;
  stop(): void;
}

/** Gives each owner the networks that the server was started with. */
export async function preload(
  service: Service,
  networks: readonly Network[],
  owners: readonly string[],
  log: Logger,
): Promise<Preload> {
  // Read as an upload is, so that they meet the same limits and get the same ids.
  const files = networks.map((network) => new TextEncoder().encode(JSON.stringify(network)));
  const imports = await Promise.all(files.map((bytes) => service.networks.read(bytes, {})));

  let isDone = false;
  let isStopped = false;
  const store = async (): Promise<void> => {
    try {
      for (const imported of imports) {
        for (const owner of owners) await service.networks.add(owner, imported);
      }
    } catch (error) {
      if (error instanceof ServiceError && error.code === "storage_unavailable") return;
      // Redis may be full of results that clients are waiting to download, so serve on.
      if (!(error instanceof ServiceError) || service.mode === "embedded") throw error;
      log.error({ reason: error.message }, "could not store a network given at start-up");
    }
    isDone = true;
  };
  const keepTrying = async (): Promise<void> => {
    while (!isDone && !isStopped) await sleep(RETRY_MS).then(store);
  };

  await store();
  keepTrying().catch((error) => log.error({ err: error }, "could not store the networks"));
  return {
    ids: imports.map(({ record }) => record.id),
    isDone: () => isDone,
    stop() {
      isStopped = true;
    },
  };
}
