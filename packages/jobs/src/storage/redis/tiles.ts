import { isDocument, rowsOfTile, tileCount } from "../../tiles/shape.js";
import type { Job, TileRun } from "../records.js";
import { asBuffer, type Database } from "./database.js";
import { keyOf } from "./keys.js";
import { tileRoom } from "./room.js";

/** An expiry in the past deletes a key. */
const AT_ONCE = 1;

/** The bytes of tiles, on whichever nodes their job's record says. */
export class RedisTiles {
  readonly #db: Database;

  constructor(db: Database) {
    this.#db = db;
  }

  /**
   * Gives the job's record if the tile is new to it. The bytes go first, and apart from the
   * script: they may be on another node, and passing megabytes through Lua would copy them twice.
   */
  async store(job: Job, tile: number, bytes: Uint8Array): Promise<string | null> {
    const key = this.#key(job, tile);
    await this.#db.send((client) => client.set(key, asBuffer(bytes), "PXAT", job.expiresAt));
    const [keepUntil, json] = await this.#db.script<[number, string | null]>("commitTile", {
      id: job.id,
      tile,
      rows: rowsOfTile(job, tile),
      bytes: bytes.length,
      tileRoom: tileRoom(job),
      run: runOf(job, tile),
    });
    if (keepUntil !== job.expiresAt)
      await this.#db.send((client) => client.pexpireat(key, keepUntil));
    return json;
  }

  async sizes(job: Job): Promise<number[]> {
    const away = job.away ?? [];
    const home = { tag: undefined, start: away.at(-1)?.end ?? 0, end: tileCount(job) };
    const sizes = [...away, home].map(({ tag, start, end }) =>
      this.#db.scriptAt<number[]>(tag, "tileSizes", { id: job.id, start, stop: end }),
    );
    return (await Promise.all(sizes)).flat();
  }

  read(job: Job, tile: number, start: number, end: number): Promise<Uint8Array> {
    return this.#db.send((client) => client.getrangeBuffer(this.#key(job, tile), start, end - 1));
  }

  /** Does for the other nodes what ending or removing the job has done at home. */
  async settleAway(job: Job, isRemoved = false): Promise<void> {
    const isKept = !isRemoved && job.status === "completed" && !isDocument(job);
    const keepUntil = isKept ? job.expiresAt : AT_ONCE;
    const settled = (job.away ?? []).map(({ tag, start, end }) =>
      this.#db.scriptAt(tag, "expireTiles", { id: job.id, start, stop: end, keepUntil }),
    );
    await Promise.all(settled);
  }

  #key(job: Job, tile: number): string {
    return keyOf(this.#db.rootAt(runOf(job, tile)?.tag), "tile", job.id, tile);
  }
}

function runOf({ away }: Job, tile: number): TileRun | undefined {
  return away?.find(({ end }) => tile < end);
}
