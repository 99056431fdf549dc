import { randomUUID } from "node:crypto";
import { setTimeout as sleep } from "node:timers/promises";
import type { Network } from "@aten-transit/core";
import type { ApiClient } from "./api-client.js";
import { Failure } from "./failures.js";
import { withCleanup } from "./interrupts.js";
import type { MatrixFile } from "./matrix-file.js";
import type { Progress } from "./progress.js";
import { writeOutput } from "./write-output.js";

const FIRST_POLL_MS = 20;
const SLOWEST_POLL_MS = 500;

interface Job {
  id: string;
  status: "queued" | "running" | "completed" | "failed" | "cancelled";
  progress: { done: number; total: number };
  error?: string;
}

/** Uploads, submits, polls and downloads. The job is then removed; the network stays, for reuse. */
export async function fetchMatrix(
  api: ApiClient,
  network: Network,
  request: object,
  file: MatrixFile,
  progress: Progress,
): Promise<void> {
  const post = <Body>(path: string, body: object, headers = {}): Promise<Body> =>
    api.json<Body>(path, {
      method: "POST",
      headers: { "content-type": "application/json", ...headers },
      body: JSON.stringify(body),
    });
  const { id: networkId } = await post<{ id: string }>("v1/networks", network);
  const once = { "idempotency-key": randomUUID() };
  let job = await post<Job>("v1/matrices", { networkId, ...request }, once);
  const path = `v1/matrices/${job.id}`;

  const waitAndDownload = async (): Promise<void> => {
    let pause = FIRST_POLL_MS;
    while (job.status === "queued" || job.status === "running") {
      progress.show(job.status, job.progress.done, job.progress.total);
      await sleep(pause);
      pause = Math.min(pause * 1.25, SLOWEST_POLL_MS);
      job = await api.json<Job>(path);
    }
    if (job.status === "cancelled") throw new Failure("The job was cancelled on the server.");
    if (job.status === "failed") throw new Failure(`The job failed: ${job.error}`);

    progress.show("downloading", job.progress.done, job.progress.total);
    const query = new URLSearchParams({ format: file.format });
    if (file.names) query.set("names", "true");
    if (file.omitUnreachable) query.set("omitUnreachable", "true");
    await writeOutput(file.output, api.download(`${path}/result?${query}`));
  };

  await withCleanup(waitAndDownload, async () => {
    progress.clear();
    // A job that cannot be removed expires by itself.
    await api.send(path, { method: "DELETE" }, 0).catch(() => {});
  });
}
