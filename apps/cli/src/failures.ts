import { getSystemErrorMap } from "node:util";
import type { ApiError } from "@aten-transit/client";

/** Something that the user can mend, shown without a stack trace. */
export class Failure extends Error {}

/** Flags that do not go together. */
export class UsageError extends Failure {}

/** The operating system's own words for an error, such as "no space left on device". */
export function systemReason(error: unknown): string | undefined {
  const { errno } = (error ?? {}) as NodeJS.ErrnoException;
  return errno === undefined ? undefined : getSystemErrorMap().get(errno)?.[1];
}

/** What went wrong with `--server`, with what only Node or this command can add. */
export function describeApiError({ code, status, message, cause }: ApiError): string {
  if (status === 401) return `The server answered 401: ${message} Put the key in ATEN_API_KEY.`;
  if (code === "unexpected_answer") return message;
  if (status !== undefined) return `The server answered ${status}: ${message}`;
  if (!(cause instanceof Error)) return message;
  // `fetch` wraps the system's error, or one for each of the host's addresses.
  const inner = cause.cause ?? cause;
  const [first] = inner instanceof AggregateError ? inner.errors : [inner];
  return `${message.replace(/\.$/, "")}: ${systemReason(first) ?? (first as Error).message}.`;
}
