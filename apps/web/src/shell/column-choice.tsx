import type { VNode } from "preact";
import { chosenRoles, type RefusedTable } from "../state/importing.js";

/** The roles of the option `column`, by what their columns hold. */
const ROLES: Record<string, Record<string, string>> = {
  "A row for each hop": { from: "From station", to: "To station", time: "Time" },
  "A row for each stop": {
    station: "Station",
    order: "Order along the line",
    previous: "Previous station",
    next: "Next station",
    timeToNext: "Time to the next",
    timeFromPrevious: "Time from the previous",
    cumulativeTime: "Time from the start",
    arrival: "Arrival",
    departure: "Departure",
    cumulativeDistance: "Distance from the start",
  },
  Either: { line: "Line", direction: "Direction", headway: "Headway", distance: "Distance" },
  "Stations and lines": { id: "Id", name: "Name", lat: "Latitude", lon: "Longitude" },
  Transfers: {
    toStation: "Station walked to",
    fromLine: "From line",
    toLine: "To line",
    transferTime: "Transfer time",
  },
};
const NAMES: Record<string, string> = Object.assign({}, ...Object.values(ROLES));

/** Lets the user say which column of a refused table is which. */
export function ColumnChoice({ table }: { table: RefusedTable }): VNode {
  const chosen = chosenRoles.value;
  const found = new Map(Object.entries(table.found).map(([role, column]) => [column, role]));
  const choose = (column: number, role: string): void => {
    const others = [...chosen].filter(([other, at]) => at !== column && other !== role);
    chosenRoles.value = new Map(role ? [...others, [role, column]] : others);
  };
  return (
    <fieldset class="columns">
      <legend>Which column of {table.name} is which?</legend>
      {table.lacks.length > 0 && (
        <p class="quiet">Not found: {table.lacks.map((role) => NAMES[role] ?? role).join(", ")}.</p>
      )}
      {table.headings.map((heading, at) => {
        const guess = NAMES[found.get(at + 1) ?? ""];
        return (
          <div key={at}>
            <label for={`column-${at}`}>{heading || `Column ${at + 1}`}</label>
            <select
              id={`column-${at}`}
              value={[...chosen].find(([, column]) => column === at + 1)?.[0] ?? ""}
              onChange={(event) => choose(at + 1, event.currentTarget.value)}
            >
              <option value="">{guess ? `${guess} (detected)` : "Not set"}</option>
              {Object.entries(ROLES).map(([group, roles]) => (
                <optgroup key={group} label={group}>
                  {Object.entries(roles).map(([role, name]) => (
                    <option key={role} value={role}>
                      {name}
                    </option>
                  ))}
                </optgroup>
              ))}
            </select>
          </div>
        );
      })}
    </fieldset>
  );
}
