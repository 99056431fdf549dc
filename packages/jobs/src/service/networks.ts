import { Readable } from "node:stream";
import { createGunzip } from "node:zlib";
import type { ImportReport } from "@aten-transit/loader";
import type { ImportOptions } from "../import-thread.js";
import type { NetworkHandle } from "../kinds/graph-cache.js";
import type { UploadStore } from "../storage/backend.js";
import { unpackAsync } from "../storage/packing.js";
import type { NetworkRecord, Upload } from "../storage/records.js";
import type { RequestThreads } from "./request-threads.js";
import { Uploads } from "./uploads.js";

/** Each owner's networks: uploads that are kept as a network file, with the report of their import. */
export class Networks extends Uploads<ImportOptions, NetworkRecord> {
  constructor(store: UploadStore<NetworkRecord>, { imports }: RequestThreads) {
    super("network", store, (bytes, options, signal) =>
      imports.run("network", { bytes, options }, { transfer: [bytes.buffer], signal }),
    );
  }

  override async add(
    owner: string,
    upload: Upload<NetworkRecord>,
  ): Promise<{ record: NetworkRecord; report: ImportReport; isNew: boolean }> {
    const stored = await super.add(owner, upload);
    return { ...stored, report: await unpackAsync(upload.content.notes) };
  }

  /** The network comes as a stream of JSON: a large one is too slow to parse on this thread. */
  async open(
    owner: string,
    id: string,
  ): Promise<{ record: NetworkRecord; report: ImportReport; json(): AsyncIterable<Uint8Array> }> {
    const record = await this.get(owner, id);
    const { data, notes } = await this.ownContent(owner, id);
    const json = (): AsyncIterable<Uint8Array> => Readable.from([data]).pipe(createGunzip());
    return { record, report: await unpackAsync(notes), json };
  }

  async handle(owner: string, id: string): Promise<NetworkHandle> {
    return { id, packed: (await this.content(owner, id)).data };
  }
}
