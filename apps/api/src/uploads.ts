import type { IncomingMessage } from "node:http";
import { describeLimit, type Settings } from "@aten-transit/jobs";
import { HttpError } from "./problems.js";

/** All the uploads in memory may together be this many times the size limit of one. */
const BUDGET_IN_UPLOADS = 2;

/** Receives files, within a limit on each and a budget for all of them. */
export class Uploads {
  readonly #settings: Settings;
  #heldBytes = 0;

  constructor(settings: Settings) {
    this.#settings = settings;
  }

  /** Hands the whole body to `use`. It counts against the budget until that is done. */
  async receive<T>(
    body: IncomingMessage,
    use: (bytes: Uint8Array<ArrayBuffer>) => Promise<T>,
  ): Promise<T> {
    const chunks: Uint8Array[] = [];
    let length = 0;
    try {
      this.#check(Number(body.headers["content-length"] ?? 0), 0);
      // A refused body is left intact for Node to discard, or the client would not get our answer.
      for await (const chunk of body.iterator({ destroyOnReturn: false })) {
        this.#check(length + chunk.length, chunk.length);
        chunks.push(chunk);
        length += chunk.length;
        this.#heldBytes += chunk.length;
      }
      if (length === 0) throw new HttpError("invalid_request", "Send the file as the body.");
      return await use(join(chunks.splice(0), length));
    } finally {
      body.resume();
      this.#heldBytes -= length;
    }
  }

  #check(uploadBytes: number, newBytes: number): void {
    const { maxUploadBytes } = this.#settings;
    const limit = (): string => describeLimit(this.#settings, "maxUploadBytes");
    if (uploadBytes > maxUploadBytes) {
      throw new HttpError("body_too_large", `The upload's bytes are over ${limit()}.`);
    }
    if (this.#heldBytes + newBytes > maxUploadBytes * BUDGET_IN_UPLOADS) {
      const message = `The bytes of all the uploads in progress are over twice ${limit()}.`;
      throw new HttpError("too_many_uploads", message);
    }
  }
}

/** Unlike `Buffer.concat`, always into a buffer of its own, which can be moved to a thread. */
function join(chunks: Uint8Array[], length: number): Uint8Array<ArrayBuffer> {
  const bytes = new Uint8Array(length);
  let offset = 0;
  for (const chunk of chunks) {
    bytes.set(chunk, offset);
    offset += chunk.length;
  }
  return bytes;
}
