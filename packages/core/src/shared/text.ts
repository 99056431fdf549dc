/** `core/text`: how every package words, reads and matches what people type. */

export { parseClockSpan, parseClockTime } from "../clock-times.js";
export { csvField } from "../csv-field.js";
export { parseDuration, parseTimeUnit } from "../durations.js";
export { formatCount, plural, quote } from "../errors.js";
export { isLeftOut } from "../left-out.js";
export { bareName, editDistance, foldName, StationFinder, spellingsOf } from "../station-names.js";
export { formatClock } from "../timetable/clock.js";
