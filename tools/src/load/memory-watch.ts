import { execFile } from "node:child_process";

const SAMPLE_MS = 100;

/** Samples a process's resident memory, its threads' included. */
export class MemoryWatch {
  #peakKilobytes = 0;

  constructor(pid: number) {
    const record = (_error: unknown, output: string): void => {
      this.#peakKilobytes = Math.max(this.#peakKilobytes, Number(output));
    };
    setInterval(() => execFile("ps", ["-o", "rss=", "-p", `${pid}`], record), SAMPLE_MS).unref();
  }

  /** The most since the last call, in megabytes. */
  takePeak(): number {
    const peak = this.#peakKilobytes;
    if (!peak) throw new Error("Could not read the API's memory with `ps`.");
    this.#peakKilobytes = 0;
    return Math.round(peak / 1024);
  }
}
