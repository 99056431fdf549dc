import { groupBy } from "../collections.js";

export interface Place {
  sequence: number;
  start: number;
}

/** A run of symbols, and every place where it occurs. */
export interface Repeat {
  length: number;
  places: Place[];
}

/**
 * The runs that cannot be made longer at either end without losing one of their places (maximal
 * repeats). In ABCD, BCE and BC they are ABCD, BCE and BC. Every whole sequence is among them.
 */
export function maximalRepeats(sequences: number[][]): Repeat[] {
  const END = undefined;
  const everyPlace = sequences.flatMap((symbols, sequence) =>
    symbols.map((_, start) => ({ sequence, start })),
  );
  const symbolAt = ({ sequence, start }: Place, offset: number): number | undefined =>
    sequences[sequence][start + offset];
  const agreeAt = (places: Place[], offset: number): boolean => {
    const symbol = symbolAt(places[0], offset);
    return symbol !== END && places.every((place) => symbolAt(place, offset) === symbol);
  };

  const repeats: Repeat[] = [];
  const waiting: Repeat[] = [{ length: 0, places: everyPlace }];
  for (const { length: shared, places: parent } of waiting) {
    for (const [symbol, places] of groupBy(parent, (place) => symbolAt(place, shared))) {
      // If all of them come from the same symbol, so does every subset: a longer run covers these.
      if (symbol === END || agreeAt(places, -1)) continue;
      let length = shared + 1;
      while (agreeAt(places, length)) length++;
      repeats.push({ length, places });
      if (places.length > 1) waiting.push({ length, places });
    }
  }
  return repeats;
}
