import { randomUUID } from "node:crypto";
import type { Measure } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import { rowsPerTile } from "@aten-transit/threads";
import { ServiceError } from "../errors.js";
import type { MatrixQuery } from "../query-thread.js";
import type { Logger } from "../settings/logger.js";
import type { Settings } from "../settings/settings.js";
import type { JobStore, Page, PageRequest } from "../storage/backend.js";
import { contentHash } from "../storage/packing.js";
import type { Job, NewJob } from "../storage/records.js";
import { Lifecycle } from "../tiles/lifecycle.js";
import type { Networks } from "./networks.js";
import { laneOf, type Result } from "./queries.js";
import type { RequestThreads } from "./request-threads.js";
import { openResult, type Selection } from "./result.js";

const JOB_ID = /^[0-9a-f-]{36}$/;

export interface MatrixRequest extends MatrixQuery {
  networkId: string;
  measures: Measure[];
}

interface Parts {
  jobs: JobStore;
  networks: Networks;
  threads: RequestThreads;
  settings: Settings;
  log: Logger;
}

/** Each owner's matrix jobs. */
export class Matrices {
  readonly #parts: Parts;
  readonly #lifecycle: Lifecycle;

  constructor(parts: Parts) {
    this.#parts = parts;
    this.#lifecycle = new Lifecycle(parts.jobs, parts.log);
  }

  /** With an idempotency key that the owner has used, returns that job instead of a new one. */
  async submit(owner: string, request: MatrixRequest, idempotencyKey?: string): Promise<Job> {
    if (idempotencyKey === undefined) return this.#create(owner, request);
    const key = contentHash([owner, idempotencyKey]);
    const idempotency = { key, request: contentHash(request) };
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
    if (job?.owner === owner) return job;
    throw new ServiceError("job_not_found", `There is no job ${quote(id)}. It may have expired.`);
  }

  list(owner: string, page: PageRequest): Promise<Page<Job>> {
    return this.#parts.jobs.list(owner, page);
  }

  /** Cancels a job that is unfinished, and forgets one that has ended. */
  async remove(owner: string, id: string): Promise<void> {
    await this.get(owner, id);
    if (!(await this.#lifecycle.cancel(id))) await this.#parts.jobs.remove(id);
  }

  result(job: Job, selection: Selection): Promise<Result> {
    return openResult(this.#parts.jobs, this.#lifecycle, job, selection);
  }

  async #create(
    owner: string,
    { networkId, measures, ...query }: MatrixRequest,
    idempotency?: NewJob["idempotency"],
  ): Promise<Job> {
    const { jobs, networks, threads, settings, log } = this.#parts;
    const network = await networks.handle(owner, networkId);
    const { rows, columns, spec } = await threads.queries.run(
      "plan",
      { network, query, layers: measures.length },
      { lane: laneOf(network, query) },
    );
    const request: NewJob = {
      id: randomUUID(),
      owner,
      networkId,
      rows,
      columns,
      measures,
      rowsPerTile: rowsPerTile(columns * measures.length, settings.tileCells),
      ttlMs: settings.resultTtlSeconds * 1000,
      idempotency,
    };
    const job = await jobs.create(request, { spec, network: network.packed });
    if (job.id === request.id) log.info({ jobId: job.id, networkId, rows, columns }, "job queued");
    return job;
  }
}
