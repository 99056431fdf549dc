import type { ComponentChildren, VNode } from "preact";
import type { Scale } from "../scale.js";

/** `missing` names what has no value. */
export function Legend(props: {
  title: string;
  scale: Scale;
  missing?: string;
  children?: ComponentChildren;
}): VNode {
  const { title, scale, missing, children } = props;
  const last = scale.ticks.length - 1;
  return (
    <figure class="legend card">
      <figcaption>
        {title} {scale.unit && <span class="quiet">({scale.unit})</span>}
      </figcaption>
      <ol>
        {scale.ticks.map((tick, band) => (
          <li key={tick} style={{ borderColor: scale.colors[band] }}>
            {scale.labels?.[band] ?? (band === last ? `${tick}+` : tick)}
          </li>
        ))}
      </ol>
      {missing && <span class="missing">{missing}</span>}
      {children}
    </figure>
  );
}
