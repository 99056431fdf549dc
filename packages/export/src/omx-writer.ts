import { Worker } from "node:worker_threads";
import type { Command } from "./omx-thread.js";

let shared: OmxWriter | undefined;

/**
 * The thread that writes OMX files. Loading HDF5 and compressing would hold the event loop, and a
 * copy of the library takes tens of megabytes, so all exports under way share one thread and the
 * last to finish ends it.
 */
export class OmxWriter {
  // Without execArgv the thread inherits flags, such as --input-type, that stop it from starting.
  readonly #thread = new Worker(new URL("../dist/omx-thread.js", import.meta.url), {
    execArgv: [],
  });
  readonly #waiting: { resolve(): void; reject(error: Error): void }[] = [];
  #users = 0;
  #failure: Error | undefined;

  static acquire(): OmxWriter {
    shared ??= new OmxWriter();
    shared.#users++;
    return shared;
  }

  private constructor() {
    this.#thread.on("message", () => {
      this.#waiting.shift()?.resolve();
      // An export that is dropped without being stopped must not keep the process alive.
      if (this.#waiting.length === 0) this.#thread.unref();
    });
    this.#thread.on("error", (error) => this.#fail(error));
    this.#thread.on("exit", () => this.#fail(new Error("its thread ended")));
  }

  run(command: Command, transfer: ArrayBuffer[] = []): Promise<void> {
    if (this.#failure) return Promise.reject(this.#failure);
    return new Promise((resolve, reject) => {
      this.#thread.postMessage(command, transfer);
      this.#thread.ref();
      this.#waiting.push({ resolve, reject });
    });
  }

  async release(): Promise<void> {
    if (--this.#users > 0) return;
    if (shared === this) shared = undefined;
    await this.#thread.terminate();
  }

  #fail(cause: unknown): void {
    if (shared === this) shared = undefined;
    // HDF5 reports a whole stack of calls; the system's reason, such as a full disk, is inside it.
    const report = cause instanceof Error ? cause.message : String(cause);
    const reason = /error message = '(.*?)'/.exec(report)?.[1] ?? report;
    this.#failure ??= new Error(`Could not write the temporary OMX file: ${reason}`, { cause });
    for (const { reject } of this.#waiting.splice(0)) reject(this.#failure);
  }
}
