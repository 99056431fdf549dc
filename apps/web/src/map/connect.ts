import { computed, effect, type ReadonlySignal, untracked } from "@preact/signals";
import type { City } from "../city.js";
import { navigate, view } from "../state/view.js";
import { Camera } from "./camera.js";
import type { Layer } from "./layer.js";
import { Painter } from "./painter.js";
import { scene } from "./scene.js";

/** Browsers limit how often the URL may change, so it follows the map only once that rests. */
const URL_DELAY_MS = 250;

/** Ties a canvas to the scene, and its camera to the URL. */
export function connectMap(
  surface: HTMLElement,
  canvas: HTMLCanvasElement,
  city: City,
  layer: ReadonlySignal<Layer | undefined>,
): { camera: Camera; disconnect(): void } {
  const camera = new Camera(surface, city.drawing);
  const painter = new Painter(canvas);
  let position = view.at.value;
  camera.position = position;

  const repaint = (): void => {
    if (scene.value?.city !== city) return;
    painter.repaint({ scene: scene.value, layer: layer.value }, camera.transform.peek());
  };
  const resizes = new ResizeObserver(() => {
    camera.position = position;
    repaint();
  });
  resizes.observe(surface);
  document.fonts.addEventListener("loadingdone", repaint);

  // As text, so that a new answer for the same zones does not move the map again.
  const extent = computed(() => JSON.stringify(layer.value?.extent));
  let isOpening = true;
  const stops = [
    effect(() => {
      if (view.at.value === position) return;
      position = view.at.value;
      camera.position = position;
    }),
    effect(() => {
      const transform = camera.transform.value;
      const shown = scene.peek();
      if (shown?.city === city) painter.move({ scene: shown, layer: layer.peek() }, transform);
      position = camera.position;
      const timer = setTimeout(() => navigate({ at: position }, { replace: true }), URL_DELAY_MS);
      return () => clearTimeout(timer);
    }),
    effect(repaint),
    effect(() => {
      const box = extent.value && layer.peek()?.extent;
      if (box && position === undefined) untracked(() => camera.closeIn(box));
    }),
    // Newly chosen stations come into sight, but a link opens on the view that it was made with.
    effect(() => {
      const chosen = [view.from.value, view.to.value].flatMap((name) => city.indexOf(name) ?? []);
      if (!isOpening) untracked(() => camera.reveal(chosen));
      isOpening = false;
    }),
  ];
  const disconnect = (): void => {
    for (const stop of stops) stop();
    resizes.disconnect();
    document.fonts.removeEventListener("loadingdone", repaint);
    painter.stop();
  };
  return { camera, disconnect };
}
