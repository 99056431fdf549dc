import { setTimeout as sleep } from "node:timers/promises";
import { Failure, systemReason, UsageError } from "./failures.js";

/** How long a busy or restarting server is waited for. */
const PATIENCE_MS = 120_000;
const RETRY_MS = 1000;
const TRY_AGAIN = [429, 502, 503, 504];

interface ProblemDocument {
  detail?: string;
}

/** Requests to an aten server. Every one may be sent twice, so each must be safe to repeat. */
export class ApiClient {
  readonly #root: URL;
  readonly #headers: Record<string, string> = {};
  #hasAnswered = false;

  constructor(url: string, key = process.env.ATEN_API_KEY) {
    const root = URL.canParse(url) ? new URL(url.replace(/\/*$/, "/")) : undefined;
    if (!root || !["http:", "https:"].includes(root.protocol) || root.username || root.password) {
      throw new UsageError("--server takes a URL such as http://127.0.0.1:3000, with no password.");
    }
    this.#root = root;
    if (key) this.#headers.authorization = `Bearer ${key.trim()}`;
    // Within one machine, compressing a download only slows it down.
    if (["127.0.0.1", "localhost", "[::1]"].includes(root.hostname)) {
      this.#headers["accept-encoding"] = "identity";
    }
  }

  async json<Body>(path: string, request?: RequestInit): Promise<Body> {
    const response = await this.send(path, request);
    return response.json().catch(() => {
      throw new Failure(`${this.#root} did not answer as an aten server does.`);
    }) as Promise<Body>;
  }

  /** The body of a response, which throws if it is cut short. */
  async *download(path: string): AsyncGenerator<Uint8Array> {
    const { body } = await this.send(path);
    try {
      yield* body ?? [];
    } catch (error) {
      throw new Failure(`The download from ${this.#root} broke off: ${reasonOf(error)}.`);
    }
  }

  async send(path: string, request: RequestInit = {}, patience = PATIENCE_MS): Promise<Response> {
    const deadline = Date.now() + patience;
    const headers = { ...this.#headers, ...(request.headers as Record<string, string>) };
    for (;;) {
      const response = await fetch(new URL(path, this.#root), { ...request, headers }).catch(
        (error) => {
          // A server that never answered is a wrong address, not one that is restarting.
          if (this.#hasAnswered && Date.now() < deadline) return undefined;
          throw new Failure(`Cannot reach ${this.#root}: ${reasonOf(error)}.`);
        },
      );
      this.#hasAnswered = true;
      if (response?.ok) return response;
      const pause = Number(response?.headers.get("retry-after")) * 1000 || RETRY_MS;
      if (response && (!TRY_AGAIN.includes(response.status) || Date.now() + pause > deadline)) {
        throw await refusal(response);
      }
      await response?.body?.cancel();
      await sleep(pause);
    }
  }
}

async function refusal(response: Response): Promise<Failure> {
  const problem = (await response.json().catch(() => null)) as ProblemDocument | null;
  const hint = response.status === 401 ? " Put the key in ATEN_API_KEY." : "";
  const detail = problem?.detail ?? response.statusText;
  return new Failure(`The server answered ${response.status}: ${detail}${hint}`);
}

function reasonOf(error: unknown): string {
  const { cause = error } = error as Error;
  const [first] = cause instanceof AggregateError ? cause.errors : [cause];
  return systemReason(first) ?? (first as Error).message;
}
