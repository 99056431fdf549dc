// The little of HDF5 that OMX needs, in the oldest form of each structure, which every reader knows
// ("HDF5 File Format Specification", superblock 0). The HDF5 library's build for JavaScript can
// neither take a chunk that is already compressed nor shuffle one, and so is many times slower.
import { join, NO_ADDRESS, padded, u8, u16, u32, u64, zeroEnded } from "./hdf5-fields.js";
import { dataspace, FLOAT64, type Value } from "./hdf5-values.js";

export const SUPERBLOCK_BYTES = 96;

// Every node is stored at its full size. The first is above the number of layers that there are.
const GROUP_MEMBERS = 128;
const GROUP_NODE_CHILDREN = 32;
const CHUNK_NODE_CHILDREN = 64;

const NODE_HEADER_BYTES = 24;
const CHUNK_KEY_BYTES = 32;
const CHUNK_NODE_BYTES =
  NODE_HEADER_BYTES + CHUNK_KEY_BYTES + CHUNK_NODE_CHILDREN * (CHUNK_KEY_BYTES + 8);
const MEMBER_BYTES = 40;

const MESSAGE = { space: 1, type: 3, fill: 5, layout: 8, filters: 11, attribute: 12, group: 17 };

type Attributes = Record<string, Value>;

/** A compressed part of a matrix, named by its first cell; or a node of the index of those. */
export interface Chunk {
  row: number;
  column: number;
  address: number;
  size: number;
}

/** All that follows the chunks in a file. Each method returns the address of what it adds. */
export class Metadata {
  readonly parts: Buffer[] = [];
  #end: number;

  constructor(start: number) {
    this.#end = start;
  }

  list({ type, shape, bytes }: Value, attributes: Attributes = {}): number {
    const address = bytes.length > 0 ? u64(this.#add(bytes)) : NO_ADDRESS;
    return this.#object(attributes, [
      message(MESSAGE.space, dataspace(shape)),
      message(MESSAGE.type, type),
      message(MESSAGE.fill, u8(2, 2, 2, 1), u32(0)),
      message(MESSAGE.layout, u8(3, 1), address, u64(bytes.length)),
    ]);
  }

  /** Doubles, shuffled and deflated. The chunks are in order of row and then column. */
  matrix(shape: number[], chunkShape: number[], chunks: Chunk[], attributes: Attributes): number {
    const index = chunks.length > 0 ? u64(this.#chunkIndex(chunks, chunkShape)) : NO_ADDRESS;
    const filter = (id: number, name: string, setting: number): Buffer =>
      join(u16(id, 8, 1, 1), zeroEnded(name), u32(setting, 0));
    // A chunk may not be larger than the largest that its matrix could become.
    const maxShape = shape.map((size) => Math.max(1, size));
    return this.#object(attributes, [
      message(MESSAGE.space, dataspace(shape, maxShape)),
      message(MESSAGE.type, FLOAT64),
      message(MESSAGE.fill, u8(2, 3, 2, 1), u32(0)),
      message(MESSAGE.filters, padded(u8(1, 2)), filter(2, "shuffle", 8), filter(1, "deflate", 1)),
      message(MESSAGE.layout, u8(3, 2, 3), index, u32(...chunkShape, 8)),
    ]);
  }

  /** A heap of names, a sorted table of members, and a B-tree whose one leaf is that table. */
  group(members: Record<string, number>, attributes: Attributes = {}): number {
    const names = Object.keys(members).sort();
    if (names.length > GROUP_MEMBERS)
      throw new Error(`A group cannot have ${names.length} members`);
    let heap = padded(zeroEnded(""));
    let lastName = 0;
    const entries = names.map((name) => {
      lastName = heap.length;
      heap = join(heap, padded(zeroEnded(name)));
      return member(lastName, members[name]);
    });
    const noFreeSpace = 1;
    const heapHeader = join(padded(Buffer.from("HEAP")), u64(heap.length, noFreeSpace));
    const heapAddress = this.#add(join(heapHeader, u64(this.#add(heap))));
    const table = join(Buffer.from("SNOD"), u16(1, names.length), ...entries);
    const tableAddress = this.#add(padded(table, 8 + GROUP_MEMBERS * MEMBER_BYTES));
    const node = join(nodeHeader("group", 0, 1), u64(0, tableAddress, lastName));
    const tree = this.#add(padded(node, NODE_HEADER_BYTES + 8 + 16 * GROUP_NODE_CHILDREN));
    return this.#object(attributes, [message(MESSAGE.group, u64(tree, heapAddress))]);
  }

  /** The file's first bytes, which are known last. */
  superblock(root: number): Buffer {
    return join(
      Buffer.from("\x89HDF\r\n\x1a\n", "latin1"),
      u8(0, 0, 0, 0, 0, 8, 8, 0),
      u16(GROUP_MEMBERS / 2, GROUP_NODE_CHILDREN / 2),
      u32(0),
      u64(0),
      NO_ADDRESS,
      u64(this.#end),
      NO_ADDRESS,
      member(0, root),
    );
  }

  /** A B-tree, a level at a time from its leaves. Each child lies between two keys. */
  #chunkIndex(chunks: Chunk[], [rows, columns]: number[]): number {
    const last = chunks[chunks.length - 1];
    const keyAfterAll = join(u32(0, 0), u64(last.row + rows, last.column + columns, 8));
    const keyOf = ({ size, row, column }: Chunk): Buffer => join(u32(size, 0), u64(row, column, 0));
    let children = chunks;
    for (let level = 0; level === 0 || children.length > 1; level++) {
      const nodes: Chunk[] = [];
      for (let first = 0; first < children.length; first += CHUNK_NODE_CHILDREN) {
        const own = children.slice(first, first + CHUNK_NODE_CHILDREN);
        const next = children.at(first + CHUNK_NODE_CHILDREN);
        const right = next && this.#end + CHUNK_NODE_BYTES;
        const node = join(
          nodeHeader("chunks", level, own.length, nodes.at(-1)?.address, right),
          ...own.flatMap((child) => [keyOf(child), u64(child.address)]),
          next ? keyOf(next) : keyAfterAll,
        );
        nodes.push({ ...own[0], address: this.#add(padded(node, CHUNK_NODE_BYTES)) });
      }
      children = nodes;
    }
    return children[0].address;
  }

  #object(attributes: Attributes, messages: Buffer[]): number {
    const all = [...messages, ...Object.entries(attributes).map(attribute)];
    const body = join(...all);
    return this.#add(join(u16(1, all.length), u32(1, body.length, 0), body));
  }

  #add(bytes: Buffer): number {
    this.parts.push(bytes);
    this.#end += bytes.length;
    return this.#end - bytes.length;
  }
}

function message(type: number, ...parts: Buffer[]): Buffer {
  const body = padded(join(...parts));
  return join(u16(type, body.length), u32(0), body);
}

function attribute([name, { type, shape, bytes }]: [string, Value]): Buffer {
  const parts = [zeroEnded(name), type, dataspace(shape)];
  const sizes = parts.map(({ length }) => length);
  return message(MESSAGE.attribute, u16(1, ...sizes), ...parts.map((part) => padded(part)), bytes);
}

function member(nameOffset: number, address: number): Buffer {
  return padded(u64(nameOffset, address), MEMBER_BYTES);
}

function nodeHeader(
  kind: "group" | "chunks",
  level: number,
  children: number,
  left?: number,
  right?: number,
): Buffer {
  const siblings = [left, right].map((address) => (address ? u64(address) : NO_ADDRESS));
  return join(Buffer.from("TREE"), u8(kind === "group" ? 0 : 1, level), u16(children), ...siblings);
}
