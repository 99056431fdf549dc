import {
  AtenError,
  type Demand,
  type DemandRow,
  type Network,
  type WalkOptions,
  type Walks,
} from "@aten-transit/core";
import { namedBy } from "@aten-transit/core/demand";
import { walksIn, withIdsOnly } from "@aten-transit/core/places";
import type { Checking } from "./kind.js";
import { openPlaces, PLACE_UPLOADS, type PlaceRequest, withinWalkLimit } from "./places.js";

/** The fields of a request about demand that name an upload. */
export const DEMAND_UPLOADS = { ...PLACE_UPLOADS, demandId: "demand" } as const;

/** Demand is uploaded or, if its rows are few, written out in the request. */
export interface DemandRequest extends PlaceRequest {
  demandId?: string;
  demand?: readonly DemandRow[];
  codes?: Record<string, string>;
}

/** Who travels, and how they reach the stations. */
export interface Travellers {
  demand?: Demand;
  walks?: Walks;
}

/** Reads a request's demand and places against a network, and gives the rest of the request. */
export async function openDemand<Request extends DemandRequest>(
  request: Request,
  network: Network,
  given: Pick<Checking, "upload" | "settings">,
): Promise<{
  travellers: Travellers;
  walking: WalkOptions;
  warnings: string[];
  rest: Omit<Request, keyof DemandRequest>;
}> {
  const [walking, others] = await openPlaces(request, given);
  const {
    demandId,
    demand: listed,
    codes,
    ...rest
  } = others as Omit<Request, keyof PlaceRequest> & DemandRequest;
  if (listed && demandId !== undefined) {
    throw new AtenError("invalid_option", "Give demand or demandId, not both.");
  }
  if (codes && demandId === undefined) {
    throw new AtenError("invalid_option", "codes are for an uploaded table: give demandId.");
  }
  const warnings: string[] = [];
  const onWarning = (warning: string): void => void warnings.push(warning);
  const walks = withinWalkLimit(given.settings, (most) =>
    walksIn(network, { ...walking, onWarning }, most),
  );

  let demand: Demand | undefined = listed;
  if (demandId !== undefined) {
    const { file, options } = await given.upload("demand", demandId);
    const { loadDemand } = await import("@aten-transit/loader");
    const limits = { maxUnpackedBytes: given.settings.maxUnpackedBytes };
    demand = await loadDemand(file, namedBy(network, walks), {
      ...options,
      codes,
      limits,
      onWarning,
    });
  }
  const travellers = { demand, walks: walks && withIdsOnly(walks) };
  return {
    travellers,
    walking,
    warnings,
    rest: rest as unknown as Omit<Request, keyof DemandRequest>,
  };
}
