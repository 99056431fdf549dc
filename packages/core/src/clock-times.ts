const HOUR = 3600;
const DAY = 24 * HOUR;

const TIME =
  /^(?:(\d{1,3})(?:[:.h]([0-5]\d)(?::([0-5]\d))?|h)?|(\d\d?)([0-5]\d))(?: ?([ap])\.?m\.?)?$/;

/** The seconds after midnight in `07:30`, `7:30:15`, `7`, `0730`, `7h30` or `7:30pm`. Hours may pass 24. */
export function parseClockTime(typed: string): number | undefined {
  const text = typed.normalize("NFKC").trim().toLowerCase();
  if (text === "noon" || text === "midnight") return text === "noon" ? 12 * HOUR : 0;
  // Three digits alone are 730 for half past seven.
  const match = TIME.exec(text.replace(/^\d{3}(?![\d:.h])/, "0$&"));
  if (match === null) return undefined;
  const hours = Number(match[1] ?? match[4]);
  const rest = Number(match[2] ?? match[5] ?? 0) * 60 + Number(match[3] ?? 0);
  if (match[6] === undefined) return hours * HOUR + rest;
  if (hours < 1 || hours > 12) return undefined;
  return ((hours % 12) + (match[6] === "p" ? 12 : 0)) * HOUR + rest;
}

/**
 * Two clock times, as in `07:00-10:00`, `7-10` or `4-7pm`. An end before the start is on the next
 * day. Undefined for what could mean two things, such as `9-5`.
 */
export function parseClockSpan(typed: string): { start: number; end: number } | undefined {
  const parts = typed
    .normalize("NFKC")
    .trim()
    .toLowerCase()
    .split(/\s*(?:[-–—~]|\bto\b)\s*/);
  let [start, end] = parts.map(parseClockTime);
  if (parts.length !== 2 || start === undefined || end === undefined) return undefined;
  const [isFromOpen, isUntilOpen] = parts.map((part) =>
    /^(?:[1-9]|1[0-2])(?:[:.]\d\d)?$/.test(part),
  );
  const [hasFromHalf, hasUntilHalf] = parts.map((part) => /[amn]\.?$|midnight/.test(part));
  const half = DAY / 2;
  // Beside a time with am or pm, one without is the nearest that fits.
  if (isFromOpen && hasUntilHalf) start = (end + DAY - ((end - start + DAY) % half || half)) % DAY;
  else if (isUntilOpen && hasFromHalf) end = start + ((end - start + DAY) % half || half);
  else if (isFromOpen && isUntilOpen && end < start && !parts.every((part) => part.includes(":"))) {
    return undefined;
  }
  return { start, end: end < start ? end + DAY : end };
}
