import { startWorker } from "@aten-transit/worker";
import { stopRequested } from "../interrupts.js";

export async function worker(): Promise<void> {
  const stopping = stopRequested();
  const running = await startWorker();
  await stopping;
  await running.close();
}
