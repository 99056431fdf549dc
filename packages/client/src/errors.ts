import type { Problem } from "@aten-transit/core";

/** A request that the server refused or did not answer, or a job that did not complete. */
export class ApiError extends Error {
  override readonly name = "ApiError";
  /**
   * The server's error code, or a failed job's `errorCode`. The client adds `job_cancelled`,
   * `unreachable` (no answer), `broken_off` (part of one) and `unexpected_answer` (not aten's).
   */
  readonly code: string;
  /** The HTTP status, if a refusal came. */
  readonly status: number | undefined;
  /** Each fault in the input, and where it is. */
  readonly problems: readonly Problem[];

  constructor(
    code: string,
    message: string,
    details: { status?: number; problems?: readonly Problem[]; cause?: unknown } = {},
  ) {
    super(message, details);
    this.code = code;
    this.status = details.status;
    this.problems = details.problems ?? [];
  }
}

/** Reads a problem document. A proxy's refusal has none. */
export async function refusalOf(response: Response): Promise<ApiError> {
  const { status } = response;
  const { code, detail, problems } = (await response.json().catch(() => null)) ?? {};
  return typeof code === "string" && typeof detail === "string"
    ? new ApiError(code, detail, { status, problems })
    : new ApiError("unexpected_answer", `The server could not answer (HTTP status ${status}).`, {
        status,
      });
}
