import { createReadStream } from "node:fs";
import { opendir, stat } from "node:fs/promises";
import { join } from "node:path";
import { type FileEntry, type FileSet, isLitter, unreadable } from "./file-set.js";
import type { Allowance } from "./limits.js";

/** Lists a folder and its sub-folders. Links to files are followed, links to folders are not. */
export async function openFolder(
  root: string,
  label: string,
  allowance: Allowance,
): Promise<FileSet> {
  const files: FileEntry[] = [];
  const folders = [""];
  try {
    for (const folder of folders) {
      for await (const child of await opendir(join(root, folder))) {
        if (isLitter(child.name)) continue;
        const path = folder + child.name;
        const stats = await stat(join(root, path));
        const { size } = stats;
        allowance.spend(stats.isFile() ? size : 0);
        if (child.isDirectory()) folders.push(`${path}/`);
        if (stats.isFile()) {
          files.push({ path, size, open: () => read(join(root, path), `${label}: ${path}`) });
        }
      }
    }
  } catch (error) {
    throw unreadable(`${label} cannot be read`, error);
  }
  return { label, files, close: async () => {} };
}

async function* read(file: string, place: string): AsyncGenerator<Uint8Array> {
  try {
    yield* createReadStream(file);
  } catch (error) {
    throw unreadable(`${place} cannot be read`, error);
  }
}
