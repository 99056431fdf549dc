import type { Settings } from "../settings/settings.js";

/**
 * A type of file that jobs take besides a network. The file is stored as it came, with its
 * options, and a thread that needs it reads it again: so it has no stored format of its own.
 */
export interface UploadKind<Options, Value, Summary extends object> {
  /** Throws an AtenError for a file that is wrong or too large. Load its reader with `import()`. */
  read(file: Uint8Array, options: Options & FileOptions, settings: Settings): Promise<Value>;
  /** A few figures for lists, as plain JSON. */
  summarise(value: Value): Summary;
}

export interface FileOptions {
  fileName?: string;
}
