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

/** The role that a name stands for, in any case and with any hyphens. */
export function roleNamed(name: string): ColumnRole | undefined {
  const plain = name.replace(/[-_ ]/g, "").toLowerCase();
  return (Object.keys(ROLES) as ColumnRole[]).find((role) => role.toLowerCase() === plain);
}

export function choicesOf(columns: Record<string, string | number | undefined> = {}): Choice[] {
  return Object.entries(columns).flatMap(([name, column]) => {
    const role = roleNamed(name);
    return role && column !== undefined ? { ...ROLES[role], role, column } : [];
  });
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
