import { ApiError } from "@aten-transit/client";
import { effect, type ReadonlySignal, signal } from "@preact/signals";

export interface Outcome<T> {
  /** While loading, this is still the answer from before, so that the page does not flicker. */
  value?: T;
  error?: string;
  isLoading: boolean;
}

export interface Resource<T> {
  readonly outcome: ReadonlySignal<Outcome<T>>;
  reload(): void;
}

/**
 * Runs `load` again whenever a signal that it read before its first `await` changes, and drops the
 * answers of overtaken runs. `load` returns undefined when there is nothing to load.
 */
export function resource<T>(load: (abort: AbortSignal) => Promise<T> | undefined): Resource<T> {
  const outcome = signal<Outcome<T>>({ isLoading: false });
  const attempt = signal(0);
  effect(() => {
    void attempt.value;
    const controller = new AbortController();
    const settle = (result: Omit<Outcome<T>, "isLoading">): void => {
      if (!controller.signal.aborted) outcome.value = { ...result, isLoading: false };
    };
    const loading = load(controller.signal);
    outcome.value = { value: loading && outcome.peek().value, isLoading: loading !== undefined };
    loading?.then(
      (value) => settle({ value }),
      (error) => settle({ error: messageOf(error) }),
    );
    return () => controller.abort();
  });
  return { outcome, reload: () => void attempt.value++ };
}

/** The answer to the latest question, if it has come. */
export function current<T>({ outcome }: Resource<T>): T | undefined {
  return outcome.value.isLoading ? undefined : outcome.value.value;
}

export function messageOf(error: unknown): string {
  if (error instanceof ApiError && error.code === "unreachable") {
    return "The server cannot be reached. Check that it is still running.";
  }
  return error instanceof Error ? error.message : String(error);
}
