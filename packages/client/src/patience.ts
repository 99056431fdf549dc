const FIRST_PAUSE_MS = 100;
const LONGEST_PAUSE_MS = 5000;

/** The pauses between the attempts at one request, and their end. */
export class Patience {
  readonly #seconds: number;
  readonly #signal: AbortSignal | undefined;
  #deadline: number | undefined;
  #pause = FIRST_PAUSE_MS;

  constructor(seconds: number, signal?: AbortSignal) {
    this.#seconds = seconds;
    this.#signal = signal;
  }

  /** Waits before another attempt, or returns false if that would come too late. */
  async wait(retryAfter?: string | null): Promise<boolean> {
    // Counted from the first failure, because an upload may itself take minutes.
    this.#deadline ??= Date.now() + this.#seconds * 1000;
    // A random share, so that clients which failed together do not all come back together.
    const pause = Math.max(millisecondsOf(retryAfter), this.#pause * (1 - Math.random() / 2));
    if (Date.now() + pause > this.#deadline) return false;
    this.#pause = Math.min(2 * this.#pause, LONGEST_PAUSE_MS);
    await sleep(pause, this.#signal);
    return true;
  }
}

/** Retry-After is a number of seconds or a date. */
function millisecondsOf(retryAfter?: string | null): number {
  if (!retryAfter) return 0;
  if (/^\d+$/.test(retryAfter)) return 1000 * Number(retryAfter);
  return Date.parse(retryAfter) - Date.now() || 0;
}

export function sleep(milliseconds: number, signal?: AbortSignal): Promise<void> {
  return new Promise((resolve, reject) => {
    signal?.throwIfAborted();
    const abort = (): void => {
      clearTimeout(timer);
      reject(signal?.reason);
    };
    const timer = setTimeout(() => {
      signal?.removeEventListener("abort", abort);
      resolve();
    }, milliseconds);
    signal?.addEventListener("abort", abort, { once: true });
  });
}
