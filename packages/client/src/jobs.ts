import { download } from "./download.js";
import { ApiError } from "./errors.js";
import type { CallOptions, Http } from "./http.js";
import { sleep } from "./patience.js";

/** How long the server may hold a poll: well within the minute that proxies usually allow. */
const WAIT_SECONDS = 25;
const WAIT_SECONDS_WITH_PROGRESS = 1;

/** Keeps polls apart if the server does not hold them. */
const LEAST_POLL_MS = 200;

/** How long an aborted `run` may spend on cancelling its job. */
const CANCEL_MS = 2000;

export interface Job {
  id: string;
  status: "queued" | "running" | "completed" | "failed" | "cancelled";
  /** For a matrix, in origins. */
  progress: { done: number; total: number };
  /** Why the job failed. */
  error?: string;
  errorCode?: string;
  /** About the question, such as places that are out of reach. */
  warnings?: string[];
  /** The path of the result, once the job is completed. */
  resultUrl?: string;
  networkId: string;
  createdAt: string;
  /** When the job and its result go. */
  expiresAt: string;
}

export interface SubmitOptions extends CallOptions {
  /** The same key and request give the same job. Without one, each call makes its own. */
  idempotencyKey?: string;
}

export interface WaitOptions<Found extends Job = Job> extends CallOptions {
  /** Gets the job at once, then about once a second, and when it has ended. */
  onProgress?(job: Found): void;
}

/** The jobs of one kind. */
export class Jobs<Request, Result, FileOptions extends object, Found extends Job = Job> {
  readonly #http: Http;
  readonly #name: string;

  constructor(http: Http, name: string) {
    this.#http = http;
    this.#name = name;
  }

  /** Submits a job and waits until it is completed. The signal also cancels the job. */
  async run(request: Request, options: SubmitOptions & WaitOptions<Found> = {}): Promise<Found> {
    const { id } = await this.submit(request, options);
    try {
      return await this.wait(id, options);
    } catch (error) {
      if (options.signal?.aborted) {
        // A job that cannot be cancelled expires by itself.
        await this.cancel(id, { signal: AbortSignal.timeout(CANCEL_MS) }).catch(() => {});
      }
      throw error;
    }
  }

  /** Queues a job. However often the request has to be sent, it makes only one. */
  submit(request: Request, { idempotencyKey, signal }: SubmitOptions = {}): Promise<Found> {
    const key = idempotencyKey ?? (this.#http.retrySeconds > 0 ? randomKey() : undefined);
    const headers = key === undefined ? undefined : { "idempotency-key": key };
    return this.#http.json({ method: "POST", path: [this.#name], json: request, headers, signal });
  }

  /**
   * Gives the job once it is completed. The signal stops the waiting, and not the job.
   * @throws ApiError with the job's `errorCode` if it fails, or `job_cancelled`.
   */
  async wait(id: string, { onProgress, signal }: WaitOptions<Found> = {}): Promise<Found> {
    let seconds = onProgress ? 0 : WAIT_SECONDS;
    for (;;) {
      const asked = Date.now();
      const headers = { prefer: `wait=${seconds}` };
      const job = await this.#http.json<Found>({ path: [this.#name, id], headers, signal });
      onProgress?.(job);
      if (job.status === "completed") return job;
      if (!isUnfinished(job)) throw failureOf(job);
      if (seconds > 0) await sleep(Math.max(0, asked + LEAST_POLL_MS - Date.now()), signal);
      seconds ||= WAIT_SECONDS_WITH_PROGRESS;
    }
  }

  /** The job as it is now. */
  get(id: string, { signal }: CallOptions = {}): Promise<Found> {
    return this.#http.json({ path: [this.#name, id], signal });
  }

  /** Every job, newest first. */
  list({ signal }: CallOptions = {}): Promise<Found[]> {
    return this.#http.list({ path: [this.#name], signal });
  }

  /** Stops a job that is queued or running. One that has ended is left as it is. */
  async cancel(id: string, options?: CallOptions): Promise<void> {
    if (isUnfinished(await this.get(id, options))) await this.remove(id, options);
  }

  /** Deletes a job that has ended, with its result, and cancels one that has not. */
  remove(id: string, { signal }: CallOptions = {}): Promise<void> {
    return this.#http.delete({ path: [this.#name, id], signal });
  }

  /** A completed job's result as an object. For a large one, use `download`. */
  result(id: string, options?: Omit<FileOptions, "format"> & CallOptions): Promise<Result> {
    const { signal, ...query } = { ...options, format: "json" };
    return this.#http.json({ path: [this.#name, id, "result"], query, signal });
  }

  /** A completed job's result as the bytes of a file. `bin` resumes by itself if it is cut off. */
  download(id: string, options?: FileOptions & CallOptions): AsyncIterable<Uint8Array> {
    const { signal, ...query } = { ...options };
    return download(this.#http, { path: [this.#name, id, "result"], query, signal });
  }

  /** Where that file is, for a link. A link carries no key. */
  downloadUrl(id: string, options?: FileOptions): string {
    return this.#http.urlOf({ path: [this.#name, id, "result"], query: options });
  }
}

function isUnfinished({ status }: Job): boolean {
  return status === "queued" || status === "running";
}

function failureOf({ status, error, errorCode = "job_failed" }: Job): ApiError {
  return status === "cancelled"
    ? new ApiError("job_cancelled", "The job was cancelled on the server.")
    : new ApiError(errorCode, `The job failed: ${error}`);
}

/** A page that is served over plain HTTP has no `crypto.randomUUID`. */
function randomKey(): string {
  return crypto.getRandomValues(new Uint32Array(4)).join("-");
}
