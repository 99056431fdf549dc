import type { Settings } from "../../settings/settings.js";
import type { NetworkStore, Page, PageRequest } from "../backend.js";
import type { NetworkContent, NetworkRecord } from "../records.js";
import { tooManyNetworks } from "../refusals.js";
import type { Database } from "./database.js";

export class RedisNetworks implements NetworkStore {
  readonly #db: Database;
  readonly #settings: Settings;

  constructor(db: Database, settings: Settings) {
    this.#db = db;
    this.#settings = settings;
  }

  add(
    owner: string,
    record: NetworkRecord,
    { network, report }: NetworkContent,
  ): Promise<{ record: NetworkRecord; isNew: boolean }> {
    const { maxNetworks, maxStoreBytes } = this.#settings;
    // Doubly encoded, so that Lua never parses a name that a user chose.
    const json = JSON.stringify(record);
    const args = { owner, id: record.id, record: json, maxNetworks, maxStoreBytes };
    return this.#db.admit("addNetwork", args, [network, report], () =>
      tooManyNetworks(this.#settings),
    );
  }

  async get(owner: string, id: string): Promise<NetworkRecord | undefined> {
    const key = this.#db.key("network", owner, id);
    const json = await this.#db.send((client) => client.hget(key, "record"));
    return json ? JSON.parse(json) : undefined;
  }

  async content(owner: string, id: string): Promise<NetworkContent | undefined> {
    const key = this.#db.key("network", owner, id);
    const [network, report] = await this.#db.send((client) =>
      client.hmgetBuffer(key, "network", "report"),
    );
    return network && report ? { network, report } : undefined;
  }

  async list(owner: string, page: PageRequest): Promise<Page<NetworkRecord>> {
    const { items: ids, next } = await this.#db.page(this.#db.key("networkList", owner), page);
    const records = await Promise.all(ids.map((id) => this.get(owner, id)));
    return { items: records.filter((record) => record !== undefined), next };
  }

  async remove(owner: string, id: string): Promise<boolean> {
    return (await this.#db.script("removeNetwork", { owner, id })) === 1;
  }
}
