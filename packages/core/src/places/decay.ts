export const DECAYS = ["step", "exponential", "linear", "logistic"] as const;

/** How the worth of an opportunity falls with the time that it takes to reach. */
export type Decay = (typeof DECAYS)[number];

export const DEFAULT_DECAY_WIDTH = 600;

export interface DecayCurve {
  weightOf(seconds: number): number;
  /** No time above this has any weight. */
  lastSecond: number;
}

/** The weights that R5 uses, so that results can be compared with r5r's and r5py's. */
export function decayCurve(decay: Decay, cutoff: number, width: number): DecayCurve {
  const endless = Number.POSITIVE_INFINITY;
  switch (decay) {
    case "step":
      return { weightOf: (seconds) => (seconds < cutoff ? 1 : 0), lastSecond: cutoff - 1 };
    case "exponential":
      return { weightOf: (seconds) => 0.5 ** (seconds / cutoff), lastSecond: endless };
    case "linear": {
      const end = cutoff + width / 2;
      const weightOf = (seconds: number): number =>
        Math.min(1, Math.max(0, (end - seconds) / width));
      return { weightOf, lastSecond: Math.floor(end) };
    }
    case "logistic": {
      const g = (seconds: number): number =>
        1 + Math.exp(((seconds - cutoff) * Math.PI) / (width * Math.sqrt(3)));
      return { weightOf: (seconds) => g(0) / g(seconds), lastSecond: endless };
    }
  }
}
