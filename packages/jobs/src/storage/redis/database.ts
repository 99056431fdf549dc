import { ServiceError } from "../../errors.js";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import type { Page, PageRequest } from "../backend.js";
import { type Client, connect, type Role } from "./client.js";
import { type KEYS, keyOf, keyRoot } from "./keys.js";
import { ioredis } from "./libraries.js";
import { luaOf, SCRIPT_NAMES, type ScriptName } from "./lua/index.js";

/** Replies that describe the state of Redis, and not a fault in the command. */
const OUTAGE =
  /\b(LOADING|BUSY|MISCONF|READONLY|NOREPLICAS|OOM|CLUSTERDOWN|MASTERDOWN|TRYAGAIN|MOVED|ASK|NOAUTH|NOPERM|WRONGPASS|NOSCRIPT|EXECABORT|UNBLOCKED|max number of clients)\b/;

type ScriptCommands = Record<`aten:${ScriptName}`, (...args: unknown[]) => Promise<unknown>>;

/** One connection to Redis, with our keys and scripts. An outage is `storage_unavailable`. */
export class Database {
  readonly client: Client;
  readonly root: string;
  /** When this process last found Redis away, or refusing commands. */
  lastOutageAt = 0;
  readonly #role: Role;
  readonly #prefix: string;

  constructor(settings: Settings, role: Role, log: Logger) {
    this.client = connect(settings, role, log);
    this.root = keyRoot(settings.redisPrefix);
    this.#role = role;
    this.#prefix = settings.redisPrefix;
    this.client.on("close", () => {
      this.lastOutageAt = Date.now();
    });
    for (const name of SCRIPT_NAMES) {
      this.client.defineCommand(`aten:${name}`, { numberOfKeys: 1, lua: luaOf(name) });
    }
  }

  get isConnected(): boolean {
    return this.client.status === "ready";
  }

  rootAt(tag: number | undefined): string {
    return keyRoot(this.#prefix, tag);
  }

  key(name: keyof typeof KEYS, ...parts: (string | number)[]): string {
    return keyOf(this.root, name, ...parts);
  }

  async send<T>(command: (client: Client) => Promise<T>): Promise<T> {
    if (this.#role === "api" && !this.isConnected) throw unavailable();
    try {
      return await command(this.client);
    } catch (error) {
      if (error instanceof ioredis.ReplyError && !isRefusal(error as Error)) throw error;
      this.lastOutageAt = Date.now();
      throw unavailable(error);
    }
  }

  script<T>(name: ScriptName, args: object, ...binary: Uint8Array[]): Promise<T> {
    return this.scriptAt(undefined, name, args, ...binary);
  }

  /** Runs a script on the node that holds a tag's keys. */
  scriptAt<T>(
    tag: number | undefined,
    name: ScriptName,
    args: object,
    ...binary: Uint8Array[]
  ): Promise<T> {
    const commands = this.client as unknown as ScriptCommands;
    const values = [this.rootAt(tag), JSON.stringify(args), ...binary.map(asBuffer)];
    return this.send(() => commands[`aten:${name}`](...values) as Promise<T>);
  }

  /** A page of the ids in a sorted set. */
  async page(list: string, { limit, before }: PageRequest): Promise<Page<string>> {
    const newest = before === undefined ? "+inf" : `(${before}`;
    const idsAndScores = await this.send((client) =>
      client.zrevrangebyscore(list, newest, "-inf", "WITHSCORES", "LIMIT", 0, limit + 1),
    );
    const ids = idsAndScores.filter((_, index) => index % 2 === 0);
    const next = ids.length > limit ? Number(idsAndScores[2 * limit - 1]) : undefined;
    return { items: ids.slice(0, limit), next };
  }
}

export function isRefusal({ message }: Error): boolean {
  return OUTAGE.test(message);
}

function unavailable(cause?: unknown): ServiceError {
  const reason = cause instanceof Error ? OUTAGE.exec(cause.message)?.[1] : undefined;
  const state = reason ? `is refusing commands (${reason})` : "cannot be reached";
  const isMisled = reason === "MOVED" && cause instanceof ioredis.ReplyError;
  const advice = isMisled ? "Is ATEN_REDIS_CLUSTER set?" : "Try again shortly.";
  return new ServiceError("storage_unavailable", `Redis ${state}. ${advice}`, { cause });
}

/** ioredis would send any other view as text. */
export function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
