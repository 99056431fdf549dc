import { plural, quote } from "@aten-transit/core/text";
import { obtain } from "../collections.js";
import type { ImportReport } from "../options.js";

type Heading = Exclude<keyof ImportReport, "kind">;

interface Tally {
  heading: Heading;
  noun: string;
  count: number;
  example?: string;
}

/** Collects the report, so that a thousand rows dropped for one reason make one sentence. */
export class Notes {
  readonly #sentences: [Heading, string][] = [];
  readonly #tallies = new Map<string, Tally>();

  say(heading: Heading, sentence: string): void {
    this.#sentences.push([heading, sentence]);
  }

  /** Counts one more in a sentence such as `3 trips with no stop times, such as "a".` */
  count(heading: Heading, noun: string, predicate: string, example?: string): void {
    obtain(this.#tallies, predicate, () => ({ heading, noun, count: 0, example })).count++;
  }

  report(): ImportReport {
    const report: ImportReport = { kind: "gtfs", read: [], assumed: [], dropped: [], warnings: [] };
    for (const [heading, sentence] of this.#sentences) report[heading].push(sentence);
    for (const [predicate, { heading, noun, count, example }] of this.#tallies) {
      const which = example === undefined ? "" : ` (${quote(example)}${count > 1 ? ", …" : ""})`;
      report[heading].push(`${plural(count, noun)}${which} ${predicate}.`);
    }
    return report;
  }
}

/** The first few of a list, and how many more there are. */
export function listSome(items: readonly string[], most: number, separator = ", "): string {
  const shown = items.slice(0, most).join(separator);
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
