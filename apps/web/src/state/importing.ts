import { signal } from "@preact/signals";
import { aten } from "../api/client.js";
import { networks, opening } from "./networks.js";
import { messageOf } from "./resource.js";
import { openNetwork } from "./view.js";

const LONGEST_FILE_NAME = 255;

interface Import {
  /** Kept after a failure, to be tried again with other options. */
  file?: File;
  isReading?: boolean;
  error?: string;
}

/** Undefined while the dialog is closed. */
export const importing = signal<Import | undefined>(undefined);

/** The API's query parameters. They last as long as the dialog is open. */
export const importOptions = new Map<string, string>();

let upload: AbortController | undefined;

export function openImport(): void {
  importing.value ??= {};
}

export function closeImport(): void {
  upload?.abort();
  importOptions.clear();
  importing.value = undefined;
}

export async function importFile(file: File): Promise<void> {
  upload?.abort();
  upload = new AbortController();
  const { signal: abort } = upload;
  importing.value = { file, isReading: true };
  const chosen = Object.fromEntries([...importOptions].filter(([, value]) => value !== ""));
  const options = { ...chosen, fileName: file.name.slice(-LONGEST_FILE_NAME), signal: abort };
  try {
    // A file that was edited after it was chosen cannot be read, and fetch would blame the server.
    const body = await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name} has changed or cannot be read. Choose it again.`);
    });
    const { id } = await aten.networks.upload(body, options);
    closeImport();
    networks.reload();
    if (opening.outcome.value.error) opening.reload();
    openNetwork(id, "network");
  } catch (error) {
    if (!abort.aborted) importing.value = { file, error: messageOf(error) };
  }
}

export function importDropped({ files, items }: DataTransfer): void {
  const hasFolder = [...items].some((item) => item.webkitGetAsEntry()?.isDirectory);
  if (files.length === 1 && !hasFolder) void importFile(files[0]);
  else importing.value = { error: "Drop one file. Put a folder or several tables in a zip first." };
}
