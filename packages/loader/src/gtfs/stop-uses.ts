import { obtain } from "../collections.js";
import { modeOf } from "./modes.js";
import { runsOn } from "./read/calendar.js";
import { isOnDemand, type Watcher } from "./read/stop-times.js";
import type { Timetable } from "./read/timetable.js";

/** The stop_ids that each kind of trip calls at, to say later why a stop is not in the network. */
export class StopUses {
  /** Of the chosen modes, on the chosen day. */
  readonly today = new Set<string>();
  readonly onDemand = new Set<string>();
  readonly otherDays = new Set<string>();
  readonly byOtherMode = new Map<string, Set<string>>();

  watcher({ trips, otherTrips, feed }: Timetable, day: number): Watcher {
    return (id) => {
      const trip = trips.get(id);
      const other = otherTrips.get(id);
      if (trip === undefined) {
        const predicate = "of stop_times.txt left out for a trip_id that trips.txt lacks";
        feed.notes.count("warnings", "block", `of rows ${predicate}`, id);
      }
      if (trip && runsOn(trip.service, day)) {
        return (row) => (isOnDemand(row) ? this.onDemand : this.today).add(row.text("stop_id"));
      }
      const stops = other
        ? obtain(this.byOtherMode, modeOf(other.route.type), () => new Set<string>())
        : trip && this.otherDays;
      return stops ? (row) => stops.add(row.text("stop_id")) : undefined;
    };
  }
}
