import { quote } from "@aten-transit/core/text";
import { LRUCache } from "lru-cache";
import { ServiceError } from "../errors.js";
import type { Page, PageRequest, UploadStore } from "../storage/backend.js";
import type { Upload, UploadContent, UploadRecord } from "../storage/records.js";

const CACHED_BYTES = 32 * 2 ** 20;
const UPLOAD_ID = /^[0-9a-f]{32}$/;

type Reader<Options, Entry extends UploadRecord> = (
  bytes: Uint8Array<ArrayBuffer>,
  options: Options,
  signal?: AbortSignal,
) => Promise<Upload<Entry>>;

/** Each owner's uploads of one type. */
export class Uploads<Options, Entry extends UploadRecord> {
  /** Reads a file off the main thread, ready for `add`. It takes `bytes` away from the caller. */
  readonly read: Reader<Options, Entry>;
  readonly #type: string;
  readonly #store: UploadStore<Entry>;
  /** An id is a hash of the content, so an entry never goes stale. */
  readonly #contents = new LRUCache<string, UploadContent>({
    maxSize: CACHED_BYTES,
    sizeCalculation: ({ data, notes }) => data.length + notes.length,
  });

  constructor(type: string, store: UploadStore<Entry>, read: Reader<Options, Entry>) {
    this.#type = type;
    this.#store = store;
    this.read = read;
  }

  add(owner: string, upload: Upload<Entry>): Promise<{ record: Entry; isNew: boolean }> {
    return this.#store.add(owner, upload);
  }

  list(owner: string, page: PageRequest): Promise<Page<Entry>> {
    return this.#store.list(owner, page);
  }

  async get(owner: string, id: string): Promise<Entry> {
    return (UPLOAD_ID.test(id) && (await this.#store.get(owner, id))) || this.#refuse(id);
  }

  /** What a thread needs in order to work on the upload. Its notes may be another owner's. */
  async content(owner: string, id: string): Promise<UploadContent> {
    await this.get(owner, id);
    const content = this.#contents.get(id) ?? (await this.ownContent(owner, id));
    this.#contents.set(id, content);
    return content;
  }

  async remove(owner: string, id: string): Promise<void> {
    if (!UPLOAD_ID.test(id) || !(await this.#store.remove(owner, id))) this.#refuse(id);
    this.#contents.delete(id);
  }

  protected async ownContent(owner: string, id: string): Promise<UploadContent> {
    return (await this.#store.content(owner, id)) ?? this.#refuse(id);
  }

  #refuse(id: string): never {
    throw this.#type === "network"
      ? new ServiceError("network_not_found", `There is no network ${quote(id)}.`)
      : new ServiceError("upload_not_found", `There is no upload ${quote(id)} of ${this.#type}.`);
  }
}
