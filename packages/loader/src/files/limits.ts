import { AtenError } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";

/** Bounds on one input, so that a wrong or hostile file is refused before it does harm. */
export interface Limits {
  /** The size of all files together, once unpacked. */
  maxUnpackedBytes: number;
  /** The rows of any one table. */
  maxRows: number;
}

export const DEFAULT_LIMITS: Limits = { maxUnpackedBytes: 16 * 2 ** 30, maxRows: 250_000_000 };

export function tooMany(label: string, limit: number, unit: string): AtenError {
  const amount = `${formatCount(limit)} ${unit}`;
  return new AtenError("limit_exceeded", `${label} holds more than the limit of ${amount}.`);
}

/** The files of one zip or folder, sub-folders included. */
const MAX_FILES = 10_000;

/** Adds up the files of one input as they are listed, and throws at the first one too many. */
export class Allowance {
  readonly #label: string;
  readonly #limits: Limits;
  #files = 0;
  #bytes = 0;

  constructor(label: string, limits: Limits) {
    this.#label = label;
    this.#limits = limits;
  }

  spend(bytes: number): void {
    this.#files += 1;
    this.#bytes += bytes;
    if (this.#files > MAX_FILES) throw tooMany(this.#label, MAX_FILES, "files");
    const { maxUnpackedBytes } = this.#limits;
    if (this.#bytes > maxUnpackedBytes)
      throw tooMany(this.#label, maxUnpackedBytes, "bytes once unpacked");
  }
}
