import type { Jobs } from "@aten-transit/client";
import { computed } from "@preact/signals";
import { blobOf } from "../matrix/download.js";
import { type LongWork, longWork } from "../state/long-work.js";
import { city } from "../state/networks.js";
import { type Tab, view } from "../state/view.js";

/** What a job is run with. */
export interface Running {
  abort: AbortSignal;
  report(done: number): void;
}

/**
 * Long work that follows a question only while its tab is on show. Leaving the tab neither stops
 * the work nor loses its answer, and changes that are made elsewhere start nothing.
 */
export function workOfTab<Question extends { networkId: string }, Answer>(
  tab: Tab,
  ask: (networkId: string) => Question | undefined,
  answer: (question: Question, running: Running) => Promise<Answer>,
): LongWork<Answer | undefined> {
  let last: Question | undefined;
  const question = computed(() => {
    const networkId = city.value?.id;
    if (networkId !== last?.networkId) last = undefined;
    if (networkId === undefined || view.tab.value !== tab) return last;
    const asked = ask(networkId);
    if (JSON.stringify(asked) !== JSON.stringify(last)) last = asked;
    return last;
  });
  return longWork((abort, report) => question.value && answer(question.value, { abort, report }));
}

/**
 * Runs a job and fetches its files. The job is then removed, as it is when it is abandoned,
 * or a few dozen clicks would fill the room that the server gives one user.
 */
export async function runJob<Request, Options extends object, Name extends string>(
  jobs: Jobs<Request, unknown, Options>,
  request: Request,
  wanted: Record<Name, Options>,
  { abort: signal, report }: Running,
): Promise<{ files: Record<Name, Blob>; warnings: string[] }> {
  // Not aborted, because a job whose id never came could not be cancelled.
  const { id } = await jobs.submit(request);
  // One that cannot be removed expires by itself.
  const remove = (): void => void jobs.remove(id).catch(() => {});
  addEventListener("pagehide", remove);
  try {
    const { warnings = [] } = await jobs.wait(id, {
      signal,
      onProgress: ({ progress: { done, total } }) => done > 0 && report(done / total),
    });
    const files = {} as Record<Name, Blob>;
    for (const name of Object.keys(wanted) as Name[]) {
      files[name] = await blobOf(jobs.download(id, { ...wanted[name], signal }));
    }
    return { files, warnings };
  } finally {
    removeEventListener("pagehide", remove);
    remove();
  }
}

export async function jsonIn<Document>(file: Blob): Promise<Document> {
  return JSON.parse(await file.text());
}
