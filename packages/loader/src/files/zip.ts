import { createReadStream } from "node:fs";
import { stat } from "node:fs/promises";
import { Readable } from "node:stream";
import { buffer } from "node:stream/consumers";
import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { type FileEntry, type FileSet, isLitter, unreadable } from "./file-set.js";
import type { Allowance } from "./limits.js";

/** The record that ends a zip. Its last two bytes are the length of a comment that follows it. */
const END_RECORD = { signature: "PK\x05\x06", bytes: 22 };
const TAIL_SEARCHED = 2 ** 18;
const CHUNK_BYTES = 2 ** 16;

/** Lists a zip without unpacking it. yauzl holds each entry to the size that it declares. */
export async function openZip(
  source: string | Uint8Array,
  label: string,
  allowance: Allowance,
): Promise<FileSet> {
  const { default: yauzl } = await import("yauzl");
  // Names are decoded below, because yauzl refuses the "/stops.txt" that some feeds hold. Nothing
  // is ever written under these names.
  const options = { autoClose: false, decodeStrings: false };
  let opened: ZipFile | undefined;
  try {
    const reader = new (class extends yauzl.RandomAccessReader {
      override _readStreamForRange(start: number, end: number): Readable {
        return readRange(source, start, end);
      }
    })();
    const zip = await yauzl.fromRandomAccessReaderPromise(reader, await zipLength(source), options);
    opened = zip;
    const files: FileEntry[] = [];
    for await (const entry of zip.eachEntry()) {
      allowance.spend(entry.uncompressedSize);
      const { generalPurposeBitFlag, fileNameRaw, extraFields } = entry;
      const name = yauzl.getFileNameLowLevel(
        generalPurposeBitFlag,
        fileNameRaw,
        extraFields,
        false,
      );
      const path = name.replace(/^(\.*\/)+/, "");
      if (path === "" || path.endsWith("/") || isLitter(path)) continue;
      const size = entry.uncompressedSize;
      files.push({ path, size, open: () => unpack(zip, entry, `${label}: ${path}`) });
    }
    return { label, files, close: async () => zip.close() };
  } catch (error) {
    opened?.close();
    throw unreadable(`${label} is truncated, damaged or not a zip file`, error);
  }
}

/** Some web servers add a page of HTML to a download, which yauzl would refuse. */
async function zipLength(source: string | Uint8Array): Promise<number> {
  const size = typeof source === "string" ? (await stat(source)).size : source.length;
  const start = Math.max(0, size - TAIL_SEARCHED);
  const tail = await buffer(readRange(source, start, size));
  const record = tail.lastIndexOf(END_RECORD.signature);
  const end = record + END_RECORD.bytes;
  if (record < 0 || end > tail.length) return size;
  return Math.min(size, start + end + tail.readUInt16LE(end - 2));
}

function readRange(source: string | Uint8Array, start: number, end: number): Readable {
  if (typeof source === "string" && start < end) {
    return createReadStream(source, { start, end: end - 1 });
  }
  const chunks: Uint8Array[] = [];
  for (let at = start; typeof source !== "string" && at < end; at += CHUNK_BYTES) {
    chunks.push(source.subarray(at, Math.min(end, at + CHUNK_BYTES)));
  }
  return Readable.from(chunks, { objectMode: false });
}

async function* unpack(zip: ZipFile, entry: Entry, place: string): AsyncGenerator<Uint8Array> {
  try {
    if (entry.isEncrypted()) throw new Error("it is protected by a password");
    let checksum = 0;
    for await (const chunk of await zip.openReadStreamPromise(entry)) {
      checksum = crc32(chunk, checksum);
      yield chunk;
    }
    if (checksum !== entry.crc32) throw new Error("it is damaged: its checksum is wrong");
  } catch (error) {
    throw unreadable(`${place} cannot be unpacked`, error);
  }
}
