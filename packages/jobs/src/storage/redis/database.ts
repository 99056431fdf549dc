import { ReplyError } from "ioredis";
import { ServiceError } from "../../errors.js";
import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import type { Page, PageRequest } from "../backend.js";
import { storageFull } from "../refusals.js";
import { type Client, connect, type Role } from "./client.js";
import { type KEYS, keyOf, keyRoot } from "./keys.js";
import { luaOf, SCRIPT_NAMES, type ScriptName } from "./scripts.js";

/** Replies that describe the state of Redis, and not a fault in the command. */
const OUTAGE = /\b(LOADING|BUSY|MISCONF|READONLY|CLUSTERDOWN|MASTERDOWN|TRYAGAIN|NOAUTH|OOM)\b/;

type ScriptCommands = Record<`aten:${ScriptName}`, (...args: unknown[]) => Promise<unknown>>;

/** What a script that stores something answers. */
type Admission =
  | ["added" | "existing", json: string]
  | ["too_many"]
  | ["storage_full", needed: number, free: number, capacity: number];

/** One connection to Redis, with our keys and scripts. An outage is `storage_unavailable`. */
export class Database {
  readonly client: Client;
  readonly root: string;
  readonly #role: Role;

  constructor(settings: Settings, role: Role, log: Logger) {
    this.client = connect(settings, role, log);
    this.root = keyRoot(settings.redisPrefix);
    this.#role = role;
    for (const name of SCRIPT_NAMES) {
      this.client.defineCommand(`aten:${name}`, { numberOfKeys: 1, lua: luaOf(name) });
    }
  }

  get isConnected(): boolean {
    return this.client.status === "ready";
  }

  key(name: keyof typeof KEYS, ...parts: (string | number)[]): string {
    return keyOf(this.root, name, ...parts);
  }

  async send<T>(command: (client: Client) => Promise<T>): Promise<T> {
    if (this.#role === "api" && !this.isConnected) throw unavailable();
    try {
      return await command(this.client);
    } catch (error) {
      const isFault = error instanceof ReplyError && !OUTAGE.test((error as Error).message);
      throw isFault ? error : unavailable(error);
    }
  }

  script<T>(name: ScriptName, args: object, ...binary: Uint8Array[]): Promise<T> {
    const commands = this.client as unknown as ScriptCommands;
    const values = [this.root, JSON.stringify(args), ...binary.map(asBuffer)];
    return this.send(() => commands[`aten:${name}`](...values) as Promise<T>);
  }

  /** Stores a value, and then runs a script, as one transaction. */
  setAndScript<T>(key: string, value: Uint8Array, name: ScriptName, args: object): Promise<T> {
    return this.send(async (client) => {
      const replies = await client
        .multi()
        .set(key, asBuffer(value))
        .eval(luaOf(name), 1, this.root, JSON.stringify(args))
        .exec()
        .catch((error) => Promise.reject(error.previousErrors?.[0] ?? error));
      const failed = replies?.find(([error]) => error);
      if (failed) throw failed[0];
      return replies?.[1][1] as T;
    });
  }

  /** Runs a script that stores a record if there is room for it. */
  async admit<T>(
    name: "addUpload" | "createJob",
    args: object,
    binary: Uint8Array[],
    tooMany: () => Error,
  ): Promise<{ record: T; isNew: boolean }> {
    const answer = await this.script<Admission>(name, args, ...binary);
    if (answer[0] === "too_many") throw tooMany();
    if (answer[0] === "storage_full") throw storageFull(answer[1], answer[2], answer[3]);
    return { record: JSON.parse(answer[1]), isNew: answer[0] === "added" };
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

function unavailable(cause?: unknown): ServiceError {
  const reason = cause instanceof Error ? OUTAGE.exec(cause.message)?.[1] : undefined;
  const state = reason ? `is refusing commands (${reason})` : "cannot be reached";
  return new ServiceError("storage_unavailable", `Redis ${state}. Try again shortly.`, { cause });
}

/** ioredis would send any other view as text. */
function asBuffer({ buffer, byteOffset, byteLength }: Uint8Array): Buffer {
  return Buffer.from(buffer, byteOffset, byteLength);
}
