import type { Movements } from "../movements.js";

/**
 * The sections in the order that trains run them, one line after another, so that a single pass
 * carries a rider along a whole line. A ring is cut at its first section in the file.
 */
export function runningOrder({ first, head, weight }: Movements, sectionCount: number): Int32Array {
  const isRideOn = (movement: number): boolean =>
    weight[movement] === 0 && head[movement] < sectionCount;
  const waitingFor = new Int32Array(sectionCount);
  for (let movement = 0; movement < first[sectionCount]; movement++) {
    if (isRideOn(movement)) waitingFor[head[movement]]++;
  }

  const order = new Int32Array(sectionCount);
  const isPlaced = new Uint8Array(sectionCount);
  const ready: number[] = [];
  let placed = 0;
  for (const cutRings of [false, true]) {
    for (let start = 0; start < sectionCount; start++) {
      if (isPlaced[start] || (waitingFor[start] > 0 && !cutRings)) continue;
      for (let section: number | undefined = start; section !== undefined; section = ready.pop()) {
        isPlaced[section] = 1;
        order[placed++] = section;
        for (let movement = first[section]; movement < first[section + 1]; movement++) {
          const next = head[movement];
          if (isRideOn(movement) && --waitingFor[next] === 0 && !isPlaced[next]) ready.push(next);
        }
      }
    }
  }
  return order;
}
