const CLEAR_LINE = "\r\x1b[K";
const SPINNER = "⠋⠙⠹⠸⠼⠴⠦⠧⠇⠏";
const FRAME_MS = 100;

/** The last line of a terminal, which says what the command is doing. */
export class StatusLine {
  #timer: NodeJS.Timeout | undefined;
  #isDrawn = false;

  /** Timed text is for work of unknown length. It gains a spinner and the seconds gone by. */
  set(text?: string, isTimed = false): void {
    clearInterval(this.#timer);
    this.#timer = undefined;
    if (text === undefined) this.erase();
    else this.#draw(text);
    if (!isTimed) return;
    const start = performance.now();
    this.#timer = setInterval(() => {
      const elapsed = performance.now() - start;
      const frame = SPINNER[Math.floor(elapsed / FRAME_MS) % SPINNER.length];
      this.#draw(`${text} ${frame} ${Math.floor(elapsed / 1000)} s`);
    }, FRAME_MS);
  }

  endTimed(): void {
    if (this.#timer) this.set(undefined);
  }

  /** Makes way for other text. Timed text comes back below it. */
  erase(): void {
    if (this.#isDrawn) process.stderr.write(CLEAR_LINE);
    this.#isDrawn = false;
  }

  #draw(text: string): void {
    // Wrapping is turned off meanwhile, because a line that wraps could not be erased.
    process.stderr.write(`${CLEAR_LINE}\x1b[?7l${text}\x1b[?7h`);
    this.#isDrawn = true;
  }
}
