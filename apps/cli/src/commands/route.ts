import { expand, shortestPath } from "@aten-transit/core";
import type { JourneyFlags, ReadFlags, ScenarioFlags } from "../flags.js";
import { formatJourney } from "../journey-text.js";
import { openNetwork, openScenario } from "../open-network.js";
import { print, printJson } from "../terminal.js";

type RouteFlags = ReadFlags & JourneyFlags & ScenarioFlags & { json?: boolean };

export async function route(
  source: string,
  from: string,
  to: string,
  flags: RouteFlags,
): Promise<void> {
  const { wait, transferPenalty, maxTime } = flags;
  const { changed: network } = await openScenario(await openNetwork(source, flags), flags);
  const journey = shortestPath(expand(network, { wait, transferPenalty }), from, to, { maxTime });
  if (flags.json) return printJson(journey);
  const limit = maxTime === undefined ? "" : ` within ${maxTime} s`;
  print(journey ? formatJourney(journey, network) : `No journey from ${from} to ${to}${limit}.`);
}
