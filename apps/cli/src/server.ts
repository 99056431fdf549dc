import { ApiError, AtenClient, type Job, type Jobs } from "@aten-transit/client";
import { UsageError } from "./failures.js";
import { withCleanup } from "./interrupts.js";
import type { Progress } from "./progress.js";

const REMOVAL_MS = 3000;

/** The client for `--server`. */
export function connect(url: string): AtenClient {
  try {
    return new AtenClient(url, { key: process.env.ATEN_API_KEY });
  } catch (error) {
    throw error instanceof ApiError ? new UsageError(error.message) : error;
  }
}

/** Runs a job and hands it to `use`. However that ends, the job is then removed from the server. */
export function withJob<Request, Result, Found extends Job>(
  jobs: Pick<Jobs<Request, unknown, object, Found>, "submit" | "wait" | "remove">,
  request: Request,
  progress: Progress,
  use: (job: Found) => Promise<Result>,
): Promise<Result> {
  const submitted = jobs.submit(request);
  const onProgress = ({ status, progress: { done, total } }: Job): void =>
    progress.show(status === "completed" ? "downloading" : status, done, total);
  const remove = ({ id }: Job): Promise<void> =>
    jobs.remove(id, { signal: AbortSignal.timeout(REMOVAL_MS) });
  return withCleanup(
    async () => {
      const { id, warnings = [] } = await submitted;
      for (const warning of warnings) progress.warn(warning);
      return use(await jobs.wait(id, { onProgress }));
    },
    async () => {
      progress.clear();
      // A job that cannot be removed expires by itself.
      await submitted.then(remove).catch(() => {});
    },
  );
}
