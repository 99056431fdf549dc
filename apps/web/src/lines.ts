import type { Line, Network, RideLeg } from "@aten-transit/core";
import { visibleOnPaper } from "./colors.js";

/** For lines without a colour: Paul Tol's "muted" scheme, which colour-blind readers tell apart. */
const FALLBACK_COLORS =
  "#332288 #cc6677 #117733 #ddcc77 #882255 #88ccee #999933 #44aa99 #aa4499".split(" ");

/** For a route that runs only outside the hours of the headways, such as a night bus. */
const UNDRAWN_COLOR = "#475463";

/** A route with less of a stretch's trains than this is not drawn there. */
const LEAST_SHARE_DRAWN = 0.15;

/** What riders call a line. Where routes share track, one of the network's lines has several. */
export interface Route {
  /** Its name in a scenario. */
  id: string;
  label: string;
  /** Tells apart routes of one number. */
  longName?: string;
  color: string;
}

export interface Livery {
  routes: Route[];
  /** By line id, the busiest first. */
  routesOfLine: Map<string, Route[]>;
  /** The routes that a rider may take for this ride; never none. */
  routesOn(ride: RideLeg): Route[];
}

export function liveryOf({ lines, stoppingPatterns, timetable }: Network): Livery {
  // A feed's routes go by ids that are made unique, which riders never see.
  const inFeed = new Map<string, { name: string; longName?: string; color?: string }>();
  for (const route of [...(timetable?.routes ?? []), ...(stoppingPatterns?.routes ?? [])]) {
    inFeed.set(route.line ?? route.name, route);
  }
  const best = new Map<string, { share: number; route: Route }>();
  const readColor = colorReader();
  const sharesOf = (line: Line): { name: string; share: number }[] =>
    line.routes?.length ? line.routes : [{ name: line.id, share: 1 }];

  // A route takes the colour of the line that is most its own.
  lines.forEach((line, index) => {
    const color = readColor(line.color) ?? FALLBACK_COLORS[index % FALLBACK_COLORS.length];
    for (const { name, share } of sharesOf(line)) {
      const own = inFeed.get(name);
      const label = own?.name ?? (line.routes?.length ? name : (line.name ?? name));
      if (share > (best.get(name)?.share ?? 0)) {
        best.set(name, {
          share,
          route: {
            id: name,
            label,
            longName: own?.longName,
            color: readColor(own?.color) ?? color,
          },
        });
      }
    }
  });

  const routesOf = (line: Line): Route[] => {
    const shares = sharesOf(line).toSorted((a, b) => b.share - a.share);
    return shares
      .filter(({ share }) => share >= Math.min(LEAST_SHARE_DRAWN, shares[0].share))
      .flatMap(({ name }) => best.get(name)?.route ?? []);
  };
  const routes = [...best.values()].map(({ route }) => route);
  const byId = new Map(lines.map((line) => [line.id, line]));
  const routeCalled = (id: string): Route =>
    best.get(id)?.route ?? { id, label: inFeed.get(id)?.name ?? id, color: UNDRAWN_COLOR };
  return {
    routes: sortRoutes(routes),
    routesOfLine: new Map(lines.map((l) => [l.id, routesOf(l)])),
    routesOn({ line, trip }) {
      const pooled = trip === undefined ? byId.get(line) : undefined;
      const shares = pooled ? sharesOf(pooled) : [{ name: line, share: 1 }];
      return shares.toSorted((a, b) => b.share - a.share).map(({ name }) => routeCalled(name));
    },
  };
}

/** "1 Stotis–Oro uostas", since a bus and a trolleybus may both be number 1. */
export function fullName({ label, longName }: Pick<Route, "label" | "longName">): string {
  return longName && longName !== label ? `${label} ${longName}` : label;
}

const collator = new Intl.Collator("en", { numeric: true });

export function sortRoutes(routes: Iterable<Route>): Route[] {
  return [...routes].sort((a, b) => collator.compare(a.label, b.label));
}

/** A line's colour is free text. A canvas turns what is an opaque colour into `#rrggbb`. */
function colorReader(): (text?: string) => string | undefined {
  const context = document.createElement("canvas").getContext("2d");
  return (text = "") => {
    if (!context) return undefined;
    context.fillStyle = "transparent";
    context.fillStyle = /^[\da-f]{6}$/i.test(text) ? `#${text}` : text;
    return context.fillStyle.startsWith("#") ? visibleOnPaper(context.fillStyle) : undefined;
  };
}
