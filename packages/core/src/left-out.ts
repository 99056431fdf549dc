import { quote } from "./errors.js";

/** The stops of a feed that an import left out, so that asking for one can say why it is missing. */
export interface LeftOut {
  version: 1;
  groups: {
    /** What follows a stop's name in a sentence, such as "is served only by bus. …". */
    why: string;
    /** Each as its id, its name and its platforms' ids. Absent where there are too many to keep. */
    stops?: string[][];
  }[];
}

/** The sentence for a `stop` that goes by a label, and those for the groups whose stops are `unnamed`. */
export function whyLeftOut(
  leftOut: LeftOut | undefined,
  isLabel: (label: string) => boolean,
): { stop?: string; unnamed: string } {
  let unnamed = "";
  for (const { why, stops } of isLeftOut(leftOut) ? leftOut.groups : []) {
    if (stops === undefined) unnamed += ` It may be a stop that ${why}`;
    const [id, name] =
      stops?.find((labels) => labels.some((label) => label && isLabel(label))) ?? [];
    if (id === undefined) continue;
    const label = name && name !== id ? `${quote(id)} (${name})` : quote(id);
    return { stop: `Station ${label} was left out: it ${why}`, unnamed };
  }
  return { unnamed };
}

/** Whether a value has the shape of `LeftOut`, and no other key. */
export function isLeftOut(value: unknown): value is LeftOut {
  const { version, groups, ...others } = (value ?? {}) as Record<string, unknown>;
  return version === 1 && isEmpty(others) && Array.isArray(groups) && groups.every(isGroup);
}

function isGroup(value: unknown): boolean {
  const { why, stops = [], ...others } = (value ?? {}) as Record<string, unknown>;
  const isStop = (stop: unknown): boolean =>
    Array.isArray(stop) && stop.length > 0 && stop.every((name) => typeof name === "string");
  return typeof why === "string" && isEmpty(others) && Array.isArray(stops) && stops.every(isStop);
}

function isEmpty(record: object): boolean {
  return Object.keys(record).length === 0;
}
