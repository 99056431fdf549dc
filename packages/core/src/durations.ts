const AMOUNT = String.raw`(\d+(?:\.\d+)?)\s*`;
const HOURS = `(?:${AMOUNT}(?:hours?|hrs?|h)\\s*)?`;
const MINUTES = `(?:${AMOUNT}(?:minutes?|mins?|m)\\s*)?`;
const SECONDS = `(?:${AMOUNT}(?:seconds?|secs?|s))?`;
const WITH_UNITS = new RegExp(`^${HOURS}${MINUTES}${SECONDS}$`, "i");

/**
 * Whole seconds from `90`, `30min`, `1.5h` or `1h30m`; undefined for anything else. `1h30` and
 * `1:30` are refused, because people mean different things by them.
 */
export function parseDuration(typed: string): number | undefined {
  const text = typed.normalize("NFKC").trim();
  if (/^\d+$/.test(text)) return Number(text);
  const match = text === "" ? null : WITH_UNITS.exec(text);
  if (!match) return undefined;
  const [, hours = 0, minutes = 0, seconds = 0] = match;
  return Math.round(3600 * Number(hours) + 60 * Number(minutes) + Number(seconds));
}

/** The unit that `min`, `Minutes`, `s` or `sec` names; undefined for anything else. */
export function parseTimeUnit(typed: string): "seconds" | "minutes" | undefined {
  if (/^(seconds?|secs?|s)$/i.test(typed.trim())) return "seconds";
  return /^(minutes?|mins?|m)$/i.test(typed.trim()) ? "minutes" : undefined;
}
