import type { Settings } from "../../settings/settings.js";
import type { NetworkStore, Page, PageRequest } from "../backend.js";
import type { NetworkContent, NetworkRecord } from "../records.js";
import { tooManyNetworks } from "../refusals.js";
import { Listing } from "./listing.js";
import type { Room } from "./room.js";

interface Entry {
  owner: string;
  record: NetworkRecord;
  content: NetworkContent;
}

export class MemoryNetworks implements NetworkStore {
  readonly #entries = new Listing<Entry>();
  readonly #room: Room;
  readonly #settings: Settings;

  constructor(room: Room, settings: Settings) {
    this.#room = room;
    this.#settings = settings;
  }

  async add(
    owner: string,
    record: NetworkRecord,
    content: NetworkContent,
  ): Promise<{ record: NetworkRecord; isNew: boolean }> {
    const existing = this.#entries.get(keyOf(owner, record.id));
    if (existing) return { record: existing.record, isNew: false };
    const owned = this.#entries.filter((entry) => entry.owner === owner);
    if (owned.length >= this.#settings.maxNetworks) throw tooManyNetworks(this.#settings);
    this.#room.claim(sizeOf(content));
    this.#entries.add(keyOf(owner, record.id), { owner, record, content });
    return { record, isNew: true };
  }

  async get(owner: string, id: string): Promise<NetworkRecord | undefined> {
    return this.#entries.get(keyOf(owner, id))?.record;
  }

  async content(owner: string, id: string): Promise<NetworkContent | undefined> {
    return this.#entries.get(keyOf(owner, id))?.content;
  }

  async list(owner: string, page: PageRequest): Promise<Page<NetworkRecord>> {
    const { items, next } = this.#entries.page((entry) => entry.owner === owner, page);
    return { items: items.map(({ record }) => record), next };
  }

  async remove(owner: string, id: string): Promise<boolean> {
    const entry = this.#entries.get(keyOf(owner, id));
    if (!entry) return false;
    this.#entries.delete(keyOf(owner, id));
    this.#room.used -= sizeOf(entry.content);
    return true;
  }
}

function keyOf(owner: string, id: string): string {
  return `${owner}:${id}`;
}

function sizeOf({ network, report }: NetworkContent): number {
  return network.length + report.length;
}
