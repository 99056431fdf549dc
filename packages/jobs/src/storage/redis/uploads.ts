import type { Settings } from "../../settings/settings.js";
import type { Page, PageRequest, UploadStore } from "../backend.js";
import type { Upload, UploadContent, UploadRecord } from "../records.js";
import { mostUploads, tooManyUploads } from "../refusals.js";
import type { Database } from "./database.js";
import type { Room } from "./room.js";

export class RedisUploads<Entry extends UploadRecord> implements UploadStore<Entry> {
  readonly #type: string;
  /** The name of an owner's list of this type. */
  readonly #list: string;
  readonly #db: Database;
  readonly #room: Room;
  readonly #settings: Settings;

  constructor(type: string, db: Database, room: Room, settings: Settings) {
    this.#type = type;
    this.#list = type === "network" ? "networks" : `uploads:${type}`;
    this.#db = db;
    this.#room = room;
    this.#settings = settings;
  }

  async add(
    owner: string,
    { record, content }: Upload<Entry>,
  ): Promise<{ record: Entry; isNew: boolean }> {
    const args = {
      ...this.#naming(owner, record.id),
      // Doubly encoded, so that Lua never parses a name that a user chose.
      record: JSON.stringify(record),
      most: mostUploads(this.#type, this.#settings),
    };
    const { json, isNew } = await this.#room.admit(
      "addUpload",
      args,
      [content.data, content.notes],
      () => tooManyUploads(this.#type, this.#settings),
    );
    return { record: JSON.parse(json), isNew };
  }

  async get(owner: string, id: string): Promise<Entry | undefined> {
    const key = this.#db.key("upload", owner, this.#type, id);
    const json = await this.#db.send((client) => client.hget(key, "record"));
    return json ? JSON.parse(json) : undefined;
  }

  async content(owner: string, id: string): Promise<UploadContent | undefined> {
    const key = this.#db.key("upload", owner, this.#type, id);
    const [data, notes] = await this.#db.send((client) =>
      client.hmgetBuffer(key, this.#type, "report"),
    );
    return data && notes ? { data, notes } : undefined;
  }

  async list(owner: string, page: PageRequest): Promise<Page<Entry>> {
    const list = this.#db.key("uploadList", owner, this.#list);
    const { items: ids, next } = await this.#db.page(list, page);
    const records = await Promise.all(ids.map((id) => this.get(owner, id)));
    return { items: records.filter((record) => record !== undefined), next };
  }

  async remove(owner: string, id: string): Promise<boolean> {
    return (await this.#db.script("removeUpload", this.#naming(owner, id))) === 1;
  }

  #naming(owner: string, id: string): object {
    return { owner, id, type: this.#type, list: this.#list };
  }
}
