import type { Logger } from "../settings/logger.js";
import type { Ending, JobStore } from "../storage/backend.js";
import type { Failure, Job, Packed } from "../storage/records.js";
import { jobEnded } from "./statistics.js";

/** The ways in which a job ends, each counted and logged once. */
export class Lifecycle {
  readonly #jobs: JobStore;
  readonly #log: Logger;

  constructor(jobs: JobStore, log: Logger) {
    this.#jobs = jobs;
    this.#log = log;
  }

  async complete(id: string, document?: Packed<unknown>): Promise<void> {
    await this.#end(id, { status: "completed", document });
  }

  cancel(id: string): Promise<Job | undefined> {
    return this.#end(id, { status: "cancelled" });
  }

  /** Fails a job whose computation cannot go on. A straggler cannot fail a completed one. */
  async fail(id: string, failure: Failure): Promise<void> {
    await this.#end(id, { status: "failed", failure });
  }

  timeOut(id: string): Promise<void> {
    const message = "The job did not finish in the time allowed (ATEN_JOB_TIMEOUT_SECONDS).";
    return this.fail(id, { code: "timed_out", message });
  }

  /** Fails a job, even a completed one, because something stored for it has gone. */
  async lose(id: string, what: string): Promise<void> {
    const message = `${what} is missing from storage. Submit the job again.`;
    const failure: Failure = { code: "data_lost", message };
    await this.#end(id, { status: "failed", failure });
  }

  async #end(id: string, ending: Ending): Promise<Job | undefined> {
    const job = await this.#jobs.end(id, ending);
    if (!job) return undefined;
    const level = job.status === "failed" ? "error" : "info";
    this.#log[level]({ jobId: id, failure: job.failure }, `job ${job.status}`);
    this.#jobs.count(jobEnded(job));
    return job;
  }
}
