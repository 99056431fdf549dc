import { AtenError, type DemandTable, type Problem } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { Names } from "./names.js";
import type { DemandOptions } from "./options.js";

/** A file with more faults than this has one cause, which the first of them will show. */
const MOST_PROBLEMS = 1000;

/** With this many unknown names, the table most likely has codes of its own. */
const MANY_UNKNOWN = 3;

/** Gathers the rows of one table of demand, or else all its problems. */
export class Collector {
  /** The sum of the rows so far. */
  total = 0;

  readonly #from: number[] = [];
  readonly #to: number[] = [];
  readonly #riders: number[] = [];
  readonly #problems: Problem[] = [];
  readonly #unknown = new Set<string>();

  constructor(
    readonly label: string,
    readonly names: Names,
    readonly options: DemandOptions,
    readonly warnings: string[],
  ) {}

  /** The position of a label among the ids. An unknown one is reported where it first comes. */
  end(label: string, place: () => string): number | undefined {
    const found = this.names.find(label);
    if (typeof found === "number") return found;
    if (!this.#unknown.has(label)) {
      this.#unknown.add(label);
      this.problem(place(), found);
    }
    return undefined;
  }

  /** Whatever is undefined has been reported. */
  add(from: number | undefined, to: number | undefined, riders: number | undefined): void {
    this.total += riders ?? 0;
    if (from === undefined || to === undefined || !riders) return;
    this.#from.push(from);
    this.#to.push(to);
    this.#riders.push(riders);
  }

  problem(place: string, message: string): void {
    this.#problems.push({ path: [], message: `${place}: ${message}` });
    if (this.#problems.length >= MOST_PROBLEMS) throw this.#refusal();
  }

  finish(): DemandTable {
    if (this.#problems.length > 0) throw this.#refusal();
    if (this.total === 0) this.warnings.push(`${this.label} holds no riders.`);
    const [from, to] = [this.#from, this.#to].map((ends) => Uint32Array.from(ends));
    const ends = this.options.transpose ? { from: to, to: from } : { from, to };
    return { ids: this.names.ids, ...ends, riders: Float64Array.from(this.#riders) };
  }

  #refusal(): AtenError {
    const problems = this.#problems;
    const count = `${problems.length >= MOST_PROBLEMS ? "at least " : ""}${plural(problems.length, "problem")}`;
    const hint =
      this.#unknown.size >= MANY_UNKNOWN && !this.names.hasCodes
        ? ` (if it has codes of its own, give a table of them with --codes)`
        : "";
    const code = this.#unknown.size > 0 ? "unknown_station" : "unreadable_input";
    return new AtenError(code, `The demand has ${count}${hint}:`, problems);
  }
}
