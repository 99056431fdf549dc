import type { AtenClient, MatrixJob, MatrixRequest } from "@aten-transit/client";
import type { Network } from "@aten-transit/core";
import { noPairWithin } from "./empty-matrix.js";
import type { MatrixFile } from "./matrix-file.js";
import type { Progress } from "./progress.js";
import { withJob } from "./server.js";
import { writeOutput } from "./write-output.js";

const CELLS_PER_LOOK = 100_000;

/** Uploads, runs the job and downloads. The network stays on the server, for reuse. */
export async function fetchMatrix(
  { networks, matrices }: AtenClient,
  network: Network,
  request: Omit<MatrixRequest, "networkId">,
  { output, format: plainFormat, isMap, names, omitUnreachable, numericLookups }: MatrixFile,
  progress: Progress,
): Promise<void> {
  const format = isMap ? "geojson" : plainFormat;
  const { id: networkId } = await networks.upload(network);
  await withJob(matrices, { networkId, ...request }, progress, async (job) => {
    const options = { format, names, omitUnreachable, numericLookups } as const;
    await writeOutput(output, matrices.download(job.id, options));
    if (request.maxTime !== undefined && !(await hasJourney(matrices, job))) {
      progress.warn(noPairWithin(request.maxTime));
    }
  });
}

/** The file goes by unread, so this looks at the result itself, until it meets a journey. */
async function hasJourney(
  matrices: AtenClient["matrices"],
  { id, rows, columns, measures }: MatrixJob,
): Promise<boolean> {
  const measure = measures.find((name) => name === "seconds") ?? measures[0];
  const limit = Math.ceil(CELLS_PER_LOOK / columns);
  for (let offset = 0; offset < rows; offset += limit) {
    const page = await matrices.result(id, { measures: [measure], offset, limit });
    const reaches = (cells: (number | null)[], row: number): boolean =>
      cells.some(
        (cell, column) => cell !== null && page.origins[row] !== page.destinations[column],
      );
    if (page[measure]?.some(reaches)) return true;
  }
  return false;
}
