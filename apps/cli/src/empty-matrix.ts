import { type Matrix, UNREACHABLE } from "@aten-transit/core";
import { warn } from "./terminal.js";

/** Passes a matrix on, and warns if `--max-time` left it empty, as a bare `30` meant for minutes does. */
export function warningIfEmpty({
  maxTime,
  quiet,
}: {
  maxTime?: number;
  quiet?: boolean;
}): (blocks: AsyncIterable<Matrix>) => AsyncIterable<Matrix> {
  // Some formats read the matrix once for each measure.
  let isSettled = maxTime === undefined || quiet === true;
  return async function* (blocks) {
    for await (const block of blocks) {
      isSettled ||= hasJourney(block);
      yield block;
    }
    if (isSettled) return;
    isSettled = true;
    warn(noPairWithin(maxTime));
  };
}

export function noPairWithin(maxTime?: number): string {
  return `No pair is within --max-time, ${maxTime} s. A bare number is seconds: write 30min for minutes.`;
}

function hasJourney({ origins, destinations, seconds }: Matrix): boolean {
  const width = destinations.length;
  return seconds.some(
    (time, cell) =>
      time !== UNREACHABLE && origins[Math.floor(cell / width)] !== destinations[cell % width],
  );
}
