import { open } from "node:fs/promises";
import { inflateSync } from "node:zlib";
import { AtenError } from "@aten-transit/core";
import { PbfReader } from "pbf";
import { unreadable } from "../files/file-set.js";
import { type Limits, tooMany } from "../files/limits.js";
import { asBuffer } from "../text/decode.js";

/** The format's own bounds. */
const MAX_HEADER_BYTES = 2 ** 16;
const MAX_BLOCK_BYTES = 2 ** 25;

/** One block of an extract: some thousands of nodes, ways or relations. */
export interface Block {
  type: string;
  /** Where it is stored, so that it can be read again. */
  start: number;
  size: number;
}

/**
 * An OpenStreetMap PBF file, read a block at a time. The parsing library would stream it too, but
 * only from the start, with no bound on what a block unpacks to, and only if it is compressed.
 */
export class Extract {
  #unpacked = 0;

  private constructor(
    readonly label: string,
    private readonly limits: Limits,
    private readonly read: (start: number, size: number) => Promise<Buffer>,
    readonly close: () => Promise<void>,
  ) {}

  static async open(source: string | Uint8Array, label: string, limits: Limits): Promise<Extract> {
    if (typeof source !== "string") {
      const bytes = asBuffer(source);
      const read = async (start: number, size: number): Promise<Buffer> =>
        bytes.subarray(start, start + size);
      return new Extract(label, limits, read, async () => {});
    }
    const cannotRead = (error: NodeJS.ErrnoException): never => {
      if (error.code !== "ENOENT") throw unreadable(`${label} cannot be read`, error);
      throw new AtenError("unreadable_input", `${label} does not exist.`);
    };
    const file = await open(source).catch(cannotRead);
    const read = async (start: number, size: number): Promise<Buffer> => {
      const buffer = Buffer.allocUnsafe(size);
      const { bytesRead } = await file.read(buffer, 0, size, start).catch(cannotRead);
      return buffer.subarray(0, bytesRead);
    };
    return new Extract(label, limits, read, () => file.close());
  }

  async *blocks(): AsyncGenerator<Block> {
    await this.#checkKind();
    for (let at = 0; (await this.read(at, 1)).length > 0; ) {
      const length = (await this.#readAll(at, 4, 4)).readUInt32BE();
      const block: Block = { type: "", start: at + 4 + length, size: 0 };
      const header = new PbfReader(await this.#readAll(at + 4, length, MAX_HEADER_BYTES));
      header.readFields((field) => {
        if (field === 1) block.type = header.readString();
        else if (field === 3) block.size = header.readVarint();
      }, undefined);
      yield block;
      at = block.start + block.size;
    }
  }

  async contentOf({ start, size }: Block): Promise<Buffer> {
    const blob = new PbfReader(await this.#readAll(start, size, MAX_BLOCK_BYTES));
    let content: Buffer | undefined;
    blob.readFields((field) => {
      if (field === 1) content = asBuffer(blob.readBytes());
      if (field === 3)
        content = inflateSync(blob.readBytes(), { maxOutputLength: MAX_BLOCK_BYTES });
    }, undefined);
    if (content) return content;
    const message = `${this.label} is not compressed with zlib, as extracts usually are. Rewrite it with osmium cat.`;
    throw new AtenError("unreadable_input", message);
  }

  /** Counts a block's content against the limit. */
  spend(content: Buffer): void {
    this.#unpacked += content.length;
    const { maxUnpackedBytes } = this.limits;
    if (this.#unpacked > maxUnpackedBytes) {
      throw tooMany(this.label, maxUnpackedBytes, "bytes once unpacked");
    }
  }

  async #checkKind(): Promise<void> {
    const head = (await this.read(0, 256)).toString("latin1");
    if (head.slice(0, 32).includes("OSMHeader")) return;
    const advice = /<\?xml|<osm|^BZh/.test(head) ? " Convert XML with osmium cat." : "";
    const fault =
      head === "" ? "is empty." : `is not an OpenStreetMap PBF file (.osm.pbf).${advice}`;
    throw new AtenError("unreadable_input", `${this.label} ${fault}`);
  }

  async #readAll(start: number, size: number, most: number): Promise<Buffer> {
    if (!(size <= most)) throw new Error(`a block at byte ${start} claims ${size} bytes`);
    const bytes = await this.read(start, size);
    if (bytes.length < size) throw new Error(`it ends inside the block at byte ${start}`);
    return bytes;
  }
}

/** What a block holds, told without parsing it. */
export function kindsIn(content: Buffer): { nodes: boolean; ways: boolean } {
  const kinds = { nodes: false, ways: false };
  const block = new PbfReader(content);
  block.readFields((field) => {
    if (field !== 2) return;
    // A group holds things of one kind, so its first field tells.
    const kind = block.readBytes()[0] >> 3;
    kinds.nodes ||= kind === 1 || kind === 2;
    kinds.ways ||= kind === 3;
  }, undefined);
  return kinds;
}
