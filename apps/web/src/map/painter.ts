import type { ZoomTransform } from "d3-zoom";
import { type Picture, paint } from "./paint.js";

/** With more stations in sight than this, or after so slow a frame, painting cannot keep up. */
const MOST_PAINTED_LIVE = 1000;
const SLOW_FRAME_MS = 26;
const REST_MS = 150;

/** Keeps a canvas up to date. A costly map moves as a picture, and is repainted when it rests. */
export class Painter {
  readonly #canvas: HTMLCanvasElement;
  #painted: { transform: ZoomTransform; isCostly: boolean } | undefined;
  #frame = 0;
  #rest = 0;

  constructor(canvas: HTMLCanvasElement) {
    this.#canvas = canvas;
  }

  repaint(picture: Picture, transform: ZoomTransform): void {
    this.stop();
    this.#frame = requestAnimationFrame((start) => {
      this.#canvas.style.transform = "";
      const stations = paint(this.#canvas, picture, transform);
      const painted = { transform, isCostly: stations > MOST_PAINTED_LIVE };
      this.#painted = painted;
      // A canvas draws its pixels later, so only the next frame shows what the painting cost.
      requestAnimationFrame((end) => {
        painted.isCostly ||= end - start > SLOW_FRAME_MS;
      });
    });
  }

  move(picture: Picture, transform: ZoomTransform): void {
    if (!this.#painted?.isCostly) {
      this.repaint(picture, transform);
      return;
    }
    this.stop();
    const was = this.#painted.transform;
    const growth = transform.k / was.k;
    const [x, y] = [transform.x - was.x * growth, transform.y - was.y * growth];
    this.#canvas.style.transform = `translate(${x}px, ${y}px) scale(${growth})`;
    this.#rest = window.setTimeout(() => this.repaint(picture, transform), REST_MS);
  }

  stop(): void {
    cancelAnimationFrame(this.#frame);
    clearTimeout(this.#rest);
  }
}
