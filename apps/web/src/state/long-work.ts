import { type ReadonlySignal, signal } from "@preact/signals";
import { type Resource, resource } from "./resource.js";

export interface LongWork<T> extends Resource<T> {
  /** From 0 to 1; undefined until the first report. */
  readonly progress: ReadonlySignal<number | undefined>;
  /** True until the question changes, or `reload` is called. */
  readonly isCancelled: ReadonlySignal<boolean>;
  cancel(): void;
}

/** A resource that reports its progress and that the user can cancel, which fires `abort`. */
export function longWork<T>(
  load: (abort: AbortSignal, report: (done: number) => void) => Promise<T> | undefined,
): LongWork<T | undefined> {
  const progress = signal<number | undefined>(undefined);
  const isCancelled = signal(false);
  let stop = (): void => {};
  const work = resource((overtaken) => {
    const controller = new AbortController();
    overtaken.addEventListener("abort", () => controller.abort());
    progress.value = undefined;
    isCancelled.value = false;
    const loading = load(controller.signal, (done) => {
      if (!controller.signal.aborted) progress.value = done;
    });
    if (!loading) return undefined;
    return new Promise<T | undefined>((resolve, reject) => {
      loading.then(resolve, reject);
      stop = () => {
        isCancelled.value = true;
        resolve(undefined);
        controller.abort();
      };
    });
  });
  return { ...work, progress, isCancelled, cancel: () => stop() };
}
