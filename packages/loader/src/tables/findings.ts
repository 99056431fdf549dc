import { AtenError, type Problem } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { ImportReport } from "../options.js";

/** A file with more faults than this has one cause, which the first of them will show. */
export const MAX_PROBLEMS = 1000;
const EXAMPLES = 5;

/** What an import of tables has to tell: its report, or all its problems at once. */
export class Findings {
  readonly report: ImportReport = {
    kind: "tables",
    read: [],
    assumed: [],
    dropped: [],
    warnings: [],
  };
  readonly #problems = new Set<string>();

  problem(place: string, message: string): void {
    this.#problems.add(`${place}: ${message}`);
    if (this.#problems.size >= MAX_PROBLEMS) this.throwProblems();
  }

  throwProblems(): void {
    const problems: Problem[] = [...this.#problems].map((message) => ({ path: [], message }));
    if (problems.length === 0) return;
    const count = `${problems.length >= MAX_PROBLEMS ? "at least " : ""}${plural(problems.length, "problem")}`;
    throw new AtenError("invalid_network", `The tables have ${count}:`, problems);
  }
}

/** The first few of a list, for a sentence. */
export function someOf(items: readonly (string | number)[]): string {
  const shown = items.slice(0, EXAMPLES).join(", ");
  return items.length > EXAMPLES ? `${shown} and ${items.length - EXAMPLES} more` : shown;
}
