import { foldName, quote } from "@aten-transit/core/text";

/** Headings of ids, in lower case without spaces, from the surest down. */
const ID_HEADINGS = [
  /^id$/,
  /^(place|zone|taz|point|hex|cell|area|station|stop)(id|code|no|number)?$|^(编号|編號|代码|小区编号)$/,
  /^(geoid\d*|h3(index|id)?|code|codigo|key|idhex|[lm]soa\d*cd|oa\d*cd)$/,
  /^(?!(f|o|object)id$|.*(grid|paid|valid|solid|centroid)$).+(id|code)$/,
  /^(name|nome|nombre|nom|label|名称|名稱)$/,
  /^(fid|oid|objectid)$/,
];

/** A heading without its case, accents, spaces and punctuation. */
export function bareHeading(title: string): string {
  return foldName(title).replace(/[^\p{L}\p{N}]+/gu, "");
}

/** The column that holds the ids, with a warning where that is a guess. */
export function chooseIdColumn(
  titles: readonly string[],
): { index: number; isPlain: boolean; warning?: string } | undefined {
  const headings = titles.map(bareHeading);
  for (const [rank, pattern] of ID_HEADINGS.entries()) {
    const index = headings.findIndex((heading) => pattern.test(heading));
    if (index < 0) continue;
    const isSure = rank < 3 && headings.filter((heading) => pattern.test(heading)).length === 1;
    const warning = `the ids were taken from ${quote(titles[index])}. To choose another column, name it "id".`;
    return { index, isPlain: rank === 0, warning: isSure ? undefined : warning };
  }
  return undefined;
}
