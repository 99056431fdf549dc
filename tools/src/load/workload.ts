import { createHash } from "node:crypto";
import { expand, type Network, travelTimeBlocks } from "@aten-transit/core";
import { encodeMatrix, type MatrixSource } from "@aten-transit/export";
import { type ApiClient, until } from "@aten-transit/testing/service";

type Format = "bin" | "csv";

const MOST_JOB_SECONDS = 300;

/** An uploaded network, with the digests of the files that the library makes of its matrix. */
export interface Workload {
  networkId: string;
  stations: number;
  digests: Record<Format, string>;
}

export async function prepare(api: ApiClient, network: Network): Promise<Workload> {
  const networkId = await api.upload(network);
  const graph = expand(network);
  const ids = network.stations.map(({ id }) => id);
  const source: MatrixSource = {
    origins: ids,
    destinations: ids,
    layers: ["seconds"],
    blocks: () => travelTimeBlocks(graph),
  };
  const digest = (format: Format): Promise<string> => digestOf(encodeMatrix(source, { format }));
  const digests = { bin: await digest("bin"), csv: await digest("csv") };
  return { networkId, stations: ids.length, digests };
}

/** Submits a job and polls it. The time is from submission until it is seen to have ended. */
export async function runJob(
  api: ApiClient,
  { networkId }: Workload,
): Promise<{ id: string; seconds: number }> {
  const start = performance.now();
  const id = await api.submit({ networkId });
  const hasCompleted = async (): Promise<boolean> => {
    const { status, error } = await api.job(id);
    if (status === "failed") throw new Error(`Job ${id} failed: ${error}`);
    return status === "completed";
  };
  await until(`job ${id}`, hasCompleted, MOST_JOB_SECONDS, 100);
  return { id, seconds: (performance.now() - start) / 1000 };
}

export async function checkDownload(
  api: ApiClient,
  id: string,
  { digests }: Workload,
  format: Format,
): Promise<void> {
  const { status, body } = await api.get(`/v1/matrices/${id}/result?format=${format}`);
  if (status === 200 && body && (await digestOf(body)) === digests[format]) return;
  throw new Error(`The ${format} result of job ${id} (status ${status}) is not the library's.`);
}

async function digestOf(chunks: AsyncIterable<Uint8Array>): Promise<string> {
  const hash = createHash("sha256");
  for await (const chunk of chunks) hash.update(chunk);
  return hash.digest("hex");
}
