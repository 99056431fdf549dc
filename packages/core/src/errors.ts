/** One fault in the input, and where it is: `["sections", 12, "to"]`. */
export interface Problem {
  path: (string | number)[];
  message: string;
  /** Where tables were refused for want of a column: the one that came nearest. */
  table?: {
    name: string;
    headings: string[];
    /** The roles that have a column, each with its number from 1. */
    found: Record<string, number>;
    /** The roles that have none. The option `column` takes them. */
    lacks: string[];
  };
}

export type ErrorCode =
  | "invalid_network"
  | "invalid_scenario"
  | "invalid_option"
  | "unknown_station"
  | "ambiguous_station"
  | "unreadable_input"
  | "limit_exceeded";

const PROBLEMS_SHOWN = 50;

/** A mistake in the caller's input. Its message is fit to show to a user as it is. */
export class AtenError extends Error {
  override readonly name = "AtenError";
  readonly code: ErrorCode;
  /** Every fault found; the message lists the first few dozen. */
  readonly problems: readonly Problem[];

  constructor(code: ErrorCode, message: string, problems: readonly Problem[] = []) {
    const lines = problems.slice(0, PROBLEMS_SHOWN).map(describeProblem);
    if (problems.length > lines.length) lines.push(`and ${problems.length - lines.length} more`);
    // A sole problem may be the message itself.
    super([message, ...lines.filter((line) => line !== message)].join("\n  "));
    this.code = code;
    this.problems = problems;
  }
}

function describeProblem({ path, message }: Problem): string {
  const place = path.map((key) => (typeof key === "number" ? `[${key}]` : `.${key}`)).join("");
  return place === "" ? message : `${place.replace(/^\./, "")}: ${message}`;
}

/** A value as an error message shows it: quoted, on one line, and not too long. */
export function quote(value: unknown): string {
  const isPlain = typeof value === "number" || typeof value === "bigint";
  const text = isPlain ? String(value) : (JSON.stringify(value) ?? "nothing");
  return text.length > 80 ? `${text.slice(0, 79)}…` : text;
}

/** "12,345". `toLocaleString` would spend 20 ms on its first call loading locale data. */
export function formatCount(count: number): string {
  return String(count).replace(/\B(?=(\d{3})+$)/g, ",");
}

/** "1 station", "2 stations". */
export function plural(count: number, noun: string): string {
  return `${formatCount(count)} ${noun}${count === 1 ? "" : "s"}`;
}
