import type { AtenClient, MatrixRequest } from "@aten-transit/client";
import type { Network } from "@aten-transit/core";
import type { MatrixFile } from "./matrix-file.js";
import type { Progress } from "./progress.js";
import { withJob } from "./server.js";
import { writeOutput } from "./write-output.js";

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
  await withJob(matrices, { networkId, ...request }, progress, ({ id }) =>
    writeOutput(output, matrices.download(id, { format, names, omitUnreachable, numericLookups })),
  );
}
