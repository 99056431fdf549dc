import { getSystemErrorMap } from "node:util";

/** Something that the user can mend, shown without a stack trace. */
export class Failure extends Error {}

/** Flags that do not go together. */
export class UsageError extends Failure {}

/** The operating system's own words for an error, such as "no space left on device". */
export function systemReason(error: unknown): string | undefined {
  const { errno } = (error ?? {}) as NodeJS.ErrnoException;
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}
