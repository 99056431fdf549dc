import { plural, quote } from "../errors.js";
import { foldName } from "../station-names.js";
import { refusePlaces } from "./check-places.js";
import { invalidOption, labelOf, type Place, someIds } from "./place.js";

/** Each place's amount in one column. An empty cell counts as none, with a warning. */
export function amountsIn(
  places: readonly Place[],
  opportunity: string,
  warn?: (message: string) => void,
): Float64Array {
  const column = columnNamed(opportunity, places);
  const empty: Place[] = [];
  const faults: string[] = [];
  const amounts = Float64Array.from(places, (place) => {
    const { properties = {} } = place;
    const value = Object.hasOwn(properties, column) ? properties[column] : undefined;
    if (typeof value === "number" && Number.isFinite(value)) return value;
    if (typeof value === "boolean") return Number(value);
    if (value === undefined || value === null) empty.push(place);
    else {
      const isTwoWay = typeof value === "string" && /^\d{1,3}[.,]\d{3}$/.test(value);
      const fault = isTwoWay ? "can be read two ways; give --decimal-mark" : "is not a number";
      faults.push(`${labelOf(place)}: ${column} ${quote(value)} ${fault}`);
    }
    return 0;
  });
  refusePlaces(`The column ${quote(column)} has`, faults);
  if (empty.length > 0) {
    const count = plural(empty.length, "place");
    warn?.(`${quote(column)} is empty, and counts as 0, for ${count}: ${someIds(empty)}.`);
  }
  return amounts;
}

function columnNamed(name: string, places: readonly Place[]): string {
  const columns = new Set<string>();
  for (const { properties = {} } of places) {
    for (const column of Object.keys(properties)) columns.add(column);
  }
  if (columns.has(name) || places.length === 0) return name;
  const alike = [...columns].filter((column) => foldName(column) === foldName(name));
  if (alike.length === 1) return alike[0];
  const known = [...columns].slice(0, 30).map(quote).join(", ");
  const others = known === "" ? "no columns but their ids and positions" : known;
  throw invalidOption(`The destinations have no column ${quote(name)}; they have ${others}.`);
}
