import { randomUUID } from "node:crypto";
import { type FileHandle, open, rm } from "node:fs/promises";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { getSystemErrorMap } from "node:util";

/** A file in the temporary folder that has no name, and so cannot outlive even a killed process. */
export class ScratchFile {
  size = 0;
  readonly #handle: FileHandle;
  #writing: Promise<void> = Promise.resolve();

  static async open(): Promise<ScratchFile> {
    const path = join(tmpdir(), `aten-${randomUUID()}.omx`);
    const handle = await open(path, "wx+", 0o600).catch(fail);
    await rm(path);
    return new ScratchFile(handle);
  }

  private constructor(handle: FileHandle) {
    this.#handle = handle;
  }

  /** Waits only for the write before, so that the next bytes are made while these go to disk. */
  async append(bytes: Uint8Array): Promise<void> {
    await this.#writing;
    this.size += bytes.length;
    this.#writing = this.#handle.appendFile(bytes).catch(fail);
    // The next call throws it.
    this.#writing.catch(() => {});
  }

  /** Everything that was appended. Throws now if any of it could not be written. */
  async read(): Promise<AsyncIterable<Uint8Array>> {
    await this.#writing;
    return this.#handle.createReadStream({ start: 0, highWaterMark: 2 ** 20 });
  }

  close(): Promise<void> {
    return this.#handle.close();
  }
}

function fail(cause: NodeJS.ErrnoException): never {
  const reason = getSystemErrorMap().get(cause.errno ?? 0)?.[1] ?? cause.message;
  throw new Error(`Could not write the temporary OMX file: ${reason}`, { cause });
}
