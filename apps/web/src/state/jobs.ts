import type { Measure } from "@aten-transit/core";
import { computed, signal } from "@preact/signals";
import { ApiError, request, requestJson, requestList } from "../api/client.js";
import type { Job } from "../api/types.js";
import { fetchGrid } from "../matrix/grid.js";
import { scenario } from "./answers.js";
import { resource } from "./resource.js";
import { navigate, view } from "./view.js";

const POLL_MS = 300;
const RETRY_MS = 1500;

const isOnShow = computed(() => view.tab.value === "matrix");
const polled = signal<Job | undefined>(undefined);

/** The job that the URL names, as last heard of. */
export const job = computed(() => (polled.value?.id === view.job.value ? polled.value : undefined));

/** Why polling is failing just now. It carries on, because the job does. */
export const pollTrouble = signal<string | undefined>(undefined);

export const polling = resource((abort) => {
  const id = view.job.value;
  pollTrouble.value = undefined;
  return id === undefined ? undefined : pollUntilEnded(id, abort);
});

const status = computed(() => job.value?.status);

export const recentJobs = resource((abort) => {
  const networkId = view.network.value;
  if (!isOnShow.value) return undefined;
  // The list goes stale when another job is opened, or this one moves on.
  void [view.job.value, status.value];
  const all = requestList<Job>("matrices", abort);
  return all.then((jobs) => jobs.filter((other) => other.networkId === networkId));
});

export const chosenMeasure = signal<Measure>("seconds");

/** The measure that the heat map shows. */
export const measure = computed(() => {
  const computedOnes = job.value?.measures ?? [];
  return computedOnes.includes(chosenMeasure.value) ? chosenMeasure.value : computedOnes[0];
});

export const grid = resource((abort) =>
  job.value?.status === "completed" ? fetchGrid(job.value, measure.value, abort) : undefined,
);

export function hasEnded({ status }: Job): boolean {
  return status !== "queued" && status !== "running";
}

/** A job on the open network, under the closures and waits on show. */
export async function submitJob(options: {
  origins?: string[];
  measures: Measure[];
  maxTime?: number;
}): Promise<void> {
  const networkId = view.network.value;
  const json = { ...options, networkId, wait: view.wait.value, scenario: scenario.value };
  const { id } = await requestJson<Job>("matrices", { method: "POST", json });
  if (view.network.value === networkId) navigate({ job: id });
}

/** Cancels a job that has not ended, and forgets one that has. */
export async function removeJob({ id }: Job): Promise<void> {
  await request(`matrices/${id}`, { method: "DELETE" });
  // It may have ended a moment before it was cancelled, so only the server knows which happened.
  try {
    polled.value = await requestJson<Job>(`matrices/${id}`);
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    navigate({ job: undefined }, { replace: true });
  }
}

async function pollUntilEnded(id: string, abort: AbortSignal): Promise<void> {
  while (!abort.aborted) {
    try {
      const found = await requestJson<Job>(`matrices/${encodeURIComponent(id)}`, { signal: abort });
      polled.value = found;
      pollTrouble.value = undefined;
      if (hasEnded(found)) return;
    } catch (error) {
      if (abort.aborted || !(error instanceof ApiError && error.isPassing)) throw error;
      pollTrouble.value = error.message;
    }
    await new Promise((resolve) => setTimeout(resolve, pollTrouble.peek() ? RETRY_MS : POLL_MS));
  }
}
