import type { ZoomTransform } from "d3-zoom";
import { paint } from "./paint.js";
import type { Scene } from "./scene.js";

/** With more stations in sight than this, a painting takes longer than a frame. */
const MOST_PAINTED_LIVE = 700;
const REST_MS = 150;

/** Keeps a canvas up to date. A crowded map moves as a picture, and is repainted when it rests. */
export class Painter {
  readonly #canvas: HTMLCanvasElement;
  #painted: { transform: ZoomTransform; stations: number } | undefined;
  #frame = 0;
  #rest = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  repaint(scene: Scene, transform: ZoomTransform): void {
    this.stop();
    this.#frame = requestAnimationFrame(() => {
      this.#canvas.style.transform = "";
      this.#painted = { transform, stations: paint(this.#canvas, scene, transform) };
    });
  }

  move(scene: Scene, transform: ZoomTransform): void {
    if (!this.#painted || this.#painted.stations <= MOST_PAINTED_LIVE) {
      this.repaint(scene, transform);
      return;
    }
    this.stop();
    const was = this.#painted.transform;
    const growth = transform.k / was.k;
    const [x, y] = [transform.x - was.x * growth, transform.y - was.y * growth];
    this.#canvas.style.transform = `translate(${x}px, ${y}px) scale(${growth})`;
    this.#rest = window.setTimeout(() => this.repaint(scene, transform), REST_MS);
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#rest);
  }
}
