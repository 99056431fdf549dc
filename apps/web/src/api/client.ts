import { apiKey, askForKey } from "./key.js";

const LARGEST_PAGE = 1000;

/** A request that failed, with a message fit to show. */
export class ApiError extends Error {
  /** Absent when no answer came. */
  readonly status: number | undefined;

  constructor(message: string, status?: number) {
    super(message);
    this.status = status;
  }

  /** Whether the same request may well succeed in a moment. */
  get isPassing(): boolean {
    return this.status === undefined || this.status === 429 || this.status >= 500;
  }
}

interface Options extends Omit<RequestInit, "headers"> {
  json?: unknown;
}

/** Relative, so that the page also works under a proxy's prefix. */
export function apiUrl(path: string): string {
  return `v1/${path}`;
}

/** A successful response. When the service wants a key, this asks for one and tries again. */
export async function request(path: string, { json, ...init }: Options = {}): Promise<Response> {
  for (;;) {
    const key = apiKey.peek();
    const headers = new Headers(key ? { authorization: `Bearer ${key}` } : {});
    if (json) headers.set("content-type", "application/json");
    const body = json ? JSON.stringify(json) : init.body;
    const response = await fetch(apiUrl(path), { ...init, headers, body }).catch(() => {
      throw new ApiError("The server cannot be reached. Check that it is still running.");
    });
    if (response.ok) return response;
    if (response.status !== 401) throw new ApiError(await explain(response), response.status);
    if (key === apiKey.peek()) await askForKey();
  }
}

export async function requestJson<T>(path: string, options?: Options): Promise<T> {
  return (await request(path, options)).json().catch(brokenOff);
}

export async function requestBlob(path: string): Promise<Blob> {
  return (await request(path)).blob().catch(brokenOff);
}

/** Every page of a list, newest first. */
export async function requestList<T>(path: string, signal: AbortSignal): Promise<T[]> {
  const items: T[] = [];
  const query = new URLSearchParams({ limit: String(LARGEST_PAGE) });
  for (;;) {
    const page = await requestJson<{ items: T[]; nextCursor: string | null }>(`${path}?${query}`, {
      signal,
    });
    items.push(...page.items);
    if (page.nextCursor === null) return items;
    query.set("cursor", page.nextCursor);
  }
}

function brokenOff(): never {
  throw new ApiError("The server's answer was broken off before its end.");
}

async function explain(response: Response): Promise<string> {
  const problem: { detail?: string } | undefined = await response.json().catch(() => undefined);
  return problem?.detail ?? `The server could not answer (HTTP status ${response.status}).`;
}
