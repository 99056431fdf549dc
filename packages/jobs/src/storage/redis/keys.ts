/**
 * The layout's version is in every key. A release may add keys and optional fields under it; any
 * other change needs a new version, and must go on reading this one.
 */
const LAYOUT = "v1";

/**
 * What every key starts with. The braces are a hash tag: on Redis Cluster they put the keys on one
 * node, as BullMQ's flows and our scripts both need. Only tiles go to other nodes, under a `tag`.
 */
export function keyRoot(prefix: string, tag?: number): string {
  return `{${prefix}${tag === undefined ? "" : `#${tag}`}}:${LAYOUT}:`;
}

/**
 * Every key of ours, after the root. `%s` stands for an owner, an id or a tile number, none of
 * which is text that a user chose.
 */
export const KEYS = {
  /** Sorted set: the ids in an owner's `networks` or `uploads:TYPE`, in order of arrival. */
  uploadList: "owner:%s:%s",
  /** Hash, by type and id: `record`; the data, under the type's name; and the notes, as `report`. */
  upload: "owner:%s:%s:%s",
  /** Sorted set: the ids of an owner's matrices, in order of arrival. */
  jobList: "owner:%s:jobs",
  /** Sorted set: the same for each other kind of job. */
  kindList: "owner:%s:jobs:%s",
  /** Set: an owner's jobs that are queued or running. */
  unfinished: "owner:%s:unfinished",
  /** Hash: job id to its record. Shared, so that a cancelled job is remembered without a key. */
  jobs: "jobs",
  /** Hash: unfinished job's id to the bytes that its missing tiles may take on this node. */
  reserved: "reserved",
  /** Hash: the same for other nodes, by the job's id and the node's first slot. */
  reservedAway: "reserved:away",
  /** Hash: the bytes that each of an owner's uploads and jobs counts for, and their `total`. */
  account: "owner:%s:bytes",
  /** Sorted set: the lanes that have tiles waiting, by the seconds spent on them. */
  lanes: "turns:lanes",
  /** Sorted set: a lane's jobs, in the order of their turns. */
  lane: "turns:lane:%s",
  /** Hash: the seconds spent on each lane, waiting or not, since none was waiting. */
  spent: "turns:spent",
  /** Hash: job id to its first tile that may still be waiting. */
  nextTile: "turns:next",
  /** Hash: digest of an owner and an Idempotency-Key to a job id. */
  idempotency: "idempotency",
  /** Sorted set: job id by when the sweeper should next look at it. */
  due: "due",
  /** Hash: running totals for the metrics. */
  counts: "counts",
  /** Hash: `spec`, `document`; and until the job ends `network`, `prepared`, and its own counts. */
  input: "job:%s:input",
  /** String: the tile's bytes. */
  tile: "job:%s:tile:%s",
} as const;

/** BullMQ's own keys go under the root followed by this and the queue's name. */
export const QUEUE_PREFIX = "bull";
export const QUEUE_NAME = "tiles";

export function keyOf(root: string, key: keyof typeof KEYS, ...parts: (string | number)[]): string {
  let next = 0;
  return root + KEYS[key].replaceAll("%s", () => String(parts[next++]));
}
