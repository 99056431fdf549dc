import type { Timetable } from "@aten-transit/core";
import * as z from "zod";

const place = z.int().min(0);
const seconds = z.int().min(0);
const calls = z.array(place).optional().describe("Places in `platforms`.");

const platform = z.strictObject({
  id: z.string(),
  station: z.string(),
  code: z.string().optional().describe("What the signs call it."),
  walks: z
    .array(z.tuple([place, seconds]))
    .optional()
    .describe("Platforms to change to, with the seconds. Others of the station take the default."),
});

const pattern = z.strictObject({
  route: place,
  headsign: z.string().optional(),
  platforms: z.array(place),
  noBoarding: calls,
  noAlighting: calls,
  closedHops: calls,
});

const timing = z.strictObject({
  hops: z.array(seconds).describe("From each call to the next."),
  dwells: z.array(seconds).optional().describe("The time standing before each hop."),
});

const rule = z.strictObject({
  from: place,
  to: place,
  fromRoute: place.optional(),
  toRoute: place.optional(),
  fromTrip: place.optional(),
  toTrip: place.optional(),
  seconds: seconds.optional().describe("The change is forbidden when absent."),
  timed: z.boolean().optional().describe("The second vehicle waits for the first."),
});

/** The shape of a network's `timetable`. `validateNetwork` checks what its rows refer to. */
export const timetableSchema = z
  .strictObject({
    version: z.literal(1),
    date: z.string().describe("As YYYY-MM-DD."),
    end: seconds.describe("It has every trip that is under way from midnight to this time."),
    clockChanges: z.array(z.strictObject({ at: z.int(), ahead: z.int() })).optional(),
    routes: z.array(
      z.strictObject({
        id: z.string(),
        name: z.string(),
        longName: z.string().optional(),
        line: z.string().optional(),
      }),
    ),
    platforms: z.array(platform),
    patterns: z.array(pattern),
    timings: z.array(timing),
    trips: z.array(
      z.strictObject({ id: z.string(), pattern: place, timing: place, starts: z.array(z.int()) }),
    ),
    rules: z.array(rule).optional().describe("The last that matches a change prices it."),
    continuations: z
      .array(z.tuple([place, place, place, place]))
      .optional()
      .describe(
        "Where riders may stay on board: a trip and the place of its start, then the next.",
      ),
    outdatedBy: z
      .array(z.string())
      .optional()
      .describe("Scenario keys that changed only headways."),
  })
  .describe(
    "The trips of one date. Rows refer to others by their place, from 0.",
  ) satisfies z.ZodType<Timetable>;
