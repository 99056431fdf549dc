import { crc32 } from "node:zlib";
import type { Entry, ZipFile } from "yauzl";
import { type FileEntry, type FileSet, isLitter, unreadable } from "./file-set.js";
import type { Allowance } from "./limits.js";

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
    const zip = await (typeof source === "string"
      ? yauzl.openPromise(source, options)
      : yauzl.fromBufferPromise(
          Buffer.from(source.buffer, source.byteOffset, source.byteLength),
          options,
        ));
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
