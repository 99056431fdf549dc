import { formatCount } from "@aten-transit/core/text";
import { report } from "./supervisor/link.js";
import { printable, warn } from "./terminal.js";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;

/** Names work of unknown length on a terminal, until the next phase, a bar or the result. */
export function showPhase(label: string, { quiet }: { quiet?: boolean }): void {
  if (quiet || !process.stderr.isTTY) return;
  report({ type: "status", text: printable(label).replaceAll("\n", " "), isTimed: true });
}

/** A bar on standard error, when that is a terminal which no result is being printed to. */
export class Progress {
  readonly #isQuiet: boolean;
  readonly #isShown: boolean;
  #drawnAt = Number.NEGATIVE_INFINITY;

  constructor({ quiet, printsResult }: { quiet?: boolean; printsResult: boolean }) {
    this.#isQuiet = quiet === true;
    this.#isShown = !quiet && process.stderr.isTTY && !(printsResult && process.stdout.isTTY);
  }

  show(label: string, done: number, total: number, unit = "rows"): void {
    const now = performance.now();
    if (!this.#isShown || (done < total && now - this.#drawnAt < REDRAW_MS)) return;
    this.#drawnAt = now;
    const share = total === 0 ? 1 : done / total;
    const bar = "█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const counts = `${formatCount(done)} of ${formatCount(total)} ${unit}`;
    report({ type: "status", text: `${label} ${bar} ${Math.floor(share * 100)}%  ${counts}` });
  }

  /** Passes blocks through, and counts their rows. */
  async *track<Block extends { origins: readonly string[] }>(
    label: string,
    blocks: AsyncIterable<Block> | Iterable<Block>,
    rows: number,
  ): AsyncGenerator<Block> {
    let done = 0;
    try {
      // The first block comes only once the graph is prepared.
      if (this.#isShown) showPhase("preparing", {});
      for await (const block of blocks) {
        yield block;
        done += block.origins.length;
        this.show(label, done, rows);
      }
    } finally {
      this.clear();
    }
  }

  /** Passes on what a server has to say of the work. */
  warn(text: string): void {
    if (!this.#isQuiet) warn(text);
  }

  clear(): void {
    if (this.#isShown) report({ type: "status" });
    this.#drawnAt = Number.NEGATIVE_INFINITY;
  }
}
