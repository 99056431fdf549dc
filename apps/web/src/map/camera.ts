import { signal } from "@preact/signals";
import { type Selection, select } from "d3-selection";
import { type D3ZoomEvent, zoom, zoomIdentity } from "d3-zoom";
import { unproject } from "../layout/coordinates.js";
import type { Drawing } from "../layout/drawing.js";
import { type Box, boxAround, distance, type Point } from "../layout/geometry.js";
import { clamp } from "./frame.js";
import type { Target } from "./layer.js";

/** In pixels: the widest that neighbouring stations can be zoomed apart. */
const WIDEST_SPACING = 1500;
const LEAST_ZOOM = 0.5;
const LEAST_GAIN = 1.3;

/** Pan and zoom over a drawing, by mouse, touch or command. */
export class Camera {
  /** From the drawing to the element's pixels. */
  readonly transform = signal(zoomIdentity);
  readonly #zoom = zoom<HTMLElement, unknown>().clickDistance(4);
  readonly #element: HTMLElement;
  readonly #selection: Selection<HTMLElement, unknown, null, undefined>;
  readonly #drawing: Drawing;
  readonly #whole: Box;

  constructor(element: HTMLElement, drawing: Drawing) {
    this.#element = element;
    this.#drawing = drawing;
    this.#whole = boxAround(drawing.points);
    this.#zoom.on("zoom", ({ transform }: D3ZoomEvent<HTMLElement, unknown>) => {
      this.transform.value = transform;
    });
    // Two quick clicks choose two stations.
    this.#selection = select(element).call(this.#zoom).on("dblclick.zoom", null);
  }

  /** "x,y,zoom" of the centre, which means the same on any screen; undefined for the whole map. */
  get position(): string | undefined {
    const { clientWidth, clientHeight } = this.#element;
    const transform = this.transform.peek();
    const [x, y] = transform.invert([clientWidth / 2, clientHeight / 2]);
    const position = written({ x, y }, transform.k / this.#scaleToFit(this.#whole));
    return position === written(centreOf(this.#whole), 1) ? undefined : position;
  }

  set position(position: string | undefined) {
    const numbers = position?.split(",").map(Number) ?? [];
    const [x, y, zoomed] = numbers;
    const scale = this.#scaleToFit(this.#whole);
    if (numbers.length === 3 && numbers.every(Number.isFinite)) {
      this.#look({ x, y }, zoomed * scale);
    } else this.#look(centreOf(this.#whole), scale);
  }

  zoomBy(factor: number): void {
    this.#zoom.scaleBy(this.#selection, factor);
  }

  /** In pixels. */
  panBy(x: number, y: number): void {
    const { k } = this.transform.peek();
    this.#zoom.translateBy(this.#selection, -x / k, -y / k);
  }

  /** Moves only if some of the stations are out of sight, and never zooms in. */
  reveal(stations: readonly number[]): void {
    const { clientWidth, clientHeight } = this.#element;
    const isInSight = ({ x, y }: Point): boolean =>
      x >= 0 && x <= clientWidth && y >= 0 && y <= clientHeight;
    if (stations.every((station) => isInSight(this.spotOf(station)))) return;
    const box = boxAround(stations.map((station) => this.#drawing.points[station]));
    this.#look(centreOf(box), Math.min(this.transform.peek().k, this.#scaleToFit(box)));
  }

  /** Fills the map with a box, if that is worth losing sight of the rest. */
  closeIn(box: Box): void {
    const scale = this.#scaleToFit(box);
    if (scale > LEAST_GAIN * this.transform.peek().k) this.#look(centreOf(box), scale);
  }

  spotOf(station: number): Point {
    const { x, y } = this.#drawing.points[station];
    const transform = this.transform.peek();
    return { x: transform.applyX(x), y: transform.applyY(y) };
  }

  /** What is at a pixel, with the nearest station if one is within `reach` pixels. */
  targetAt({ x, y }: Point, reach: number): Target {
    const transform = this.transform.peek();
    const target = { x: transform.invertX(x), y: transform.invertY(y) };
    let nearest: number | undefined;
    let least = reach / transform.k;
    this.#drawing.points.forEach((point, station) => {
      const gap = distance(point, target);
      if (gap < least) [nearest, least] = [station, gap];
    });
    const { projection } = this.#drawing;
    return { point: target, place: projection && unproject(projection, target), station: nearest };
  }

  #look({ x, y }: Point, wanted: number): void {
    const { clientWidth, clientHeight } = this.#element;
    const whole = this.#scaleToFit(this.#whole);
    const range = [LEAST_ZOOM * whole, Math.max(whole, WIDEST_SPACING / this.#drawing.spacing)];
    const scale = clamp(wanted, range[0], range[1]);
    const centred = zoomIdentity.translate(clientWidth / 2, clientHeight / 2).scale(scale);
    this.#zoom.scaleExtent([range[0], range[1]]);
    this.#zoom.transform(this.#selection, centred.translate(-x, -y));
  }

  #scaleToFit(box: Box): number {
    const { clientWidth, clientHeight } = this.#element;
    const padding = 0.1 * Math.min(clientWidth, clientHeight);
    const least = this.#drawing.spacing;
    return Math.min(
      Math.max(1, clientWidth - padding) / (box.width + least),
      Math.max(1, clientHeight - padding) / (box.height + least),
    );
  }
}

function centreOf({ left, top, width, height }: Box): Point {
  return { x: left + width / 2, y: top + height / 2 };
}

function written({ x, y }: Point, zoomed: number): string {
  return [x, y, zoomed].map((number) => Number(number.toFixed(5))).join(",");
}
