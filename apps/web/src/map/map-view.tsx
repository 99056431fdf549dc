import { type ReadonlySignal, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { City } from "../city.js";
import type { Point } from "../layout/geometry.js";
import { navigate, toggleClosure, view } from "../state/view.js";
import { IconButton } from "../widgets/icon.js";
import { Legend } from "../widgets/legend.js";
import { Tip } from "../widgets/tip.js";
import type { Camera } from "./camera.js";
import { connectMap } from "./connect.js";
import type { Layer, Target } from "./layer.js";
import { scene } from "./scene.js";
import { StationTip } from "./station-tip.js";

const ZOOM_STEP = 1.6;
const PAN_PIXELS = 80;
const REACH_PIXELS = { mouse: 14, touch: 26 };

const KEYS: Record<string, (camera: Camera) => void> = {
  ArrowLeft: (camera) => camera.panBy(-PAN_PIXELS, 0),
  ArrowRight: (camera) => camera.panBy(PAN_PIXELS, 0),
  ArrowUp: (camera) => camera.panBy(0, -PAN_PIXELS),
  ArrowDown: (camera) => camera.panBy(0, PAN_PIXELS),
  "+": (camera) => camera.zoomBy(ZOOM_STEP),
  "=": (camera) => camera.zoomBy(ZOOM_STEP),
  "-": (camera) => camera.zoomBy(1 / ZOOM_STEP),
  "0": (camera) => {
    camera.position = undefined;
  },
};

export function MapView(props: { city: City; layer: ReadonlySignal<Layer | undefined> }): VNode {
  const { city, layer } = props;
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const camera = useSignal<Camera | undefined>(undefined);
  const hovered = useSignal<Point | undefined>(undefined);
  const unhover = (): void => {
    hovered.value = undefined;
  };

  useLayoutEffect(() => {
    if (!surface.current || !canvas.current) return undefined;
    const connection = connectMap(surface.current, canvas.current, city, layer);
    camera.value = connection.camera;
    const unsubscribe = connection.camera.transform.subscribe(unhover);
    return () => {
      unsubscribe();
      connection.disconnect();
    };
  }, [city]);

  const targetAt = (spot: Point): Target | undefined => {
    const reach = REACH_PIXELS[matchMedia("(pointer: coarse)").matches ? "touch" : "mouse"];
    return camera.value?.targetAt(spot, reach);
  };
  const click = (spot: Point): void => {
    const target = targetAt(spot);
    if (target && layer.value?.click) layer.value.click(target);
    else if (target?.station !== undefined) choose(city, target.station);
  };
  const pointed = hovered.value && targetAt(hovered.value);
  const layerTip = pointed && layer.value?.tip?.(pointed);
  const press = (key: string): void => camera.value && KEYS[key](camera.value);
  const { shading } = scene.value ?? {};

  return (
    <>
      <div
        ref={surface}
        class={pointed?.station === undefined && !layerTip ? "map" : "map over-station"}
        role="application"
        aria-label={`Map of ${city.name}. Arrow keys pan, plus and minus zoom, 0 shows all of it, Enter chooses its centre.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes keys
        tabIndex={0}
        onPointerMove={(event) => {
          const isHover = event.pointerType !== "touch" && event.buttons === 0;
          hovered.value = isHover ? { x: event.offsetX, y: event.offsetY } : undefined;
        }}
        onPointerLeave={unhover}
        onClick={(event) => click({ x: event.offsetX, y: event.offsetY })}
        onKeyDown={(event) => {
          const { clientWidth, clientHeight } = event.currentTarget;
          if (event.key === "Enter") click({ x: clientWidth / 2, y: clientHeight / 2 });
          if (!(event.key in KEYS) || event.ctrlKey || event.metaKey || event.altKey) return;
          event.preventDefault();
          press(event.key);
        }}
      >
        <canvas ref={canvas} />
      </div>
      {layerTip && hovered.value && <Tip spot={hovered.value}>{layerTip}</Tip>}
      {!layerTip && pointed?.station !== undefined && camera.value && (
        <StationTip
          city={city}
          station={pointed.station}
          spot={camera.value.spotOf(pointed.station)}
        />
      )}
      <div class="map-buttons card">
        <IconButton icon="plus" label="Zoom in" onClick={() => press("+")} />
        <IconButton icon="minus" label="Zoom out" onClick={() => press("-")} />
        <IconButton icon="fit" label="Show the whole network" onClick={() => press("0")} />
      </div>
      {layer.value?.legend}
      {shading && !layer.value?.legend && (
        <Legend title={shading.title} scale={shading.scale} missing={shading.missing} />
      )}
    </>
  );
}

/** The first click is the origin and later ones the destination. A click on either lets it go. */
function choose(city: City, station: number): void {
  const { id } = city.network.stations[station];
  const [from, to] = [view.from.value, view.to.value].map(city.indexOf);
  if (view.tab.value === "closures") toggleClosure("closeStation", id);
  else if (view.tab.value !== "times") navigate({ tab: "times", from: id, to: undefined });
  else if (from === undefined) navigate({ from: id });
  else if (station === from) navigate({ from: undefined, to: undefined });
  else navigate({ to: station === to ? undefined : id });
}
