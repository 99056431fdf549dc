import type { ComponentChildren, VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { Point } from "../layout/geometry.js";
import { clamp } from "../map/frame.js";

const GAP = 14;

/** Rings a spot of its positioned parent, and says something beside it without leaving the parent. */
export function Tip({ spot, children }: { spot: Point; children: ComponentChildren }): VNode {
  const tip = useRef<HTMLDivElement>(null);
  useLayoutEffect(() => {
    if (!tip.current?.offsetParent) return;
    const { offsetWidth, offsetHeight, offsetParent, style } = tip.current;
    const above = spot.y - GAP - offsetHeight;
    style.left = `${clamp(spot.x - offsetWidth / 2, 4, offsetParent.clientWidth - offsetWidth - 4)}px`;
    style.top = `${above >= 0 ? above : spot.y + GAP}px`;
  });
  return (
    <>
      <div class="ring" style={{ left: `${spot.x}px`, top: `${spot.y}px` }} />
      <div ref={tip} class="tip card" role="status">
        {children}
      </div>
    </>
  );
}
