/** Streets and corridors make a walk about this much longer than the straight line. */
export const DETOUR = 1.3;

export const METRES_PER_SECOND = 1.3;

/** The time to walk between two places that are `metres` apart as the crow flies. */
export function walkSeconds(metres: number): number {
  return (metres * DETOUR) / METRES_PER_SECOND;
}
