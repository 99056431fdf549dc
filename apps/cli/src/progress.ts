import { formatCount } from "@aten-transit/core/text";

const BAR_WIDTH = 24;
const REDRAW_MS = 100;
const CLEAR_LINE = "\r\x1b[K";

/** A bar on standard error, when that is a terminal which no result is being printed to. */
export class Progress {
  readonly #isShown: boolean;
  #drawnAt = Number.NEGATIVE_INFINITY;

  constructor({ quiet, printsResult }: { quiet?: boolean; printsResult: boolean }) {
    this.#isShown = !quiet && process.stderr.isTTY && !(printsResult && process.stdout.isTTY);
  }

  show(label: string, done: number, total: number): void {
    const now = performance.now();
    if (!this.#isShown || (done < total && now - this.#drawnAt < REDRAW_MS)) return;
    this.#drawnAt = now;
    const share = total === 0 ? 1 : done / total;
    const bar = "█".repeat(Math.floor(share * BAR_WIDTH)).padEnd(BAR_WIDTH, "░");
    const counts = `${formatCount(done)} of ${formatCount(total)} rows`;
    const line = `${label} ${bar} ${Math.floor(share * 100)}%  ${counts}`;
    // A line that wraps could not be cleared.
    process.stderr.write(CLEAR_LINE + line.slice(0, (process.stderr.columns || 80) - 1));
  }

  /** Passes blocks through, and counts their rows. */
  async *track<Block extends { origins: readonly string[] }>(
    label: string,
    blocks: AsyncIterable<Block> | Iterable<Block>,
    rows: number,
  ): AsyncGenerator<Block> {
    let done = 0;
    try {
      this.show(label, done, rows);
      for await (const block of blocks) {
        yield block;
        done += block.origins.length;
        this.show(label, done, rows);
      }
    } finally {
      this.clear();
    }
  }

  clear(): void {
    if (this.#isShown) process.stderr.write(CLEAR_LINE);
    this.#drawnAt = Number.NEGATIVE_INFINITY;
  }
}
