import { arrayBuffer } from "node:stream/consumers";
import { until } from "./processes.js";

// The client depends on core, whose tests depend on this package. So, like the command, it is found
// by its path, and only what is used of it is typed here.
const CLIENT = new URL("../../../client/dist/index.js", import.meta.url);
const { AtenClient }: { AtenClient: new (url: string, options: object) => Client } = await import(
  CLIENT.href
);

interface Client {
  networks: { upload(network: unknown): Promise<{ id: string }> };
  matrices: {
    submit(request: object): Promise<ApiJob>;
    get(id: string): Promise<ApiJob>;
    download(id: string, options: object): AsyncIterable<Uint8Array>;
  };
}

export interface ApiJob {
  id: string;
  status: "queued" | "running" | "completed" | "failed" | "cancelled";
  progress: { done: number; total: number };
  error?: string;
  errorCode?: string;
  resultUrl?: string;
  expiresAt: string;
}

/** The published client with its retries off, and bare requests for tests of the HTTP itself. */
export class ApiClient {
  readonly url: string;
  readonly #client: Client;
  readonly #headers: Record<string, string>;

  constructor(url: string, key?: string) {
    this.url = url;
    this.#client = new AtenClient(url, { key, retrySeconds: 0 });
    this.#headers = {
      "accept-encoding": "identity",
      ...(key && { authorization: `Bearer ${key}` }),
    };
  }

  get(path: string, headers: Record<string, string> = {}): Promise<Response> {
    return fetch(this.url + path, { headers: { ...this.#headers, ...headers } });
  }

  /** Bytes go as they are, and anything else as JSON. */
  post(path: string, body: unknown, headers: Record<string, string> = {}): Promise<Response> {
    const isFile = body instanceof Uint8Array;
    return fetch(this.url + path, {
      method: "POST",
      body: isFile ? body : JSON.stringify(body),
      headers: {
        ...this.#headers,
        ...(!isFile && { "content-type": "application/json" }),
        ...headers,
      },
    });
  }

  delete(path: string): Promise<Response> {
    return fetch(this.url + path, { method: "DELETE", headers: this.#headers });
  }

  /** Returns the network's id. */
  async upload(network: unknown): Promise<string> {
    return (await this.#client.networks.upload(network)).id;
  }

  /** Returns the job's id. */
  async submit(request: { networkId: string } & Record<string, unknown>): Promise<string> {
    return (await this.#client.matrices.submit(request)).id;
  }

  job(id: string): Promise<ApiJob> {
    return this.#client.matrices.get(id);
  }

  /** Polls until the job is as `isAwaited` wants it: by default, until it has ended. */
  poll(id: string, isAwaited: (job: ApiJob) => boolean = hasEnded): Promise<ApiJob> {
    return until(`job ${id}`, async () => {
      const job = await this.job(id);
      if (isAwaited(job)) return job;
      if (hasEnded(job)) throw new Error(`The job ended too soon: ${JSON.stringify(job)}`);
      return undefined;
    });
  }

  /** Waits for the job, and downloads one measure. */
  async cells(id: string, measure = "seconds"): Promise<Uint32Array> {
    await this.poll(id);
    const bytes = this.#client.matrices.download(id, { format: "bin", measures: [measure] });
    return new Uint32Array(await arrayBuffer(bytes));
  }

  /** One sample from /metrics, named with its labels. */
  async metric(name: string): Promise<number> {
    const lines = (await (await succeeded(this.get("/metrics"))).text()).split("\n");
    const line = lines.find((candidate) => candidate.startsWith(`${name} `));
    if (!line) throw new Error(`There is no metric ${name}.`);
    return Number(line.slice(name.length));
  }
}

function hasEnded({ status }: ApiJob): boolean {
  return status !== "queued" && status !== "running";
}

async function succeeded(request: Promise<Response>): Promise<Response> {
  const response = await request;
  if (response.ok) return response;
  throw new Error(`${response.url} answered ${response.status}: ${await response.text()}`);
}
