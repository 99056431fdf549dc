import type { Layer } from "../source.js";
import { writeInteger } from "./digits.js";

const COLON = 0x3a;
const ZERO = 0x30;

/** In CSV, a time of day reads as GTFS writes it: `24:35:10`. Undefined for a layer of durations. */
export function clockWriterFor(layer: Layer): typeof writeInteger | undefined {
  return layer === "lastDeparture" ? writeClock : undefined;
}

function writeClock(view: DataView, start: number, seconds: number): number {
  let at = writeInteger(view, start, Math.floor(seconds / 3600));
  for (const part of [Math.floor(seconds / 60) % 60, seconds % 60]) {
    view.setUint8(at++, COLON);
    view.setUint8(at++, ZERO + Math.floor(part / 10));
    view.setUint8(at++, ZERO + (part % 10));
  }
  return at;
}
