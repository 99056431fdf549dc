import { AtenError, type Problem, plural, quote } from "../errors.js";
import type { Scenario } from "./scenario.js";

export type ClosedSection = NonNullable<Scenario["closeSections"]>[number];

/** Gathers the faults of a scenario's entries, so that one error lists them all. */
export class Problems {
  readonly #found: Problem[] = [];
  readonly #sound: ReadonlySet<unknown> | undefined;

  /** The `sound` entries have matched a timetable, so it is no fault if they match no headways. */
  constructor(sound?: ReadonlySet<unknown>) {
    this.#sound = sound;
  }

  /** Runs `use` on each entry, and notes what it throws as a problem with that entry. */
  each<Entry>(key: string, entries: Entry[] | undefined, use: (entry: Entry) => void): void {
    entries?.forEach((entry, row) => {
      try {
        use(entry);
      } catch (error) {
        if (!(error instanceof AtenError)) throw error;
        if (key !== "closeStations" && this.#sound?.has(entry)) return;
        this.#found.push({ path: [key, row], message: error.message });
      }
    });
  }

  refuse(): void {
    refuse(this.#found);
  }
}

export function refuse(problems: Problem[]): void {
  if (problems.length === 0) return;
  const summary = `The scenario has ${plural(problems.length, "problem")}:`;
  throw new AtenError("invalid_scenario", summary, problems);
}

export function noSuchSection({ line, from, to, direction }: ClosedSection): AtenError {
  const way = direction === undefined ? "" : ` in direction ${quote(direction)}`;
  const message = `Line ${quote(line)} has no section between ${quote(from)} and ${quote(to)}${way}.`;
  return new AtenError("invalid_scenario", message);
}
