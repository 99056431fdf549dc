import { AtenError } from "@aten-transit/core";

export interface FileEntry {
  /** From the root of the zip or folder, with forward slashes. */
  path: string;
  /** In bytes, once unpacked. */
  size: number;
  /** Streams the content, from the start at each call. */
  open(): AsyncIterable<Uint8Array>;
}

/** The files of a zip or a folder, in order of path. */
export interface FileSet {
  /** Names the set in messages. */
  label: string;
  files: FileEntry[];
  close(): Promise<void>;
}

/** Whether a path is something that an operating system or an office program left behind. */
export function isLitter(path: string): boolean {
  return path.split("/").some((part) => /^(\.|~\$|__MACOSX$)/.test(part));
}

/** Turns the failure of a library or the file system into a one-line error for the user. */
export function unreadable(what: string, cause: unknown): AtenError {
  if (cause instanceof AtenError) return cause;
  const [reason] = (cause instanceof Error ? cause.message : String(cause)).split(/\n|\. /);
  return new AtenError("unreadable_input", `${what} (${reason})`);
}
