import { listSome } from "../notes.js";
import type { Feed } from "./feed.js";
import { readTable } from "./table.js";

/** A name for the network, from its agencies, and the credit owed for its data. */
export async function readCredits(feeds: Feed[]): Promise<{ name?: string; attribution?: string }> {
  const collect = async (file: string, column: string): Promise<string[]> => {
    const values = new Set<string>();
    for (const feed of feeds)
      await readTable(feed, file, [], (row) => values.add(row.text(column)));
    values.delete("");
    return [...values];
  };
  const agencies = await collect("agency.txt", "agency_name");
  const publishers = await collect("feed_info.txt", "feed_publisher_name");
  const others = await collect("attributions.txt", "organization_name");
  const credited = [...new Set([...(publishers.length > 0 ? publishers : agencies), ...others])];
  return {
    ...(agencies.length > 0 && { name: listSome(agencies, 3) }),
    ...(credited.length > 0 && { attribution: `Timetable data: ${listSome(credited, 10)}` }),
  };
}
