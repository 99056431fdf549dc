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

/** Without ATEN_MAX_KEY_BYTES: where there are several keys, none may take the room of all. */
export function keyShare({ apiKeys }: Settings): number {
  return new Set(apiKeys).size > 1 ? 0.5 : 1;
}

export function overQuota(needed: number, held: number, quota: number): Error {
  const need = `This needs room for ${megabytes(needed)}`;
  const limit = `your quota of ${megabytes(quota)} (ATEN_MAX_KEY_BYTES)`;
  if (needed > quota) return new AtenError("limit_exceeded", `${need}, which is over ${limit}.`);
  const advice = "Delete results or uploads, or wait for jobs to finish or expire.";
  return new ServiceError(
    "quota_exceeded",
    `${need}, and you hold ${megabytes(held)} of ${limit}. ${advice}`,
  );
}

function megabytes(bytes: number): string {
  return `${(Math.max(0, bytes) / 2 ** 20).toLocaleString("en-US", { maximumFractionDigits: 1 })} MB`;
}
