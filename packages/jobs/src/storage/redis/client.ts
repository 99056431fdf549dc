import type { Cluster, Redis, RedisOptions } from "ioredis";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import { ioredis } from "./libraries.js";

export type Client = Redis | Cluster;

/** The API has a client waiting, so it gives up at once. A worker waits for Redis to come back. */
export type Role = "api" | "worker";

const COMMAND_TIMEOUT_MS = 4000;

/**
 * A connection that owes an answer and sends nothing for this long is replaced: a NAT or a proxy
 * can drop one without a word. It is longer than the five seconds for which BullMQ blocks.
 */
const SILENCE_MS = 10_000;

/** How soon a node that joins a cluster is noticed. */
const SLOTS_REFRESH_MS = 10_000;

const backOff = (attempt: number): number => Math.min(attempt * 100, 1000);

/** A client that reconnects for ever, and logs each outage once. */
export function connect(settings: Settings, role: Role, log: Logger): Client {
  const urls = (settings.redisUrl ?? []).map((url) => new URL(url));
  const isPatient = role === "worker";
  const options: RedisOptions = {
    ...credentialsOf(urls[0]),
    connectTimeout: COMMAND_TIMEOUT_MS,
    socketTimeout: SILENCE_MS,
    keepAlive: 10_000,
    maxRetriesPerRequest: isPatient ? null : 0,
    commandTimeout: isPatient ? undefined : COMMAND_TIMEOUT_MS,
    // After a failover the old primary is a replica, and only a new connection finds the new one.
    reconnectOnError: (error) => error.message.startsWith("READONLY"),
  };
  const client = settings.redisCluster
    ? new ioredis.Cluster(urls.map(addressOf), {
        redisOptions: options,
        enableOfflineQueue: isPatient,
        clusterRetryStrategy: backOff,
        slotsRefreshInterval: SLOTS_REFRESH_MS,
        ...(!isPatient && { maxRedirections: 4 }),
        // A certificate names the host, so the host must not be swapped for its address.
        ...(options.tls && { dnsLookup: (host, resolved) => resolved(null, host) }),
      })
    : new ioredis.Redis({
        ...options,
        ...addressOf(urls[0]),
        db: Number(urls[0].pathname.slice(1)),
        enableOfflineQueue: isPatient,
        retryStrategy: backOff,
      });
  client.on("error", (error) => {
    // Left to itself, ioredis would carry on in database 0.
    if (isFailedSelect(error) && client instanceof ioredis.Redis) client.stream.destroy();
  });
  logOutages(client, log.child({ redis: urls[0].host }));
  return client;
}

export function isMissingDatabase(error: unknown): boolean {
  return isFailedSelect(error) && /out of range|cluster mode/.test((error as Error).message);
}

/** Whether the connection could not be put in its database, for whatever reason. */
function isFailedSelect(error: unknown): boolean {
  return (error as { command?: { name: string } }).command?.name === "select";
}

function addressOf({ hostname, port }: URL): { host: string; port: number } {
  return { host: hostname.replace(/^\[|\]$/g, ""), port: Number(port || 6379) };
}

function credentialsOf(url: URL): RedisOptions {
  const { host } = addressOf(url);
  const isName = !/^[\d.]+$|:/.test(host);
  return {
    username: decodeURIComponent(url.username) || undefined,
    password: decodeURIComponent(url.password) || undefined,
    tls: url.protocol === "rediss:" ? { servername: isName ? host : undefined } : undefined,
  };
}

function logOutages(client: Client, log: Logger): void {
  let lastReason: string | undefined;
  client.on("error", ({ message }: Error) => {
    if (message !== lastReason) log.error({ reason: message }, "cannot reach Redis");
    lastReason = message;
  });
  client.on("ready", () => {
    lastReason = undefined;
    log.info("connected to Redis");
  });
}
