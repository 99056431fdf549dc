import { ApiError, refusalOf } from "./errors.js";
import { Patience } from "./patience.js";

const RETRY_SECONDS = 120;
const TRY_AGAIN = [429, 502, 503, 504];
const LOOPBACK = ["127.0.0.1", "localhost", "[::1]"];
const LARGEST_PAGE = 1000;

export interface ClientOptions {
  /** One of the server's ATEN_API_KEYS. */
  key?: string;
  /** How long a busy or restarting server is waited for. 120 by default; 0 never tries again. */
  retrySeconds?: number;
  /** Sends each request, in place of the global `fetch`. */
  fetch?: (url: string, request: RequestInit) => Promise<Response>;
}

export interface CallOptions {
  /** Stops the call, which then throws the signal's reason. */
  signal?: AbortSignal;
}

export interface Call extends CallOptions {
  method?: "GET" | "POST" | "DELETE";
  /** The parts of the path after `/v1`, not yet escaped. */
  path: string[];
  query?: object;
  headers?: Record<string, string>;
  json?: unknown;
  file?: BodyInit;
}

/** Requests to one server. Any of them may be sent twice, so each must be safe to repeat. */
export class Http {
  readonly retrySeconds: number;
  readonly #root: URL;
  readonly #headers: Record<string, string> = {};
  readonly #fetch: NonNullable<ClientOptions["fetch"]>;
  #hasAnswered = false;

  constructor(url: string | URL, options: ClientOptions) {
    const {
      key = "",
      retrySeconds = RETRY_SECONDS,
      fetch: send = (...args) => fetch(...args),
    } = options;
    this.#root = rootOf(String(url));
    this.#fetch = send;
    this.retrySeconds = retrySeconds;
    if (!(retrySeconds >= 0)) {
      throw new ApiError("invalid_option", `retrySeconds must be 0 or more, not ${retrySeconds}.`);
    }
    // `fetch` would refuse it too, but with the key in its message.
    if (/[^!-~]/.test(key.trim())) {
      throw new ApiError("invalid_option", "An API key is printable ASCII without spaces.");
    }
    if (key.trim()) this.#headers.authorization = `Bearer ${key.trim()}`;
    // Within one machine, compressing a download only slows it down.
    if (LOOPBACK.includes(this.#root.hostname)) this.#headers["accept-encoding"] = "identity";
  }

  urlOf({ path, query = {} }: Call): string {
    const url = new URL(["v1", ...path.map(encodeURIComponent)].join("/"), this.#root);
    for (const [name, value] of Object.entries(query)) {
      for (const item of [value ?? []].flat()) url.searchParams.append(name, String(item));
    }
    return url.href;
  }

  json<Body>(call: Call): Promise<Body> {
    return this.send(call, async (response) => {
      const text = await response.text().catch((cause) => this.brokenOff(cause, call));
      try {
        return JSON.parse(text);
      } catch (cause) {
        const message = `${this.#root} did not answer as an aten server does.`;
        throw new ApiError("unexpected_answer", message, { cause });
      }
    });
  }

  /** Every page of a list. */
  async list<Item>(call: Call): Promise<Item[]> {
    const items: Item[] = [];
    let cursor: string | undefined;
    do {
      const query = { limit: LARGEST_PAGE, cursor };
      const page = await this.json<{ items: Item[]; nextCursor: string | null }>({
        ...call,
        query,
      });
      items.push(...page.items);
      cursor = page.nextCursor ?? undefined;
    } while (cursor !== undefined);
    return items;
  }

  /** What is not there counts as deleted: an earlier attempt, whose answer was lost, may have done it. */
  async delete(call: Call): Promise<void> {
    try {
      await this.send({ ...call, method: "DELETE" }, (response) => response.text());
    } catch (error) {
      if (!(error instanceof ApiError && error.code.endsWith("_not_found"))) throw error;
    }
  }

  /** Gives what `read` makes of a successful response. */
  async send<Result>(call: Call, read: (response: Response) => Promise<Result>): Promise<Result> {
    const patience = new Patience(this.retrySeconds, call.signal);
    for (;;) {
      let response: Response | undefined;
      try {
        response = await this.#attempt(call);
        if (response.ok) return await read(response);
        throw await refusalOf(response);
      } catch (error) {
        call.signal?.throwIfAborted();
        const retryAfter = response?.headers.get("retry-after");
        if (!this.#mayPass(error) || !(await patience.wait(retryAfter))) throw error;
      }
    }
  }

  brokenOff(cause: unknown, { signal }: Call): never {
    signal?.throwIfAborted();
    throw new ApiError("broken_off", `The answer from ${this.#root} broke off.`, { cause });
  }

  async #attempt(call: Call): Promise<Response> {
    const { method, json, file, signal } = call;
    const isJson = json !== undefined;
    const type = isJson && { "content-type": "application/json" };
    const headers = { ...this.#headers, ...type, ...call.headers };
    const request = { method, headers, body: isJson ? JSON.stringify(json) : file, signal };
    // Called as a plain function, because a browser's `fetch` refuses to be another object's method.
    const send = this.#fetch;
    const response = await send(this.urlOf(call), request).catch((cause) => {
      throw new ApiError("unreachable", `Cannot reach ${this.#root}.`, { cause });
    });
    this.#hasAnswered = true;
    return response;
  }

  #mayPass(error: unknown): boolean {
    if (!(error instanceof ApiError)) return false;
    // A server that never answered is a wrong address, not one that is restarting.
    if (error.code === "unreachable") return this.#hasAnswered;
    return error.code === "broken_off" || TRY_AGAIN.includes(error.status ?? 0);
  }
}

function rootOf(url: string): URL {
  try {
    const root = new URL(url.replace(/\/*$/, "/"));
    const { protocol, username, password, search, hash } = root;
    if (/^https?:$/.test(protocol) && username + password + search + hash === "") return root;
  } catch {
    // The message below does not quote the URL, which may hold a password.
  }
  const message = "A server's address is a URL such as http://127.0.0.1:3000, with no password.";
  throw new ApiError("invalid_option", message);
}
