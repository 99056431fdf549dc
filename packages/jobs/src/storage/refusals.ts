import { AtenError } from "@aten-transit/core";
import { ServiceError } from "../errors.js";
import { describeLimit } from "../settings/limits.js";
import type { Settings } from "../settings/settings.js";

// What both backends say when they have no room.

/** Without ATEN_MAX_STORE_BYTES or a `maxmemory`: this, or half the machine's memory if less. */
export const DEFAULT_STORE_BYTES = 4 * 2 ** 30;

export function tooManyJobs(settings: Settings): ServiceError {
  const limit = describeLimit(settings, "maxJobs");
  return new ServiceError("too_many_jobs", `Your unfinished jobs are at ${limit}.`);
}

/** How many uploads of a type one owner may have. */
export function mostUploads(type: string, settings: Settings): number {
  return type === "network" ? settings.maxNetworks : settings.maxUploads;
}

export function tooManyUploads(type: string, settings: Settings): Error {
  const at = (limit: "maxNetworks" | "maxUploads"): string =>
    `are at ${describeLimit(settings, limit)}. Delete one.`;
  return type === "network"
    ? new ServiceError("too_many_networks", `Your networks ${at("maxNetworks")}`)
    : new AtenError("limit_exceeded", `Your uploads of ${type} ${at("maxUploads")}`);
}

export function storageFull(needed: number, free: number, capacity: number): ServiceError {
  const advice =
    needed > capacity
      ? "It cannot fit until the operator raises ATEN_MAX_STORE_BYTES or Redis's maxmemory."
      : "Room comes back as jobs finish, expire or are deleted.";
  const sizes = `${megabytes(needed)}, and ${megabytes(free)} of ${megabytes(capacity)} is free`;
  return new ServiceError("storage_full", `This needs room for ${sizes}. ${advice}`);
}

function megabytes(bytes: number): string {
  return `${(Math.max(0, bytes) / 2 ** 20).toLocaleString("en-US", { maximumFractionDigits: 1 })} MB`;
}
