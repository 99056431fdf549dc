import type { Line } from "@aten-transit/core";
import { visibleOnPaper } from "./colors.js";

/** For lines without a colour: Paul Tol's "muted" scheme, which colour-blind readers tell apart. */
const FALLBACK_COLORS =
  "#332288 #cc6677 #117733 #ddcc77 #882255 #88ccee #999933 #44aa99 #aa4499".split(" ");

/** A route with less of a stretch's trains than this is not drawn there. */
const LEAST_SHARE_DRAWN = 0.15;

/** What riders call a line. Where routes share track, one of the network's lines has several. */
export interface Route {
  /** Its name in a scenario. */
  id: string;
  label: string;
  color: string;
}

export interface Livery {
  routes: Route[];
  /** By line id, the busiest first. */
  routesOfLine: Map<string, Route[]>;
}

export function liveryOf(lines: readonly Line[]): Livery {
  const best = new Map<string, { share: number; route: Route }>();
  const readColor = colorReader();
  const sharesOf = (line: Line): { name: string; share: number }[] =>
    line.routes?.length ? line.routes : [{ name: line.id, share: 1 }];

  // A route takes the colour of the line that is most its own.
  lines.forEach((line, index) => {
    const color = readColor(line.color) ?? FALLBACK_COLORS[index % FALLBACK_COLORS.length];
    for (const { name, share } of sharesOf(line)) {
      const label = line.routes?.length ? name : (line.name ?? name);
      if (share > (best.get(name)?.share ?? 0)) {
        best.set(name, { share, route: { id: name, label, color } });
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
  return {
    routes: sortRoutes(routes),
    routesOfLine: new Map(lines.map((l) => [l.id, routesOf(l)])),
  };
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
