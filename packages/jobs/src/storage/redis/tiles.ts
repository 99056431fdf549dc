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
    const args = { ...describe(job, tile), bytes: bytes.length };
    const [keepUntil, json] = await this.#db.script<[number, string | null]>("commitTile", args);
    if (keepUntil !== job.expiresAt)
      await this.#db.send((client) => client.pexpireat(key, keepUntil));
    return json;
  }

  /**
   * Another node can lose its last writes in a crash or a failover while the record keeps them, so
   * its tiles are computed again. At home the two are lost together, and only eviction parts them.
   */
  async forget(job: Job, tiles: number[]): Promise<boolean> {
    if (!tiles.every((tile) => runOf(job, tile))) return false;
    await Promise.all(tiles.map((tile) => this.#db.script("forgetTile", describe(job, tile))));
    return true;
  }

  /** The tiles that the job's record does not count as stored. */
  async unstored(job: Job): Promise<number[]> {
    const input = this.#db.key("input", job.id);
    const fields = new Set(await this.#db.send((client) => client.hkeys(input)));
    return [...Array(tileCount(job)).keys()].filter((tile) => !fields.has(`tile:${tile}`));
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

/** A tile, as the scripts take it. */
function describe(job: Job, tile: number): object {
  const rows = rowsOfTile(job, tile);
  return { id: job.id, tile, rows, tileRoom: tileRoom(job), run: runOf(job, tile) };
}

function runOf({ away }: Job, tile: number): TileRun | undefined {
  return away?.find(({ end }) => tile < end);
}
