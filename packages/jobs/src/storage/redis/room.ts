import { randomInt } from "node:crypto";
import slotOf from "cluster-key-slot";
import type { Settings } from "../../settings/settings.js";
import { worstTileBytes } from "../../tiles/shape.js";
import type { Shape } from "../records.js";
import { keyShare, overQuota, storageFull } from "../refusals.js";
import type { Database } from "./database.js";
import { ioredis } from "./libraries.js";
import { ALLOCATOR_SLACK, BOOKKEEPING_BYTES } from "./lua/room.js";

const LARGE_VALUE_BYTES = 2 ** 20;
/** A value's header and terminator. */
const HEADER_BYTES = 16;
/** A run of this many tags is all but sure to meet a node that has even one slot. */
const TAGS = 2 ** 18;

/** A node of a cluster other than home, which is the one with the records and the queue. */
interface Node {
  /** Its first slot, which names it even after a failover. */
  slot: number;
  /** A tag whose keys it holds. */
  tag: number;
}

interface RoomArguments extends Pick<Settings, "maxStoreBytes" | "maxKeyBytes"> {
  keyShare: number;
  away: (Node & { capacity: number; used: number })[];
}

/** What a script that stores something answers. */
type Admission =
  | ["added" | "existing", json: string]
  | ["too_many"]
  | ["storage_full", needed: number, free: number, capacity: number]
  | ["over_quota", needed: number, held: number, quota: number];

/** What is set aside for each of a job's tiles. */
export function tileRoom(job: Shape): number {
  const bytes = worstTileBytes(job, 0);
  if (bytes < LARGE_VALUE_BYTES) return Math.ceil(bytes * ALLOCATOR_SLACK) + BOOKKEEPING_BYTES;
  // Where the slack would matter, it is worked out: there are four sizes to each doubling.
  const step = 2 ** Math.floor(Math.log2(bytes + HEADER_BYTES)) / 4;
  return Math.ceil((bytes + HEADER_BYTES) / step) * step + BOOKKEEPING_BYTES;
}

/** Lets things into Redis only if there is room for them, node by node, and in their owner's quota. */
export class Room {
  readonly #db: Database;
  readonly #settings: Settings;

  constructor(db: Database, settings: Settings) {
    this.#db = db;
    this.#settings = settings;
  }

  async admit(
    name: "addUpload" | "createJob",
    args: object,
    binary: Uint8Array[],
    tooMany: () => Error,
  ): Promise<{ json: string; isNew: boolean }> {
    const room = await this.#survey();
    const answer = await this.#db.script<Admission>(name, { ...args, room }, ...binary);
    if (answer[0] === "too_many") throw tooMany();
    if (answer[0] === "storage_full") throw storageFull(answer[1], answer[2], answer[3]);
    if (answer[0] === "over_quota") throw overQuota(answer[1], answer[2], answer[3]);
    return { json: answer[1], isNew: answer[0] === "added" };
  }

  async usage(): Promise<[capacity: number, used: number, reserved: number, jobs: number]> {
    return this.#db.script("usage", { room: await this.#survey() });
  }

  async #survey(): Promise<RoomArguments> {
    const { maxStoreBytes, maxKeyBytes } = this.#settings;
    const away = this.#nodesAway().map(async (node) => {
      const room = { maxStoreBytes };
      const [capacity, used] = await this.#db.scriptAt<number[]>(node.tag, "memory", { room });
      return { ...node, capacity, used };
    });
    const share = keyShare(this.#settings);
    return { maxStoreBytes, maxKeyBytes, keyShare: share, away: await Promise.all(away) };
  }

  /** With other tags each time, so that moving slots to a new node moves a share of the tiles. */
  #nodesAway(): Node[] {
    const { client, root } = this.#db;
    if (!(client instanceof ioredis.Cluster)) return [];
    const primaryOf = (key: string): string => client.slots[slotOf(key)]?.[0];
    const firstSlots = new Map<string, number>();
    client.slots.forEach((addresses, slot) => {
      if (addresses?.[0] && !firstSlots.has(addresses[0])) firstSlots.set(addresses[0], slot);
    });
    firstSlots.delete(primaryOf(root));

    const nodes: Node[] = [];
    const first = randomInt(TAGS);
    for (let tag = first; firstSlots.size > 0 && tag < first + TAGS; tag++) {
      const primary = primaryOf(this.#db.rootAt(tag));
      const slot = firstSlots.get(primary);
      if (slot !== undefined) nodes.push({ slot, tag });
      firstSlots.delete(primary);
    }
    return nodes;
  }
}
