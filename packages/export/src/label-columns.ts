import type { MatrixSource } from "./source.js";

/** A column of a long format that says which station is meant: a text for each one. */
export interface LabelColumn {
  name: string;
  texts: readonly string[];
}

/** The columns that name a pair's origin, and those that name its destination. */
export function labelColumns(
  source: MatrixSource,
  names: ReadonlyMap<string, string> | undefined,
): Record<"from" | "to", LabelColumn[]> {
  function columns(end: string, ids: readonly string[]): LabelColumn[] {
    const idColumn = { name: `${end}_id`, texts: ids };
    if (!names) return [idColumn];
    return [idColumn, { name: `${end}_name`, texts: ids.map((id) => names.get(id) ?? id) }];
  }
  return { from: columns("from", source.origins), to: columns("to", source.destinations) };
}
