import { ApiError } from "@aten-transit/client";
import type { Problem } from "@aten-transit/core";
import { batch, signal } from "@preact/signals";
import { aten } from "../api/client.js";
import { DEFAULT_TIMES } from "./model.js";
import { networks, opening } from "./networks.js";
import { messageOf } from "./resource.js";
import { navigate, openNetwork } from "./view.js";

const LONGEST_FILE_NAME = 255;

export type RefusedTable = NonNullable<Problem["table"]>;

interface Import {
  /** Kept after a failure, to be tried again with other options. */
  file?: File;
  isReading?: boolean;
  error?: string;
  /** The table whose columns were not understood. It stays until another file is chosen. */
  table?: RefusedTable;
}

/** Undefined while the dialog is closed. */
export const importing = signal<Import | undefined>(undefined);

/** The API's query parameters. They last as long as the dialog is open. */
export const importOptions = new Map<string, string>();

/** The number of the column that the user gave each role. */
export const chosenRoles = signal(new Map<string, number>());

export const keepsTimetable = signal(true);

let upload: AbortController | undefined;

export function openImport(): void {
  importing.value ??= {};
}

export function closeImport(): void {
  upload?.abort();
  importOptions.clear();
  chosenRoles.value = new Map();
  importing.value = undefined;
}

export async function importFile(file: File): Promise<void> {
  upload?.abort();
  upload = new AbortController();
  const { signal: abort } = upload;
  const isRetry = importing.value?.file === file;
  if (!isRetry) chosenRoles.value = new Map();
  const { table, error } = (isRetry && importing.value) || {};
  importing.value = { file, isReading: true, table, error };
  const typed = [...importOptions].map(([name, value]) => [name, value.replace(/\s/g, "")]);
  const written = importOptions.get("column")?.split(";") ?? [];
  const options = {
    ...Object.fromEntries(typed.filter(([, value]) => value !== "")),
    column: [
      ...written.map((one) => one.trim()).filter(Boolean),
      ...(table ? columnsIn(table) : []),
    ],
    timetable: keepsTimetable.value || undefined,
    fileName: file.name.slice(-LONGEST_FILE_NAME),
    signal: abort,
  };
  try {
    // A file that was edited after it was chosen cannot be read, and fetch would blame the server.
    const body = await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name} has changed or cannot be read. Choose it again.`);
    });
    const { id, report } = await aten.networks.upload(body, options);
    closeImport();
    networks.reload();
    if (opening.outcome.value.error) opening.reload();
    batch(() => {
      openNetwork(id, "network");
      if (options.timetable && report.kind === "gtfs") {
        navigate({ depart: DEFAULT_TIMES.depart }, { replace: true });
      }
    });
  } catch (refusal) {
    if (abort.aborted) return;
    const named = refusal instanceof ApiError ? refusal.problems[0]?.table : undefined;
    if (table && named && named.name !== table.name) chosenRoles.value = new Map();
    importing.value = { file, error: messageOf(refusal), table: named ?? table };
  }
}

export function cancelImport(): void {
  upload?.abort();
  importing.value = { ...importing.value, isReading: false };
}

/**
 * By heading where that is plain, because a number would apply to every table of the file. Where
 * nothing was recognised the "headings" may be a row of data, which naming them would lose.
 */
function columnsIn({ headings, found }: RefusedTable): string[] {
  const isHeader = Object.keys(found).length > 0;
  return [...chosenRoles.value].map(([role, column]) => {
    const heading = headings[column - 1];
    const isUnique = heading && headings.indexOf(heading) === headings.lastIndexOf(heading);
    return `${role}=${isHeader && isUnique ? heading : column}`;
  });
}

export function importDropped({ files, items }: DataTransfer): void {
  const hasFolder = [...items].some((item) => item.webkitGetAsEntry()?.isDirectory);
  if (files.length === 1 && !hasFolder) void importFile(files[0]);
  else importing.value = { error: "Drop one file. Put a folder or several tables in a zip first." };
}
