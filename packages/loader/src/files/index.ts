import { stat } from "node:fs/promises";
import { buffer } from "node:stream/consumers";
import { AtenError } from "@aten-transit/core";
import { type FileEntry, type FileSet, unreadable } from "./file-set.js";
import { openFolder } from "./folder.js";
import { Allowance, type Limits } from "./limits.js";
import { openZip } from "./zip.js";

export type { FileEntry, FileSet } from "./file-set.js";
export type { Limits } from "./limits.js";

/** A zip is read from its end, so one inside another has to be held in memory. */
const MAX_INNER_ZIP_BYTES = 2 ** 29;

/**
 * Lists the files of a folder or a zip, given as a path or as bytes. One that holds zips and no
 * tables of its own, as some agencies publish a feed for each mode, shows each zip as a folder.
 */
export async function openFileSet(
  source: string | Uint8Array,
  label: string,
  limits: Limits,
): Promise<FileSet> {
  const allowance = new Allowance(label, limits);
  const outer =
    typeof source === "string" && (await isFolder(source, label))
      ? await openFolder(source, label, allowance)
      : await openZip(source, label, allowance);
  try {
    const hasTables = outer.files.some(({ path }) => /(\.[ct]sv|\.xlsx|stops\.txt)$/i.test(path));
    const files = hasTables ? outer.files : await withInnerZipsOpened(outer, allowance);
    return { ...outer, files: files.sort((a, b) => (a.path < b.path ? -1 : 1)) };
  } catch (error) {
    await outer.close();
    throw error;
  }
}

async function isFolder(path: string, label: string): Promise<boolean> {
  try {
    return (await stat(path)).isDirectory();
  } catch (error) {
    throw unreadable(`${label} cannot be read`, error);
  }
}

async function withInnerZipsOpened(outer: FileSet, allowance: Allowance): Promise<FileEntry[]> {
  const files: FileEntry[] = [];
  let bytesHeld = 0;
  for (const file of outer.files) {
    if (!/\.zip$/i.test(file.path)) {
      files.push(file);
      continue;
    }
    bytesHeld += file.size;
    if (bytesHeld > MAX_INNER_ZIP_BYTES) {
      const limit = `${MAX_INNER_ZIP_BYTES / 2 ** 20} MiB`;
      const message = `${outer.label} holds more than the limit of ${limit} of zips: give each one by its own path`;
      throw new AtenError("limit_exceeded", message);
    }
    const inner = await openZip(
      await buffer(file.open()),
      `${outer.label}/${file.path}`,
      allowance,
    );
    for (const entry of inner.files) files.push({ ...entry, path: `${file.path}/${entry.path}` });
  }
  return files;
}
