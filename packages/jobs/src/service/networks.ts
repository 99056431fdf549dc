import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import type { Network } from "@aten-transit/core";
import { quote } from "@aten-transit/core/text";
import type { ImportReport } from "@aten-transit/loader";
import { LRUCache } from "lru-cache";
import { ServiceError } from "../errors.js";
import type { Imported, ImportOptions } from "../import-thread.js";
import type { NetworkHandle } from "../kinds/graph-cache.js";
import type { NetworkStore, Page, PageRequest } from "../storage/backend.js";
import { unpackAsync } from "../storage/packing.js";
import type { NetworkRecord, Packed } from "../storage/records.js";
import type { RequestThreads } from "./request-threads.js";

const CACHED_BYTES = 32 * 2 ** 20;
const NETWORK_ID = /^[0-9a-f]{32}$/;

/** Each owner's networks. */
export class Networks {
  readonly #store: NetworkStore;
  readonly #threads: RequestThreads;
  /** An id is a hash of the content, so an entry never goes stale. */
  readonly #contents = new LRUCache<string, Packed<Network>>({
    maxSize: CACHED_BYTES,
    sizeCalculation: (packed) => packed.length,
  });

  constructor(store: NetworkStore, threads: RequestThreads) {
    this.#store = store;
    this.#threads = threads;
  }

  /** Reads a file of any kind off the main thread. It takes `bytes` away from the caller. */
  read(
    bytes: Uint8Array<ArrayBuffer>,
    options: ImportOptions,
    signal?: AbortSignal,
  ): Promise<Imported> {
    const transfer = [bytes.buffer];
    return this.#threads.imports.run("read", { bytes, options }, { transfer, signal });
  }

  async add(
    owner: string,
    { record, content }: Imported,
  ): Promise<{ record: NetworkRecord; report: ImportReport; isNew: boolean }> {
    const stored = await this.#store.add(owner, record, content);
    return { ...stored, report: await unpackAsync(content.report) };
  }

  list(owner: string, page: PageRequest): Promise<Page<NetworkRecord>> {
    return this.#store.list(owner, page);
  }

  /** The network comes as a stream of JSON: a large one is too slow to parse on this thread. */
  async open(
    owner: string,
    id: string,
  ): Promise<{ record: NetworkRecord; report: ImportReport; json(): AsyncIterable<Uint8Array> }> {
    const record = await this.#record(owner, id);
    const content = await this.#store.content(owner, id);
    if (!content) throw notFound(id);
    const json = (): AsyncIterable<Uint8Array> =>
      Readable.from([content.network]).pipe(createGunzip());
    return { record, report: await unpackAsync(content.report), json };
  }

  /** What a thread needs in order to work on the network. */
  async handle(owner: string, id: string): Promise<NetworkHandle> {
    await this.#record(owner, id);
    const packed = this.#contents.get(id) ?? (await this.#store.content(owner, id))?.network;
    if (!packed) throw notFound(id);
    this.#contents.set(id, packed);
    return { id, packed };
  }

  async remove(owner: string, id: string): Promise<void> {
    if (!NETWORK_ID.test(id) || !(await this.#store.remove(owner, id))) throw notFound(id);
    this.#contents.delete(id);
  }

  async #record(owner: string, id: string): Promise<NetworkRecord> {
    const record = NETWORK_ID.test(id) && (await this.#store.get(owner, id));
    if (!record) throw notFound(id);
    return record;
  }
}

function notFound(id: string): ServiceError {
  return new ServiceError("network_not_found", `There is no network ${quote(id)}.`);
}
