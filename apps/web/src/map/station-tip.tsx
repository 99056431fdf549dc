import { UNREACHABLE } from "@aten-transit/core";
import type { VNode } from "preact";
import type { City } from "../city.js";
import type { Point } from "../layout/geometry.js";
import { Badges } from "../widgets/badges.js";
import { Tip } from "../widgets/tip.js";
import { clock, dayOf, duration } from "../words.js";
import { scene } from "./scene.js";

export function StationTip(props: { city: City; station: number; spot: Point }): VNode {
  const { city, station, spot } = props;
  return (
    <Tip spot={spot}>
      <strong>{city.nameAt(station)}</strong>
      <Badges routes={city.routesAt[station]} />
      <span>{reading(station)}</span>
    </Tip>
  );
}

function reading(station: number): string {
  const { shading, closedStations, origin } = scene.value ?? {};
  if (closedStations?.has(station)) return "Closed";
  if (station === origin) return "The origin";
  if (!shading) return "";
  const value = shading.values[station];
  if (shading.kind !== "delay" && value === UNREACHABLE) return shading.missing;
  if (shading.kind === "time") return duration(value);
  if (shading.kind === "last") return `Leave by ${clock(value)}${dayOf(value)}`;
  if (value === UNREACHABLE) return "Cut off from most stations";
  if (value === 0) return "No delay";
  return `${value < 1 ? "Under 1 s" : duration(value)} slower on average`;
}
