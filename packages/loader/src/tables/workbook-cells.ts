import { format, getFormatDateInfo, isValidFormat } from "numfmt";
import { type Cell, tidy } from "./sheet.js";

const SECONDS_A_DAY = 86_400;

/** The formats that a workbook names only by number (ECMA-376, part 1, 18.8.30). */
const BUILT_IN_FORMATS: [pattern: string, ids: number[]][] = [
  ["0", [1]],
  ["0.00", [2]],
  ["#,##0", [3]],
  ["#,##0.00", [4]],
  ["h:mm", [18, 20, 32]],
  ["h:mm:ss", [19, 21, 33, 45, 46, 47]],
  ["yyyy-mm-dd", [14, 15, 16, 17, 22, 27, 28, 29, 30, 31, 36, 50, 51, 54, 57, 58]],
];

export function builtInFormat(id: number): string {
  return BUILT_IN_FORMATS.find(([, ids]) => ids.includes(id))?.[0] ?? "General";
}

/** A number in a workbook, with the text that its author saw. */
export function numberCell(value: number, pattern = "General"): Cell {
  if (!Number.isFinite(value)) return { text: "?", fault: "is not a valid number" };
  if (pattern === "General" || !isValidFormat(pattern)) {
    return { text: String(Number(value.toPrecision(15))), value };
  }
  const { type, hours, seconds } = getFormatDateInfo(pattern);
  if (type === "none") return { text: tidy(format(pattern, value)), value };
  // Some programs give a bare time a format with a date in it.
  if (value >= 0 && (type === "time" || value < 1)) return clockText(value, hours && !seconds);
  return {
    text: format("yyyy-mm-dd", value),
    fault: "was turned into a date: format the column as text and type it again",
  };
}

/**
 * Excel stores a typed 2:30 as half past two. Giving it back as typed lets the column be read just
 * as it would be from CSV. Seconds that a format hides are kept.
 */
function clockText(days: number, showsNoSeconds: boolean): string {
  const total = Math.round(days * SECONDS_A_DAY);
  const twoDigits = (count: number): string => String(count % 60).padStart(2, "0");
  const text = `${Math.floor(total / 3600)}:${twoDigits(Math.floor(total / 60))}`;
  return showsNoSeconds && total % 60 === 0 ? text : `${text}:${twoDigits(total)}`;
}
