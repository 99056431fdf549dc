import type { MatrixJob } from "@aten-transit/client";
import { UNREACHABLE } from "@aten-transit/core";
import { formatCount, plural } from "@aten-transit/core/text";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { City } from "../city.js";
import { channelsOf } from "../colors.js";
import type { Point } from "../layout/geometry.js";
import { clamp } from "../map/frame.js";
import { navigate } from "../state/view.js";
import { Legend } from "../widgets/legend.js";
import { Tip } from "../widgets/tip.js";
import { duration, MEASURE_NAMES } from "../words.js";
import { type Grid, spread } from "./grid.js";

const NAMES_ON_AXIS = 14;
const STEPS: Record<string, Point> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

export function HeatMap({ city, job, grid }: { city: City; job: MatrixJob; grid: Grid }): VNode {
  const { origins, destinations, cells, measure } = grid;
  const [width, height] = [destinations.length, origins.length];
  const canvas = useRef<HTMLCanvasElement>(null);
  const cursor = useSignal<Point | undefined>(undefined);
  useLayoutEffect(() => paintCells(canvas.current, grid), [grid]);

  const moveTo = (x: number, y: number): void => {
    cursor.value = {
      x: clamp(Math.floor(x), 0, width - 1),
      y: clamp(Math.floor(y), 0, height - 1),
    };
  };
  const point = ({ offsetX, offsetY }: MouseEvent): void => {
    const { clientWidth = 1, clientHeight = 1 } = canvas.current ?? {};
    moveTo((offsetX / clientWidth) * width, (offsetY / clientHeight) * height);
  };
  const hide = (): void => {
    cursor.value = undefined;
  };
  const openJourney = (): void => {
    const cell = cursor.value;
    if (cell) navigate({ tab: "times", from: origins[cell.y], to: destinations[cell.x] });
  };
  const tipAt = ({ x, y }: Point, { clientWidth, clientHeight }: HTMLElement): VNode => (
    <Tip spot={{ x: ((x + 0.5) / width) * clientWidth, y: ((y + 0.5) / height) * clientHeight }}>
      <strong>
        {city.nameOf(origins[y])} → {city.nameOf(destinations[x])}
      </strong>
      <span>{reading(cells[y * width + x], grid)}</span>
    </Tip>
  );

  const sample = `A sample of ${height} × ${width} from ${formatCount(job.rows * job.columns)} pairs. `;
  return (
    <section class="heat" aria-label="Heat map">
      <p class="quiet">
        {cells.length < job.rows * job.columns && sample}
        Origins run down and destinations across. Choose a cell for its journey.
      </p>
      <Axis class="across" names={destinations.map(city.nameOf)} />
      <Axis class="down" names={origins.map(city.nameOf)} />
      <div
        class="cells"
        role="application"
        aria-label="Matrix cells. Arrow keys move, Shift moves further, Enter opens the journey."
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the heat map takes keys
        tabIndex={0}
        onPointerMove={point}
        onPointerLeave={hide}
        onBlur={hide}
        onClick={(event) => {
          point(event);
          openJourney();
        }}
        onKeyDown={(event) => {
          if (event.key === "Enter") openJourney();
          if (!(event.key in STEPS)) return;
          event.preventDefault();
          const { x, y } = cursor.value ?? { x: 0, y: 0 };
          const stride = event.shiftKey ? 10 : 1;
          moveTo(x + stride * STEPS[event.key].x, y + stride * STEPS[event.key].y);
        }}
      >
        <canvas ref={canvas} width={width} height={height} />
        {cursor.value && canvas.current && tipAt(cursor.value, canvas.current)}
      </div>
      <Legend title={MEASURE_NAMES[measure]} scale={grid.scale} missing="No journey" />
    </section>
  );
}

function Axis({ names, class: side }: { names: string[]; class: "across" | "down" }): VNode {
  return (
    <div class={`axis ${side}`} aria-hidden="true">
      {spread(names.length, NAMES_ON_AXIS).map((at) => (
        <span key={at} style={{ "--at": `${(100 * (at + 0.5)) / names.length}%` }}>
          {names[at]}
        </span>
      ))}
    </div>
  );
}

function reading(value: number, { measure }: Grid): string {
  if (value === UNREACHABLE) return "No journey";
  return measure === "transfers" ? plural(value, "transfer") : duration(value);
}

/** A pixel for each cell, and none where there is no journey. */
function paintCells(canvas: HTMLCanvasElement | null, { cells, scale }: Grid): void {
  const context = canvas?.getContext("2d");
  if (!canvas || !context) return;
  const image = context.createImageData(canvas.width, canvas.height);
  const pixels = scale.colors.map((color) => [...channelsOf(color), 255]);
  cells.forEach((value, cell) => {
    const band = scale.bandOf(value);
    if (band !== undefined) image.data.set(pixels[band], 4 * cell);
  });
  context.putImageData(image, 0, 0);
}
