import { randomInt } from "node:crypto";
import { Redis, type RedisOptions } from "ioredis";
import { tempFolder } from "../files.js";
import { Child, until } from "./processes.js";

const HOST = "127.0.0.1";
const SLOTS = 16_384;
const PORT_ATTEMPTS = 20;

export interface RedisSetup {
  /** Lines of redis.conf, such as `{ maxmemory: "20mb" }`. */
  config?: Record<string, string>;
  /** Files for TLS. With them the server takes nothing else. */
  tls?: { certificate: string; key: string };
}

/** A real redis-server on loopback, with a folder of its own. */
export class RedisServer {
  readonly port: number;
  readonly #args: string[];
  readonly #clientOptions: RedisOptions;
  #child: Child | undefined;

  constructor(port: number, { config = {}, tls }: RedisSetup) {
    const secured = tls && {
      port: "0",
      "tls-port": String(port),
      "tls-cert-file": tls.certificate,
      "tls-key-file": tls.key,
      "tls-auth-clients": "no",
    };
    const all = { bind: HOST, port: `${port}`, dir: tempFolder(), save: "", ...secured, ...config };
    this.port = port;
    this.#args = Object.entries(all).flatMap(([name, value]) => [`--${name}`, value]);
    this.#clientOptions = {
      password: config.requirepass,
      tls: tls && { rejectUnauthorized: false },
    };
  }

  get url(): string {
    return `redis://${HOST}:${this.port}`;
  }

  /** After `stop`, starts it again on the same port and files. */
  async start(): Promise<void> {
    this.#child = new Child("redis-server", this.#args);
    await this.#child.waitFor(/Ready to accept connections/);
  }

  /** By SIGKILL, as in a crash. */
  async stop(): Promise<void> {
    await this.#child?.stop();
  }

  signal(signal: NodeJS.Signals): void {
    this.#child?.process.kill(signal);
  }

  /** Lends a connection. */
  async use<T>(task: (client: Redis) => Promise<T>): Promise<T> {
    const client = new Redis(this.port, HOST, { ...this.#clientOptions, retryStrategy: null });
    try {
      return await task(client);
    } finally {
      client.disconnect();
    }
  }

  keys(pattern = "*"): Promise<string[]> {
    return this.use(async (client) => (await client.keys(pattern)).sort());
  }
}

export async function startRedis(setup: RedisSetup = {}): Promise<RedisServer> {
  for (let attempt = 1; ; attempt++) {
    // These and their cluster ports, 10,000 higher, are below the ports that the system hands out,
    // so a stopped server's port is still free when it starts again.
    const server = new RedisServer(randomInt(10_000, 20_000), setup);
    try {
      await server.start();
      return server;
    } catch (error) {
      if (attempt === PORT_ATTEMPTS || !/already in use/.test(String(error))) throw error;
    }
  }
}

/** Primaries that share the slots. */
export async function startRedisCluster(
  config: Record<string, string> = {},
  primaries = 3,
): Promise<RedisServer[]> {
  const setup = { config: { ...config, "cluster-enabled": "yes" } };
  const nodes = await Promise.all(Array.from({ length: primaries }, () => startRedis(setup)));
  const slots = Array.from({ length: SLOTS }, (_, slot) => slot);
  const share = Math.ceil(SLOTS / nodes.length);
  for (const [index, node] of nodes.entries()) {
    await node.use(async (client) => {
      await client.cluster("ADDSLOTS", ...slots.slice(index * share, (index + 1) * share));
      await client.cluster("MEET", HOST, nodes[0].port);
    });
  }
  for (const node of nodes) {
    await node.use((client) =>
      until("the cluster to form", async () =>
        /cluster_state:ok/.test(await client.cluster("INFO")),
      ),
    );
  }
  return nodes;
}
