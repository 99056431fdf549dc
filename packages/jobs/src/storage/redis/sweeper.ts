import { setTimeout as sleep } from "node:timers/promises";
import type { Logger } from "../../settings/logger.js";
import { Lifecycle } from "../../tiles/lifecycle.js";
import { isUnfinished, type Job } from "../records.js";
import type { Database } from "./database.js";
import type { Flows } from "./flows.js";
import { parseJob, type RedisJobs } from "./jobs.js";

const SWEEP_MS = 1000;
const BATCH = 100;
const MOST_REQUEUES = 3;

interface Parts {
  db: Database;
  flows: Flows;
  jobs: RedisJobs;
  log: Logger;
}

/**
 * Until the signal, does what no request or tile would: forgets expired jobs, fails overdue ones,
 * and finishes whatever a crash left half done. Every API and worker process takes part.
 */
export async function sweepUntil(signal: AbortSignal, parts: Parts): Promise<void> {
  const { db, log } = parts;
  while (!signal.aborted) {
    await sleep(SWEEP_MS, undefined, { signal, ref: false }).catch(() => {});
    let isBehind = db.isConnected;
    while (isBehind && !signal.aborted) {
      isBehind = await sweepBatch(parts).catch((error) => {
        if (!signal.aborted) log.warn({ err: error }, "could not sweep");
        return false;
      });
    }
  }
}

/** True if more may be due. */
async function sweepBatch(parts: Parts): Promise<boolean> {
  type Claim = [now: number, jobs: [id: string, json: string | null][]];
  const [now, due] = await parts.db.script<Claim>("claimDue", { limit: BATCH });
  await Promise.all(due.map(([id, json]) => sweepJob(id, parseJob(json), now, parts)));
  return due.length === BATCH;
}

async function sweepJob(
  id: string,
  job: Job | undefined,
  now: number,
  parts: Parts,
): Promise<void> {
  const { db, flows, jobs, log } = parts;
  if (!job || !isUnfinished(job)) {
    return job && job.expiresAt <= now ? jobs.remove(id) : jobs.retire(id, job);
  }
  const lifecycle = new Lifecycle(jobs, log);
  if (job.deadline <= now) return lifecycle.timeOut(id);
  if (await flows.isMoving(id)) return flows.join(id);

  // A flow outlasts its job's ending, so a job that is still unfinished now has lost its flow.
  const current = await jobs.get(id);
  if (!current || !isUnfinished(current)) return;
  const countRequeues = (amount: number): Promise<number | null> =>
    db.script("tally", { id, field: "requeued", amount });
  const requeues = await countRequeues(0);
  if (requeues === null) return lifecycle.lose(id, "The job's input");
  if (requeues >= MOST_REQUEUES) return lifecycle.lose(id, "The job's place in the queue");
  log.warn({ jobId: id }, "queueing a job again, because its flow is lost");
  if (!(await flows.remove(id))) return;
  await jobs.requeue(current);
  // Only now, so that an outage cannot use up the job's chances.
  await countRequeues(1);
}
