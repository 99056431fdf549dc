import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import type { City } from "../city.js";
import { navigate, toggleClosure, view } from "../state/view.js";
import { IconButton } from "../widgets/icon.js";
import { Legend } from "../widgets/legend.js";
import type { Camera } from "./camera.js";
import { connectMap } from "./connect.js";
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

export function MapView({ city }: { city: City }): VNode {
  const surface = useRef<HTMLDivElement>(null);
  const canvas = useRef<HTMLCanvasElement>(null);
  const camera = useSignal<Camera | undefined>(undefined);
  const hovered = useSignal<number | undefined>(undefined);
  const unhover = (): void => {
    hovered.value = undefined;
  };

  useLayoutEffect(() => {
    if (!surface.current || !canvas.current) return undefined;
    const connection = connectMap(surface.current, canvas.current, city);
    camera.value = connection.camera;
    const unsubscribe = connection.camera.transform.subscribe(unhover);
    return () => {
      unsubscribe();
      connection.disconnect();
    };
  }, [city]);

  const stationUnder = (event: MouseEvent): number | undefined => {
    const reach = REACH_PIXELS[matchMedia("(pointer: coarse)").matches ? "touch" : "mouse"];
    return camera.value?.stationAt({ x: event.offsetX, y: event.offsetY }, reach);
  };
  const press = (key: string): void => camera.value && KEYS[key](camera.value);
  const { shading } = scene.value ?? {};

  return (
    <>
      <div
        ref={surface}
        class={hovered.value === undefined ? "map" : "map over-station"}
        role="application"
        aria-label={`Map of ${city.name}. Arrow keys pan, plus and minus zoom, 0 shows all of it.`}
        // biome-ignore lint/a11y/noNoninteractiveTabindex: the map takes keys
        tabIndex={0}
        onPointerMove={(event) => {
          const isHover = event.pointerType !== "touch" && event.buttons === 0;
          hovered.value = isHover ? stationUnder(event) : undefined;
        }}
        onPointerLeave={unhover}
        onClick={(event) => {
          const station = stationUnder(event);
          if (station !== undefined) choose(city, station);
        }}
        onKeyDown={(event) => {
          if (!(event.key in KEYS) || event.ctrlKey || event.metaKey || event.altKey) return;
          event.preventDefault();
          press(event.key);
        }}
      >
        <canvas ref={canvas} />
      </div>
      {hovered.value !== undefined && camera.value && (
        <StationTip city={city} station={hovered.value} spot={camera.value.spotOf(hovered.value)} />
      )}
      <div class="map-buttons card">
        <IconButton icon="plus" label="Zoom in" onClick={() => press("+")} />
        <IconButton icon="minus" label="Zoom out" onClick={() => press("-")} />
        <IconButton icon="fit" label="Show the whole network" onClick={() => press("0")} />
      </div>
      {shading && (
        <Legend
          title={shading.title}
          scale={shading.scale}
          missing={shading.kind === "time" ? "No journey" : "Cut off"}
        />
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
