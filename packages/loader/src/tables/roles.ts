import { invalid } from "../check-options.js";
import type { LoadOptions } from "../options.js";
import type { Field, TableKind } from "./vocabulary.js";

/** What a stop's time or distance is counted to or from. */
export type Span = "next" | "previous" | "start";

interface Role {
  field: Field;
  kinds: TableKind[];
  span?: Span;
}

const RIDES: TableKind[] = ["sections", "stops"];
const PLACES: TableKind[] = ["stops", "stations"];

/** The roles that `--column` can give to a column. */
export const ROLES = {
  line: { field: "line", kinds: RIDES },
  direction: { field: "direction", kinds: RIDES },
  from: { field: "from", kinds: ["sections"] },
  to: { field: "to", kinds: ["sections"] },
  station: { field: "station", kinds: [...RIDES, "transfers"] },
  previous: { field: "previous", kinds: ["sections"] },
  next: { field: "next", kinds: ["sections"] },
  order: { field: "order", kinds: ["stops"] },
  time: { field: "seconds", kinds: RIDES },
  timeToNext: { field: "seconds", kinds: RIDES, span: "next" },
  timeFromPrevious: { field: "seconds", kinds: RIDES, span: "previous" },
  cumulativeTime: { field: "seconds", kinds: RIDES, span: "start" },
  arrival: { field: "arrival", kinds: RIDES },
  departure: { field: "departure", kinds: RIDES },
  distance: { field: "distance", kinds: RIDES },
  cumulativeDistance: { field: "distance", kinds: RIDES, span: "start" },
  headway: { field: "headway", kinds: [...RIDES, "lines"] },
  id: { field: "id", kinds: ["stations", "lines"] },
  name: { field: "name", kinds: [...PLACES, "lines"] },
  lat: { field: "lat", kinds: PLACES },
  lon: { field: "lon", kinds: PLACES },
  toStation: { field: "toStation", kinds: ["transfers"] },
  fromLine: { field: "fromLine", kinds: ["transfers"] },
  toLine: { field: "toLine", kinds: ["transfers"] },
  transferTime: { field: "seconds", kinds: ["transfers"] },
} satisfies Record<string, Role>;

export type ColumnRole = keyof typeof ROLES;

/** A column that is given its field, by its heading or its number from 1. */
export interface Choice extends Role {
  column: string | number;
  /** Absent where the reader chose, from the cells. */
  role?: ColumnRole;
}

/** The option `column`, checked. Roles may be in any case, and have hyphens. */
export function choicesOf(given: LoadOptions["column"] = []): Choice[] {
  if (typeof given !== "object" || given === null) throw invalid("--column", "a list", given);
  const roles = Object.keys(ROLES) as ColumnRole[];
  const pairs = Array.isArray(given) ? given.map(splitPair) : Object.entries(given);
  const choices = pairs.map(([name, column]) => {
    const plain = name.replace(/[-_ ]/g, "").toLowerCase();
    const role = roles.find((candidate) => candidate.toLowerCase() === plain);
    if (!role) throw invalid("--column", `one of the roles ${roles.join(", ")}`, name);
    if (typeof column === "string" ? column === "" : !(Number.isInteger(column) && column > 0)) {
      throw invalid(`--column ${role}`, "a heading, or a number from 1", column);
    }
    return { ...ROLES[role], role, column };
  });
  const twice = choices.find(
    ({ role }, index) => choices.findIndex((one) => one.role === role) < index,
  );
  if (twice) throw invalid("--column", "each role once", `${twice.role}=${twice.column}`);
  return choices;
}

function splitPair(text: string): [string, string] {
  const [, role, column] = /^([^=]+)=(.*)$/s.exec(String(text)) ?? [];
  if (role === undefined) throw invalid("--column", "ROLE=HEADING", text);
  return [role, column.trim()];
}

/** A field as users know it. */
export function roleOf(field: Field, kind: TableKind): string {
  if (field !== "seconds") return field;
  return kind === "transfers" ? "transferTime" : "time";
}

/** A column's number fits any row of any table, so it cannot help to find either. */
export function isByHeading({ column }: Choice): boolean {
  return !/^\d+$/.test(String(column));
}
