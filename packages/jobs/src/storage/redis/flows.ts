import { FlowProducer, type JobsOptions, Queue } from "bullmq";
import { type Step, TILE_ATTEMPTS } from "../../tiles/runner.js";
import { tileCount } from "../../tiles/shape.js";
import type { Job } from "../records.js";
import type { Database } from "./database.js";
import { QUEUE_NAME, QUEUE_PREFIX } from "./keys.js";

/** BullMQ's lowest priority. */
const LAST_PRIORITY = 2 ** 21 - 1;

/**
 * A step is removed however it ends, which also releases its parent: our own record of the job
 * holds the outcome, and the parent checks it.
 */
const STEP_OPTIONS = {
  attempts: TILE_ATTEMPTS,
  backoff: { type: "exponential", delay: 500 },
  removeOnComplete: true,
  removeOnFail: true,
} satisfies JobsOptions;

/** Each job's BullMQ flow. The parent's id is the job's. */
export class Flows {
  readonly #db: Database;
  readonly #queue: Queue<Step>;
  readonly #producer: FlowProducer;

  constructor(db: Database) {
    this.#db = db;
    // With these two skipped BullMQ sends nothing at start-up, so an outage then cannot wedge it.
    const options = {
      connection: db.client,
      prefix: db.root + QUEUE_PREFIX,
      skipVersionCheck: true,
      skipWaitingForReady: true,
    };
    this.#queue = new Queue(QUEUE_NAME, { ...options, skipMetasUpdate: true });
    this.#producer = new FlowProducer(options);
    // These only repeat the connection's errors, which it logs itself.
    this.#queue.on("error", () => {});
    this.#producer.on("error", () => {});
  }

  async add(job: Job): Promise<void> {
    const children = Array.from({ length: tileCount(job) }, (_, tile) => ({
      name: "tile",
      queueName: QUEUE_NAME,
      data: { jobId: job.id, tile } satisfies Step,
      // Every job's first tile goes before any job's second, so a small job overtakes a large one.
      opts: {
        ...STEP_OPTIONS,
        jobId: `${job.id}-${tile}`,
        priority: Math.min(tile + 1, LAST_PRIORITY),
      },
    }));
    const data: Step = { jobId: job.id };
    const opts = { ...STEP_OPTIONS, jobId: job.id };
    await this.#db.send(() =>
      this.#producer.add({
        name: job.kind ?? "matrix",
        queueName: QUEUE_NAME,
        data,
        opts,
        children,
      }),
    );
  }

  /** False if the flow is missing, or if its parent waits for tiles that are in no queue. */
  async isMoving(jobId: string): Promise<boolean> {
    if (!(await this.#db.send((client) => client.exists(this.#queue.toKey(jobId))))) return false;
    const { waitingTiles, activeTiles } = await this.depth();
    return waitingTiles + activeTiles > 0;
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
