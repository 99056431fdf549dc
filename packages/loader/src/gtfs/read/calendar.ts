import { obtain } from "../../collections.js";
import { WEEKDAYS, weekdayOf } from "../clock.js";
import type { Feed } from "./feed.js";
import { readTable } from "./table.js";

/** The days on which a set of trips runs. */
export interface Service {
  /** One for each row of calendar.txt. `last` is included. */
  periods: { first: number; last: number; weekdays: boolean[] }[];
  /** From calendar_dates.txt: whether it runs, whatever the periods say. */
  exceptions: Map<number, boolean>;
}

export function runsOn({ periods, exceptions }: Service, day: number): boolean {
  return (
    exceptions.get(day) ??
    periods.some(
      ({ first, last, weekdays }) => first <= day && day <= last && weekdays[weekdayOf(day)],
    )
  );
}

export async function readCalendar(feed: Feed): Promise<Map<string, Service>> {
  const services = new Map<string, Service>();
  const serviceOf = (id: string): Service =>
    obtain(services, id, () => ({ periods: [], exceptions: new Map() }));

  const days = WEEKDAYS.map((name) => name.toLowerCase());
  const columns = ["service_id", ...days, "start_date", "end_date"];
  await readTable(feed, "calendar.txt", columns, (row) => {
    serviceOf(row.id("service_id")).periods.push({
      first: row.date("start_date"),
      last: row.date("end_date"),
      weekdays: days.map((day) => row.integer(day, 0, 1) === 1),
    });
  });
  await readTable(feed, "calendar_dates.txt", ["service_id", "date", "exception_type"], (row) => {
    const type = row.integer("exception_type", 1, 2) ?? row.missing("exception_type");
    serviceOf(row.id("service_id")).exceptions.set(row.date("date"), type === 1);
  });
  return services;
}
