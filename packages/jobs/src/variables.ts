import { formatCount } from "@aten-transit/core/text";
import type { Settings } from "./settings.js";

// Apart from the settings' schema, so that a thread can name a limit without loading zod.

/** The limits that always have a value. Unless it is set, the store's depends on the memory there is. */
export type LimitName = Exclude<keyof Settings & `max${string}`, "maxStoreBytes">;

/** `maxCells` is read from ATEN_MAX_CELLS. */
export function variableOf(setting: keyof Settings): string {
  const name = setting.replace(/[A-Z]/g, "_$&").toUpperCase();
  return setting === "redisUrl" ? name : `ATEN_${name}`;
}

/** "the limit of 1,000 (ATEN_MAX_JOBS)", for the message that refuses a request. */
export function describeLimit(settings: Settings, limit: LimitName): string {
  return `the limit of ${formatCount(settings[limit])} (${variableOf(limit)})`;
}
