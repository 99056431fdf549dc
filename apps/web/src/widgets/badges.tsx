import type { VNode } from "preact";
import { inkOn } from "../colors.js";
import type { Route } from "../lines.js";

const MOST_SHOWN = 6;

export function Badge({ label, color }: { label: string; color: string }): VNode {
  return (
    <span class="badge" style={{ backgroundColor: color, color: inkOn(color) }}>
      {label}
    </span>
  );
}

export function Badges({ routes }: { routes: readonly Route[] }): VNode {
  return (
    <span class="badges">
      {routes.slice(0, MOST_SHOWN).map(({ id, label, color }) => (
        <Badge key={id} label={label} color={color} />
      ))}
      {routes.length > MOST_SHOWN && <span class="quiet">+{routes.length - MOST_SHOWN}</span>}
    </span>
  );
}
