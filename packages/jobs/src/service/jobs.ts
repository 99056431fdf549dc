import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import { quote } from "@aten-transit/core/text";
import { ServiceError } from "../errors.js";
import { graphKey } from "../kinds/graph-cache.js";
import { type DocumentOf, type KindName, kindNamed, type RequestOf } from "../kinds/index.js";
import type { UploadType } from "../kinds/upload-types.js";
import type { Logger } from "../settings/logger.js";
import type { Settings } from "../settings/settings.js";
import type { JobStore, Page, PageRequest } from "../storage/backend.js";
import { contentHash } from "../storage/packing.js";
import { isUnfinished, type Job, type NewJob, type UploadContent } from "../storage/records.js";
import { Lifecycle } from "../tiles/lifecycle.js";
import type { Networks } from "./networks.js";
import type { Result } from "./queries.js";
import type { RequestThreads } from "./request-threads.js";
import { Results, type Selection } from "./results.js";

const JOB_ID = /^[0-9a-f-]{36}$/;

/** Between looks at a job that a client waits for: a tenth of the wait so far, within these. */
const SHORTEST_PAUSE_MS = 5;
const LONGEST_PAUSE_MS = 250;

export type JobRequest<Name extends KindName> = RequestOf<Name> & { networkId: string };

interface Parts {
  jobs: JobStore;
  networks: Networks;
  upload(type: UploadType, owner: string, id: string): Promise<UploadContent>;
  threads: RequestThreads;
  settings: Settings;
  log: Logger;
}

/** Each owner's jobs of one kind. */
export class Jobs<Name extends KindName = KindName> {
  readonly #name: Name;
  /** As records have it. */
  readonly #kind: string | undefined;
  readonly #parts: Parts;
  readonly #lifecycle: Lifecycle;
  readonly #results: Results;

  constructor(name: Name, parts: Parts) {
    this.#name = name;
    this.#kind = name === "matrix" ? undefined : name;
    this.#parts = parts;
    this.#lifecycle = new Lifecycle(parts.jobs, parts.log);
    this.#results = new Results(parts.jobs, this.#lifecycle);
  }

  /** With an idempotency key that the owner has used, returns that job instead of a new one. */
  async submit(owner: string, request: JobRequest<Name>, idempotencyKey?: string): Promise<Job> {
    if (idempotencyKey === undefined) return this.#create(owner, request);
    const key = contentHash([owner, idempotencyKey]);
    const idempotency = { key, request: contentHash({ ...request, kind: this.#kind }) };
    // Looked up first, so that a repeat works even when its network has since been deleted.
    const job =
      (await this.#parts.jobs.byIdempotencyKey(key)) ??
      (await this.#create(owner, request, idempotency));
    if (job.idempotency?.request === idempotency.request) return job;
    const message = `That Idempotency-Key belongs to job ${job.id}, which is a different request.`;
    throw new ServiceError("idempotency_key_reused", message);
  }

  /** Another owner's job is as absent as one that never was. */
  async get(owner: string, id: string): Promise<Job> {
    const job = JOB_ID.test(id) ? await this.#parts.jobs.get(id) : undefined;
    if (job?.owner === owner && job.kind === this.#kind) return job;
    throw new ServiceError("job_not_found", `There is no job ${quote(id)}. It may have expired.`);
  }

  /** The job once it has ended, or as it is when the time is up or the signal comes. */
  async wait(owner: string, id: string, seconds: number, signal?: AbortSignal): Promise<Job> {
    const started = performance.now();
    for (;;) {
      const job = await this.get(owner, id);
      const waited = performance.now() - started;
      const left = seconds * 1000 - waited;
      if (!isUnfinished(job) || left <= 0 || signal?.aborted) return job;
      const pause = Math.min(Math.max(waited / 10, SHORTEST_PAUSE_MS), LONGEST_PAUSE_MS, left);
      await sleep(pause, undefined, { signal }).catch(() => {});
    }
  }

  list(owner: string, page: PageRequest): Promise<Page<Job>> {
    return this.#parts.jobs.list(owner, this.#kind, page);
  }

  /** Cancels a job that is unfinished, and forgets one that has ended. */
  async remove(owner: string, id: string): Promise<void> {
    await this.get(owner, id);
    if (!(await this.#lifecycle.cancel(id))) await this.#parts.jobs.remove(id);
  }

  /** Of a kind that gives a matrix. */
  result(job: Job, selection: Selection): Promise<Result> {
    return this.#results.matrix(job, selection);
  }

  /** Bytes `start` up to `end` of one measure of such a matrix as a `bin` file. */
  bytes(
    job: Job,
    { measure, ...rows }: Omit<Selection, "measures"> & { measure: Selection["measures"][number] },
    start: number,
    end: number,
  ): Promise<AsyncIterable<Uint8Array>> {
    return this.#results.bytes(job, { ...rows, measures: [measure] }, start, end);
  }

  /** Of a kind that gives a document. */
  document(job: Job): Promise<DocumentOf<Name>> {
    return this.#results.document(job);
  }

  async #create(
    owner: string,
    { networkId, ...request }: JobRequest<Name>,
    idempotency?: NewJob["idempotency"],
  ): Promise<Job> {
    const { jobs, networks, threads, settings, log } = this.#parts;
    const network = await networks.handle(owner, networkId);
    const uploads = await this.#uploadsOf(owner, request);
    // Preparing from uploads can take long, and must not hold up routes.
    const pool = Object.keys(uploads).length > 0 ? threads.impacts : threads.queries;
    const { shape, warnings, ...input } = await pool.run(
      "plan",
      { kind: this.#name, request, network, uploads },
      { lane: graphKey(network, request) },
    );
    const id = randomUUID();
    const ttlMs = settings.resultTtlSeconds * 1000;
    const job = await jobs.create(
      { ...shape, id, owner, kind: this.#kind, networkId, warnings, ttlMs, idempotency },
      { ...input, network: network.packed },
    );
    const { kind, rows, columns } = job;
    if (job.id === id) log.info({ jobId: id, kind, networkId, rows, columns }, "job queued");
    return job;
  }

  async #uploadsOf(owner: string, request: object): Promise<Record<string, UploadContent>> {
    const types = (kindNamed(this.#name).uploads ?? {}) as Record<string, UploadType | undefined>;
    const uploads: Record<string, UploadContent> = {};
    for (const [field, id] of Object.entries(request)) {
      const type = types[field];
      if (type && id !== undefined) uploads[id] = await this.#parts.upload(type, owner, id);
    }
    return uploads;
  }
}
