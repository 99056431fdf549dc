import type { FlowProducer, JobsOptions, Queue } from "bullmq";
import type { Step } from "../../tiles/runner.js";
import { tileCount } from "../../tiles/shape.js";
import type { Job } from "../records.js";
import type { Client } from "./client.js";
import type { Database } from "./database.js";
import { QUEUE_NAME, QUEUE_PREFIX } from "./keys.js";
import { bullmq } from "./libraries.js";

/** BullMQ's lowest priority. */
const LAST_PRIORITY = 2 ** 21 - 1;

/**
 * A step is removed however it ends, which also releases its parent: our own record of the job
 * holds the outcome, and the parent checks it. We count a step's failures ourselves, because
 * BullMQ also counts a step whose success Redis refused to record.
 */
const STEP_OPTIONS = {
  attempts: 1000,
  backoff: { type: "fixed", delay: 500 },
  removeOnComplete: true,
  removeOnFail: true,
} satisfies JobsOptions;

/** BullMQ's scripts that the transaction of a flow may call. */
const FLOW_SCRIPTS = /^(add|release)/;

/** Each job's BullMQ flow. The parent, or the only tile, has the job's id. */
export class Flows {
  readonly #db: Database;
  readonly #queue: Queue<Step>;
  readonly #producer: FlowProducer;
  readonly #scripts = new Map<string, Parameters<Client["defineCommand"]>[1]>();

  constructor(db: Database) {
    this.#db = db;
    const define = db.client.defineCommand.bind(db.client);
    db.client.defineCommand = (name, definition) => {
      if (FLOW_SCRIPTS.test(name)) this.#scripts.set(name, definition);
      define(name, definition);
    };
    // With these two skipped BullMQ sends nothing at start-up, so an outage then cannot wedge it.
    const options = {
      connection: db.client,
      prefix: db.root + QUEUE_PREFIX,
      skipVersionCheck: true,
      skipWaitingForReady: true,
    };
    this.#queue = new bullmq.Queue(QUEUE_NAME, { ...options, skipMetasUpdate: true });
    this.#producer = new bullmq.FlowProducer(options);
    // BullMQ does not look whether Redis refused a child, so a flow could lack its tiles unnoticed.
    const backend = this.#producer.getBackend();
    const addFlow = backend.addFlow.bind(backend);
    backend.addFlow = async (entries) => {
      const replies = await addFlow(entries);
      for (const [error] of replies) if (error) throw error;
      return replies;
    };
    // These only repeat the connection's errors, which it logs itself.
    this.#queue.on("error", () => {});
    this.#producer.on("error", () => {});
  }

  async add(job: Job, tiles = [...Array(tileCount(job)).keys()]): Promise<void> {
    // A job whose tile is done still gets a parent: the first release's workers conclude it there.
    const isAlone = tileCount(job) === 1 && tiles.length === 1;
    await (isAlone ? this.#addAlone(job) : this.#addFlow(job, tiles));
    await this.join(job.id);
  }

  /** A job's last tile concludes it, so the parent of an only tile would just double the steps. */
  async #addAlone({ id }: Job): Promise<void> {
    const opts = { ...STEP_OPTIONS, jobId: id, priority: 1 };
    await this.#db.send(() => this.#queue.add("tile", { jobId: id, tile: 0 }, opts));
  }

  async #addFlow(job: Job, tiles: number[]): Promise<void> {
    const children = tiles.map((tile) => ({
      name: "tile",
      queueName: QUEUE_NAME,
      data: { jobId: job.id, tile } satisfies Step,
      // The order of last resort: `passTurn` usually chooses the next tile.
      opts: {
        ...STEP_OPTIONS,
        jobId: `${job.id}-${tile}`,
        priority: Math.min(tile + 1, LAST_PRIORITY),
      },
    }));
    const data: Step = { jobId: job.id };
    const opts = { ...STEP_OPTIONS, jobId: job.id };
    const flow = { name: job.kind ?? "matrix", queueName: QUEUE_NAME, data, opts, children };
    await this.#db.send((client) =>
      this.#producer.add(flow).catch(async (error: Error) => {
        if (!error.message.includes("NOSCRIPT")) throw error;
        await this.#queue.remove(job.id);
        // ioredis sends a script's text once on each connection, and inside a transaction it never
        // finds out that Redis has forgotten it. Defined afresh, each script goes in full.
        for (const [name, definition] of this.#scripts) client.defineCommand(name, definition);
        return this.#producer.add(flow);
      }),
    );
  }

  /** Makes sure that the job is among those that take turns. */
  async join(id: string): Promise<void> {
    await this.#db.script("joinLane", { id });
  }

  /** Charges a job for a tile, and moves the tile whose turn it is to the front of the queue. */
  async passTurn(id: string, seconds: number): Promise<void> {
    const next = await this.#db.script<string | null>("takeTurn", { id, seconds });
    if (next)
      await new bullmq.Job(this.#queue, "tile", {}, {}, next).changePriority({ priority: 0 });
  }

  /** False if the flow is missing, or if one of the steps that it waits for is in no queue. */
  isMoving(jobId: string): Promise<boolean> {
    const parent = this.#queue.toKey(jobId);
    const awaited = `${parent}:dependencies`;
    return this.#db.send(async (client) => {
      if (!(await client.exists(parent))) return false;
      const step = (await client.srandmember(awaited)) ?? parent;
      const id = step.slice(this.#queue.toKey("").length);
      const state = await this.#queue.getJobState(id);
      if (state !== "unknown" && state !== "waiting-children") return true;
      // A tile that has ended meanwhile is in no queue either.
      return step !== parent && !(await client.sismember(awaited, step));
    });
  }

  /** False while a worker holds a step. That step and the parent then end by themselves. */
  remove(jobId: string): Promise<boolean> {
    return this.#db.send(async () => {
      if ((await this.#queue.remove(jobId)) === 1) return true;
      await (await this.#queue.getJob(jobId))?.removeUnprocessedChildren();
      return false;
    });
  }

  async depth(): Promise<{ waitingTiles: number; activeTiles: number }> {
    const { active, ...waiting } = await this.#db.send(() =>
      this.#queue.getJobCounts("active", "waiting", "prioritized", "delayed"),
    );
    const waitingTiles = Object.values(waiting).reduce((sum, count) => sum + count, 0);
    return { waitingTiles, activeTiles: active };
  }

  async close(): Promise<void> {
    await Promise.all([this.#queue.close(), this.#producer.close()]);
  }
}
