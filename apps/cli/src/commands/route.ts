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
  // What is odd elsewhere in the network is no news to someone who asks for one journey.
  const loaded = await openNetwork(source, flags, { networkWarnings: false });
  const { changed: network } = await openScenario(loaded, flags);
  const journey = shortestPath(expand(network, { wait, transferPenalty }), from, to, { maxTime });
  if (flags.json) return printJson(journey);
  const limit = maxTime === undefined ? "" : ` within ${maxTime} s`;
  print(journey ? formatJourney(journey, network) : `No journey from ${from} to ${to}${limit}.`);
}
