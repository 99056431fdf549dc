import { parsePoint } from "@aten-transit/core/places";
import { computed } from "@preact/signals";
import { project } from "../layout/coordinates.js";
import type { Point } from "../layout/geometry.js";
import { addDot, type Frame, fill, INK, stroke } from "../map/frame.js";
import type { Layer } from "../map/layer.js";
import { MARKER_RADIUS } from "../map/paint-stations.js";
import { city } from "../state/networks.js";
import { navigate, view } from "../state/view.js";
import { Legend } from "../widgets/legend.js";
import { type Colouring, colouring } from "./colouring.js";
import { type Shapes, shapesOf, zoneAt } from "./shapes.js";
import { zoneAnswer } from "./state.js";

const LEAST_DOT = 2;
const NO_JOURNEY = "#8b95a1";

const zoneShapes = computed(() => {
  const projection = city.value?.drawing.projection;
  return projection && zoneAnswer.value && shapesOf(zoneAnswer.value.features, projection);
});

export const zoneLayer = computed((): Layer | undefined => {
  const shown = city.value;
  const projection = shown?.drawing.projection;
  if (!shown || !projection || view.zones.value === undefined) return undefined;
  const [answer, shapes, colours] = [zoneAnswer.value, zoneShapes.value, colouring.value];
  const click: Layer["click"] = ({ place }) =>
    place && navigate({ origin: `${place.lat.toFixed(5)},${place.lon.toFixed(5)}` });
  if (!answer || !shapes || !colours) return { click };

  const origin = view.origin.value;
  const point = origin === undefined ? undefined : parsePoint(origin);
  const start: Point | undefined = point
    ? project(projection, point)
    : shown.drawing.points[shown.indexOf(origin) ?? -1];
  const { title, multiple, scale, values, say } = colours;
  return {
    fadesNetwork: true,
    extent: shapes.extent,
    click,
    under: (frame) => paintZones(frame, shapes, colours),
    over: (frame) => start && paintStart(frame, start),
    tip(target) {
      const zone = zoneAt(shapes, target.point);
      if (zone === undefined) return undefined;
      return (
        <>
          <strong>{zoneName(zone)}</strong>
          <span>
            {title}: {say(values[zone])}
          </span>
          {target.station !== undefined && (
            <span class="quiet">Near {shown.nameAt(target.station)}</span>
          )}
        </>
      );
    },
    legend: (
      <Legend
        title={multiple ? `${title}, in ${multiple}` : title}
        scale={scale}
        missing={answer.question.origin === undefined ? undefined : "No journey"}
      >
        {answer.attribution?.includes("OpenStreetMap") && (
          <a class="map-credit" href="https://www.openstreetmap.org/copyright" rel="noreferrer">
            Streets © OpenStreetMap contributors
          </a>
        )}
      </Legend>
    ),
  };
});

function zoneName(zone: number): string {
  const { name, id } = zoneAnswer.value?.features[zone].properties ?? {};
  return String(name ?? id);
}

function paintZones(frame: Frame, { shapes, radius }: Shapes, { scale, values }: Colouring): void {
  const { context, transform, width, height } = frame;
  const dot = Math.max(LEAST_DOT, radius * transform.k);
  for (const { zone, rings, box, centre } of shapes) {
    const [left, top] = transform.apply([box.left, box.top]);
    const [right, bottom] = transform.apply([box.left + box.width, box.top + box.height]);
    if (right < -dot || left > width + dot || bottom < -dot || top > height + dot) continue;
    const [x, y] = transform.apply([centre.x, centre.y]);
    const band = scale.bandOf(values[zone]);
    context.beginPath();
    if (rings.length === 0 && band !== undefined) addDot(context, { x, y }, dot);
    for (const ring of rings) {
      context.moveTo(transform.applyX(ring[0].x), transform.applyY(ring[0].y));
      for (const next of ring) context.lineTo(transform.applyX(next.x), transform.applyY(next.y));
      context.closePath();
    }
    if (band === undefined) {
      const reach = Math.min(3, rings.length > 0 ? (right - left) / 4 : dot / 2);
      for (const side of [-reach, reach]) {
        context.moveTo(x - reach, y - side);
        context.lineTo(x + reach, y + side);
      }
      stroke(context, NO_JOURNEY, 0.7);
      continue;
    }
    context.fillStyle = scale.colors[band];
    context.fill("evenodd");
    // Borders would wash out zones that are only a few pixels wide.
    if (rings.length > 0) stroke(context, right - left > 10 ? "#fff9" : scale.colors[band], 0.7);
  }
}

function paintStart({ context, transform }: Frame, start: Point): void {
  const [x, y] = transform.apply([start.x, start.y]);
  context.beginPath();
  addDot(context, { x, y }, MARKER_RADIUS);
  fill(context, INK);
  stroke(context, "#fff", 2);
  Object.assign(context, { font: "700 11px Inter, sans-serif", textAlign: "center" });
  context.fillStyle = "#fff";
  context.fillText("A", x, y + 0.5);
}
