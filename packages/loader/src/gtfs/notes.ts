import { plural, quote } from "@aten-transit/core/text";
import { obtain } from "../collections.js";
import type { ImportReport } from "../options.js";

type Heading = "read" | "assumed" | "dropped" | "warnings";

interface Tally {
  heading: Heading;
  noun: string;
  count: number;
  example?: string;
  detail?: string;
  /** The first few, each described. */
  items?: string[];
}

const ITEMS_SHOWN = 3;

/** Collects the report, so that a thousand rows dropped for one reason make one sentence. */
export class Notes {
  summary: string | undefined;
  readonly #sentences: [Heading, string][] = [];
  readonly #tallies = new Map<string, Tally>();

  say(heading: Heading, sentence: string): void {
    this.#sentences.push([heading, sentence]);
  }

  /** Counts one more in a sentence such as `3 trips with no stop times, such as "a".` */
  count(
    heading: Heading,
    noun: string,
    predicate: string,
    example?: string,
    detail?: string,
  ): void {
    obtain(this.#tallies, predicate, () => ({ heading, noun, count: 0, example, detail })).count++;
  }

  /** Counts one more in a sentence that ends by naming the first few. */
  list(heading: Heading, noun: string, predicate: string, item: string): void {
    const tally = obtain(
      this.#tallies,
      predicate,
      (): Tally => ({ heading, noun, count: 0, items: [] }),
    );
    if (tally.count++ < ITEMS_SHOWN) tally.items?.push(item);
  }

  report(): ImportReport {
    const report: ImportReport = { kind: "gtfs", read: [], assumed: [], dropped: [], warnings: [] };
    for (const [heading, sentence] of this.#sentences) report[heading].push(sentence);
    for (const [predicate, { heading, noun, count, example, detail, items }] of this.#tallies) {
      const first = detail === undefined ? quote(example) : `${quote(example)}: ${detail}`;
      const which = example === undefined ? "" : ` (${first}${count > 1 ? ", …" : ""})`;
      const named = items ? `: ${items.join("; ")}${count > items.length ? "; …" : ""}` : "";
      report[heading].push(`${plural(count, noun)}${which} ${predicate}${named}.`);
    }
    if (this.summary !== undefined) report.summary = this.summary;
    return report;
  }
}

/** The first few of a list, and how many more there are. */
export function listSome(items: readonly string[], most: number, separator = ", "): string {
  const shown = items.slice(0, most).join(separator);
  return items.length > most ? `${shown} and ${items.length - most} more` : shown;
}
