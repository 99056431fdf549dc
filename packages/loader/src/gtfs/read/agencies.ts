import { quote } from "@aten-transit/core/text";
import { isTimeZone } from "../time-zones.js";
import type { Feed } from "./feed.js";
import { readTable } from "./table.js";

/** The zone of all the feed's times, if it names one. A stop's own zone has no bearing on them. */
export async function readTimeZone(feed: Feed): Promise<string | undefined> {
  const names = new Set<string>();
  await readTable(feed, "agency.txt", [], (row) => names.add(row.optional("agency_timezone")));
  names.delete("");
  const zones = [...names].filter(isTimeZone);
  const warn = (sentence: string): void =>
    feed.notes.say("warnings", `${feed.label}: agency.txt ${sentence}`);
  if (zones.length > 1) {
    warn(
      `has the time zones ${zones.join(", ")}, where GTFS allows one. All times are read as ${zones[0]}.`,
    );
  } else if (zones.length === 0 && names.size > 0) {
    warn(
      `has the unknown time zone ${quote([...names][0])}, so its times are taken as they stand.`,
    );
  }
  return zones[0];
}
