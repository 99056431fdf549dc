import { isAmount, mostly, type Sheet, textOf, valuesIn } from "../sheet.js";

/** From the surest to the least sure, as a name may have a hyphen of its own. */
const JOINERS = [/\s*(?:-+>|[→↔⇔~～〜]|[—―]+|--+)\s*/, /\s[-–]\s/, /[-–－]/];
const SAMPLED_ROWS = 200;

/** A table that writes each section in one cell, as `Harbour - Market`, with a column added for each end. */
export function withEndsApart(sheet: Sheet): Sheet | undefined {
  const sample = sheet.rows.slice(1, SAMPLED_ROWS);
  for (const index of (sample.at(-1)?.cells ?? []).keys()) {
    const values = valuesIn(sample, index);
    const joiner = JOINERS.find((pattern) => {
      const pairs = values.map((text) => text.split(pattern));
      const starts = new Set(pairs.map(([from]) => from));
      const chained = pairs.filter(([from, to]) => to !== from && starts.has(to) && !isAmount(to));
      return mostly(pairs, ({ length }) => length === 2) && chained.length >= pairs.length / 2;
    });
    if (!joiner) continue;
    const start = sheet.rows.findIndex(({ cells }) => joiner.test(textOf(cells[index])));
    // The row above the first section is the header, and there must be one.
    if (start < 1) return undefined;
    const rows = sheet.rows.map(({ number, cells }, at) => {
      const ends = textOf(cells[index]).split(joiner);
      // A cell that does not split in two leaves no station, and so is refused.
      const added = at === start - 1 ? ["from", "to"] : ends.length === 2 ? ends : ["", ""];
      const before = Array.from({ length: index }, (_, column) => cells[column]);
      return {
        number,
        cells: at < start - 1 ? cells : [...before, ...added, ...cells.slice(index + 1)],
      };
    });
    return { ...sheet, rows };
  }
  return undefined;
}
