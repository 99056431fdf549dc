import { compareNames } from "../collections.js";
import { AtenError, quote } from "../errors.js";
import type { Line } from "../model.js";
import { foldName } from "../station-names.js";

const LINES_SHOWN = 30;

export interface NamedRoute {
  id: string;
  name: string;
  longName?: string;
  /** The id of its own line. Its name, when absent. */
  line?: string;
}

/**
 * The routes that a name stands for: that of their line, a route_id, a short name or a long one,
 * in that order; as typed first, then ignoring case and accents. A common line ("2/3") stands for
 * all its routes, and a line without trains for none. Undefined if nothing has that name.
 */
export function findRoutes<Route extends NamedRoute>(
  routes: readonly Route[],
  lines: readonly Line[],
  text: string,
): Route[] | undefined {
  const lineOf = ({ line, name }: NamedRoute): string => line ?? name;
  const folded = foldName(text);
  for (const loosely of [false, true]) {
    const matches = (name?: string): boolean =>
      name !== undefined && (loosely ? foldName(name) === folded : name === text);
    const namesOf = (route: Route): (string | undefined)[] => [
      lineOf(route),
      route.id,
      route.name,
      route.longName,
    ];
    for (const kind of [0, 1, 2, 3]) {
      const found = routes.filter((route) => matches(namesOf(route)[kind]));
      if (found.length > 0) return found;
    }
    const named = lines.filter(({ id, name }) => matches(id) || (loosely && matches(name)));
    const members = new Set(named.flatMap(routeNamesOf));
    if (named.length > 0) return routes.filter((route) => members.has(lineOf(route)));
  }
  return undefined;
}

/** The lines that riders know, of which a line may stand for several. */
export function routeNamesOf({ id, routes }: Line): string[] {
  return routes?.length ? routes.map(({ name }) => name) : [id];
}

export function unknownLine(name: string, lines: readonly Line[]): AtenError {
  const known = [...new Set(lines.flatMap(routeNamesOf))];
  if (lines.some(({ routes }) => routes)) known.sort(compareNames);
  const listed = known.slice(0, LINES_SHOWN).join(", ") + (known.length > LINES_SHOWN ? ", …" : "");
  return new AtenError(
    "invalid_scenario",
    `Unknown line ${quote(name)}. The lines are: ${listed}.`,
  );
}
