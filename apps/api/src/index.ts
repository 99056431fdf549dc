import type { AddressInfo } from "node:net";
import { AtenError, type Network } from "@aten-transit/core";
import { createLogger, openService, readSettings, ServiceError } from "@aten-transit/jobs";
import { Access } from "./access.js";
import { buildApp } from "./app.js";
import { drainerOf } from "./draining.js";
import { type Preload, preload } from "./preload.js";

const SHORTEST_SAFE_KEY = 16;

const LISTEN_FAILURES = new Map([
  ["EADDRINUSE", "the port is in use. Choose another with --port"],
  ["EACCES", "this user may not open that port. Choose another with --port"],
  ["EADDRNOTAVAIL", "that is not an address of this machine"],
  ["ENOTFOUND", "that host name is unknown"],
  ["EAI_AGAIN", "that host name cannot be looked up"],
]);

export interface ServerOptions {
  /** 127.0.0.1 by default. */
  host?: string;
  /** 3000 by default; 0 picks a free one. */
  port?: number;
  /** Serves other machines even though ATEN_API_KEYS is not set. */
  allowInsecure?: boolean;
  /** Stored at start-up, for every key. */
  networks?: readonly Network[];
  /** A folder to serve at `/`. */
  webRoot?: string;
}

export interface RunningServer {
  url: string;
  mode: "embedded" | "redis";
  /** The ids of `networks`, in order. */
  networkIds: string[];
  /** Stops listening, and waits for the requests in progress, downloads included. */
  close(): Promise<void>;
}

/**
 * Starts the HTTP API: on Redis if REDIS_URL is set, even while it is down, and else embedded.
 * @throws AtenError when a setting in the environment, an option or a network is unacceptable.
 */
export async function startServer(options: ServerOptions = {}): Promise<RunningServer> {
  const { host = "127.0.0.1", port = 3000, allowInsecure = false, networks = [] } = options;
  const settings = readSettings();
  const log = createLogger("api", settings);
  if (settings.apiKeys.some((key) => key.length < SHORTEST_SAFE_KEY)) {
    log.warn(`a key of under ${SHORTEST_SAFE_KEY} characters is easy to guess`);
  }
  const access = new Access(settings.apiKeys, allowInsecure, settings.corsOrigins);
  const service = await openService(settings, log);
  let preloaded: Preload | undefined;
  const release = (): Promise<void> => {
    preloaded?.stop();
    return service.close();
  };
  const checkReady = async (): Promise<void> => {
    await service.ping();
    if (!preloaded?.isDone()) throw new ServiceError("busy", "The networks are being stored.");
  };

  try {
    await access.checkHost(host);
    const { webRoot } = options;
    const app = await buildApp({ service, settings, access, log, checkReady, webRoot });
    preloaded = await preload(service, networks, access.owners, log);
    const drain = drainerOf(app, settings.shutdownSeconds);
    await app.listen({ host, port });
    let closing: Promise<void> | undefined;
    return {
      url: urlOf(app.server.address() as AddressInfo),
      mode: service.mode,
      networkIds: preloaded.ids,
      close: () => (closing ??= drain().finally(release)),
    };
  } catch (error) {
    await release();
    if (error instanceof ServiceError) throw new AtenError("limit_exceeded", error.message);
    const reason = LISTEN_FAILURES.get((error as NodeJS.ErrnoException).code ?? "");
    if (!reason) throw error;
    throw new AtenError("invalid_option", `Cannot listen on ${host}:${port}: ${reason}.`);
  }
}

function urlOf({ address, family, port }: AddressInfo): string {
  if (address === "0.0.0.0" || address === "::") return `http://127.0.0.1:${port}`;
  return `http://${family === "IPv6" ? `[${address}]` : address}:${port}`;
}
