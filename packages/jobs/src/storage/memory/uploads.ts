import type { Settings } from "../../settings/settings.js";
import type { Page, PageRequest, UploadStore } from "../backend.js";
import type { Upload, UploadContent, UploadRecord } from "../records.js";
import { mostUploads, tooManyUploads } from "../refusals.js";
import { Listing } from "./listing.js";
import type { Room } from "./room.js";

interface Entry {
  owner: string;
  record: UploadRecord;
  content: UploadContent;
}

export class MemoryUploads implements UploadStore {
  readonly #entries = new Listing<Entry>();
  readonly #type: string;
  readonly #room: Room;
  readonly #settings: Settings;

  constructor(type: string, room: Room, settings: Settings) {
    this.#type = type;
    this.#room = room;
    this.#settings = settings;
  }

  async add(
    owner: string,
    { record, content }: Upload,
  ): Promise<{ record: UploadRecord; isNew: boolean }> {
    const existing = this.#entries.get(keyOf(owner, record.id));
    if (existing) return { record: existing.record, isNew: false };
    const owned = this.#entries.filter((entry) => entry.owner === owner);
    if (owned.length >= mostUploads(this.#type, this.#settings)) {
      throw tooManyUploads(this.#type, this.#settings);
    }
    this.#room.claim(owner, sizeOf(content));
    this.#entries.add(keyOf(owner, record.id), { owner, record, content });
    return { record, isNew: true };
  }

  async get(owner: string, id: string): Promise<UploadRecord | undefined> {
    return this.#entries.get(keyOf(owner, id))?.record;
  }

  async content(owner: string, id: string): Promise<UploadContent | undefined> {
    return this.#entries.get(keyOf(owner, id))?.content;
  }

  async list(owner: string, page: PageRequest): Promise<Page<UploadRecord>> {
    const { items, next } = this.#entries.page((entry) => entry.owner === owner, page);
    return { items: items.map(({ record }) => record), next };
  }

  async remove(owner: string, id: string): Promise<boolean> {
    const entry = this.#entries.get(keyOf(owner, id));
    if (!entry) return false;
    this.#entries.delete(keyOf(owner, id));
    this.#room.change(owner, -sizeOf(entry.content));
    return true;
  }
}

function keyOf(owner: string, id: string): string {
  return `${owner}:${id}`;
}

function sizeOf({ data, notes }: UploadContent): number {
  return data.length + notes.length;
}
