import type { VNode } from "preact";
import { inkOn } from "../colors.js";
import type { Route } from "../lines.js";

const MOST_SHOWN = 6;

export function Badge({ label, color, longName }: Omit<Route, "id">): VNode {
  return (
    <span class="badge" title={longName} style={{ backgroundColor: color, color: inkOn(color) }}>
      {label}
    </span>
  );
}

export function Badges({ routes }: { routes: readonly Route[] }): VNode {
  return (
    <span class="badges">
      {routes.slice(0, MOST_SHOWN).map(({ id, ...route }, at) => (
        <Badge key={`${at} ${id}`} {...route} />
      ))}
      {routes.length > MOST_SHOWN && <span class="quiet">+{routes.length - MOST_SHOWN}</span>}
    </span>
  );
}
