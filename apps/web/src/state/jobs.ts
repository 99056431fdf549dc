import { ApiError, type MatrixJob } from "@aten-transit/client";
import { type MatrixMeasure, MEASURES, type Measure } from "@aten-transit/core";
import { computed, signal } from "@preact/signals";
import { aten } from "../api/client.js";
import { withStorage } from "../api/key.js";
import { fetchGrid } from "../matrix/grid.js";
import { modelName } from "../words.js";
import { conditions, when } from "./model.js";
import { city } from "./networks.js";
import { messageOf, resource } from "./resource.js";
import { navigate, view } from "./view.js";

const RETRY_MS = 1500;
const MODEL_STORAGE_NAME = "aten.v1.modelOfJob.";

const isOnShow = computed(() => view.tab.value === "matrix");
const polled = signal<MatrixJob | undefined>(undefined);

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
  const all = aten.matrices.list({ signal: abort });
  return all.then((jobs) => jobs.filter((other) => other.networkId === networkId));
});

export const chosenMeasure = signal<Measure>("seconds");

/** The measures of a job that the page can show. */
export function shownMeasures(measures: readonly MatrixMeasure[] = []): Measure[] {
  return measures.filter((one): one is Measure => MEASURES.some((known) => known === one));
}

/** The measure that the heat map shows. */
export const measure = computed(() => {
  const computedOnes = shownMeasures(job.value?.measures);
  return computedOnes.includes(chosenMeasure.value) ? chosenMeasure.value : computedOnes[0];
});

export const grid = resource((abort) =>
  job.value?.status === "completed" ? fetchGrid(job.value, measure.value, abort) : undefined,
);

export function hasEnded({ status }: MatrixJob): boolean {
  return status !== "queued" && status !== "running";
}

/** A job on the open network, under the closures and the model on show. */
export async function submitJob(options: {
  origins?: string[];
  measures: Measure[];
  maxTime?: number;
}): Promise<void> {
  if (!city.value) return;
  const { id: networkId, network } = city.value;
  const model = modelName(network, when.value);
  const { id } = await aten.matrices.submit({
    ...options,
    networkId,
    ...conditions.value,
    ...when.value,
  });
  withStorage((storage) => storage.setItem(MODEL_STORAGE_NAME + id, model));
  if (view.network.value === networkId) navigate({ job: id });
}

/** Which model a job asked. The server does not say, so it is known only of this tab's own jobs. */
export function modelOf({ id }: MatrixJob): string | undefined {
  return withStorage((storage) => storage.getItem(MODEL_STORAGE_NAME + id) ?? undefined);
}

/** Cancels a job that has not ended, and forgets one that has. */
export async function removeJob({ id }: MatrixJob): Promise<void> {
  await aten.matrices.remove(id);
  // It may have ended a moment before it was cancelled, so only the server knows which happened.
  try {
    polled.value = await aten.matrices.get(id);
  } catch (error) {
    if (!(error instanceof ApiError && error.status === 404)) throw error;
    navigate({ job: undefined }, { replace: true });
  }
}

async function pollUntilEnded(id: string, abort: AbortSignal): Promise<void> {
  let hasSeenEnd = false;
  const onProgress = (found: MatrixJob): void => {
    polled.value = found;
    pollTrouble.value = undefined;
    hasSeenEnd = hasEnded(found);
  };
  while (!hasSeenEnd) {
    await aten.matrices.wait(id, { onProgress, signal: abort }).catch((error) => {
      // A job that failed or was cancelled is shown as such.
      if (hasSeenEnd) return undefined;
      if (abort.aborted || !isPassing(error)) throw error;
      pollTrouble.value = messageOf(error);
      return new Promise((resolve) => setTimeout(resolve, RETRY_MS));
    });
  }
}

/** Whether the same request may well succeed in a moment. */
function isPassing(error: unknown): boolean {
  if (!(error instanceof ApiError)) return false;
  return error.status === undefined || error.status === 429 || error.status >= 500;
}
