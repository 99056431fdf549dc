import { plural } from "@aten-transit/core/text";
import { groupBy } from "../../collections.js";
import { type Findings, someOf } from "../findings.js";
import type { Hop } from "../hops.js";

/**
 * On a line whose rows name two or more directions, gives a row that names none the direction of
 * the hops that lead into it and on from it, if those agree.
 */
export function fillBlankDirections(hops: Hop[], findings: Findings): void {
  const filled: Hop[] = [];
  for (const line of groupBy(hops, ({ value }) => value.line).values()) {
    let blanks = line.filter(({ value }) => value.direction === "");
    const labels = new Set(line.map(({ value }) => value.direction));
    if (blanks.length === 0 || labels.size < 3) continue;
    const arriving = groupBy(line, ({ value }) => value.to);
    const leaving = groupBy(line, ({ value }) => value.from);
    const labelsOf = (others: Hop[] = [], { value }: Hop): string[] =>
      others
        .map((other) => other.value)
        .filter(
          ({ from, to, direction }) => direction !== "" && (from !== value.to || to !== value.from),
        )
        .map(({ direction }) => direction);
    for (let count = 0; count !== blanks.length; ) {
      count = blanks.length;
      blanks = blanks.filter((hop) => {
        const before = labelsOf(arriving.get(hop.value.from), hop);
        const after = labelsOf(leaving.get(hop.value.to), hop);
        const common = before.filter((label) => after.includes(label));
        const [direction, ...rivals] = new Set(common.length > 0 ? common : [...before, ...after]);
        if (direction === undefined || rivals.length > 0) return true;
        hop.value.direction = direction;
        filled.push(hop);
        return false;
      });
    }
  }
  for (const [table, rows] of groupBy(filled, (hop) => hop.table)) {
    const numbers = someOf(rows.map(({ row }) => row.number));
    findings.report.assumed.push(
      `${table.label}: ${plural(rows.length, "row")} with no direction (${numbers}) took that of the hops on either side.`,
    );
  }
}
