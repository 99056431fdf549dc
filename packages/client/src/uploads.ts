import { ApiError } from "./errors.js";
import type { CallOptions, Http } from "./http.js";

export interface Upload {
  /** A hash of the content, so the same file always has the same id. */
  id: string;
  name?: string;
  createdAt: string;
}

/** The stored files of one type. `Parsed` is what may be given in place of a file. */
export class Uploads<
  Options extends object,
  Summary extends Upload,
  Added = Summary,
  Whole = Summary,
  Parsed = never,
> {
  readonly #http: Http;
  readonly #name: string;

  constructor(http: Http, name: string) {
    this.#http = http;
    this.#name = name;
  }

  /** Stores a file, whose kind is told from its content. In Node, pass `await readFile(path)`. */
  async upload(
    file: Blob | Uint8Array | ArrayBuffer | Parsed,
    options?: Options & CallOptions,
  ): Promise<Added> {
    if (typeof file === "string") {
      throw new ApiError("invalid_option", "Upload a file's bytes or a Blob, not its path.");
    }
    const { signal, ...query } = { ...options };
    const isFile = file instanceof Blob || file instanceof ArrayBuffer || ArrayBuffer.isView(file);
    const body = isFile ? { file: file as BodyInit } : { json: file };
    return this.#http.json({ method: "POST", path: [this.#name], query, signal, ...body });
  }

  get(id: string, { signal }: CallOptions = {}): Promise<Whole> {
    return this.#http.json({ path: [this.#name, id], signal });
  }

  /** Every one, newest first. */
  list({ signal }: CallOptions = {}): Promise<Summary[]> {
    return this.#http.list({ path: [this.#name], signal });
  }

  /** Jobs that use it carry on, and keep their results. */
  remove(id: string, { signal }: CallOptions = {}): Promise<void> {
    return this.#http.delete({ path: [this.#name, id], signal });
  }
}
