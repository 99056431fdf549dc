import { DETOUR } from "@aten-transit/core/places";

export { DETOUR };

export const METRES_PER_SECOND = 1.3;

/** The time to walk between two places that are `metres` apart as the crow flies. */
export function walkSeconds(metres: number): number {
  return (metres * DETOUR) / METRES_PER_SECOND;
}
