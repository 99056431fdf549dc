import type { Network, Scenario, StoppingPatterns } from "@aten-transit/core";
import * as z from "zod";
import { timetableSchema } from "./gtfs/timetable/schema.js";

const id = z.string().min(1);
const seconds = z.int().min(0);
const factor = z.number().positive();
const schemaAddress = z.string().optional().describe("Lets an editor find this schema. Ignored.");

const station = z.strictObject({
  id,
  name: z.string().optional(),
  aliases: z.array(z.string()).optional().describe("Other names that find this station."),
  lat: z.number().min(-90).max(90).optional(),
  lon: z.number().min(-180).max(180).optional(),
  x: z.number().optional().describe("A diagram coordinate, growing to the right."),
  y: z.number().optional().describe("A diagram coordinate, growing downwards."),
});

const line = z.strictObject({
  id,
  name: z.string().optional(),
  color: z.string().optional().describe("Such as #A73C34."),
  routes: z
    .array(z.strictObject({ name: z.string(), share: z.number().positive().max(1) }))
    .optional()
    .describe("For a line that stands for several routes: each one's share of its trains."),
});

const section = z
  .strictObject({
    line: id,
    direction: z.string().describe("Any label. Riding on in one line and direction is free."),
    from: id,
    to: id,
    seconds,
    headway: seconds.optional().describe("Seconds between trains. The wait is half of it."),
    noBoarding: z.boolean().optional().describe("Nobody may board at `from`."),
    noAlighting: z.boolean().optional().describe("Nobody may alight at `to`."),
  })
  .describe("One directed hop of one line.");

const transfer = z
  .strictObject({
    station: id,
    toStation: id.optional().describe("The same station when absent."),
    fromLine: id.optional(),
    fromDirection: z.string().optional().describe("Needs `fromLine`."),
    toLine: id.optional(),
    toDirection: z.string().optional().describe("Needs `toLine`."),
    seconds: seconds.optional(),
    forbidden: z.boolean().optional().describe("Given in place of `seconds`."),
    stayOnBoard: z.boolean().optional().describe("The train carries on as the other line."),
  })
  .describe("Prices the movements that agree with every line and direction that it names.");

// `applyScenario` checks the rest, when it first needs it.
const stoppingPatterns = z
  .looseObject({ version: z.int().min(1) })
  .describe(
    "Written by a GTFS import, so that scenarios can edit its trips. Not for editing by hand.",
  ) as unknown as z.ZodType<StoppingPatterns>;

const leftOut = z
  .strictObject({
    version: z.literal(1),
    groups: z.array(
      z.strictObject({
        why: z.string().describe("What follows a stop's name in a sentence."),
        stops: z
          .array(z.array(z.string()).min(1))
          .optional()
          .describe("Each as its id, its name and its platforms' ids."),
      }),
    ),
  })
  .describe("The stops of a feed that its import left out. It changes no travel time.");

/** The shape of a network file. `validateNetwork` checks what its rows refer to. */
export const networkSchema = z
  .strictObject({
    $schema: schemaAddress,
    formatVersion: z.literal(1),
    name: z.string().optional(),
    attribution: z.string().optional(),
    defaultTransferSeconds: seconds
      .optional()
      .describe("A change inside a station that no rule covers; 120 when absent."),
    stations: z.array(station),
    lines: z.array(line),
    sections: z.array(section),
    transfers: z.array(transfer).optional(),
    leftOut: leftOut.optional(),
    stoppingPatterns: stoppingPatterns.optional(),
    timetable: timetableSchema.optional(),
  })
  .meta({ title: "Network" }) satisfies z.ZodType<Network>;

/** The shape of a scenario file. `applyScenario` checks its names against a network. */
export const scenarioSchema = z
  .strictObject({
    $schema: schemaAddress,
    formatVersion: z.literal(1).optional(),
    closeStations: z.array(id).optional(),
    closeLines: z.array(id).optional(),
    closeSections: z
      .array(z.strictObject({ line: id, from: id, to: id, direction: z.string().optional() }))
      .optional()
      .describe("Each closes both ways unless it names a direction."),
    scale: z
      .array(z.strictObject({ line: id, seconds: factor.optional(), headway: factor.optional() }))
      .optional()
      .describe("Multiplies a line's run times and headways."),
    set: z
      .strictObject({
        stations: z.array(station).optional(),
        lines: z.array(line).optional(),
        sections: z.array(section).optional(),
        transfers: z.array(transfer).optional(),
      })
      .optional()
      .describe("Adds rows, or replaces those with the same key."),
  })
  .meta({ title: "Scenario" }) satisfies z.ZodType<Scenario>;
