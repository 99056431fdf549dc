import { STATUS_CODES } from "node:http";
import { AtenError, type ErrorCode, type Problem } from "@aten-transit/core";
import {
  describeLimit,
  ServiceError,
  type ServiceErrorCode,
  type Settings,
} from "@aten-transit/jobs";
import type { FastifyError, FastifyReply, FastifyRequest } from "fastify";
import { hasZodFastifySchemaValidationErrors } from "fastify-type-provider-zod";

/** Every `code` that an error can have, and its status. */
export const STATUS_OF = {
  invalid_request: 400,
  invalid_option: 400,
  unreadable_input: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  network_not_found: 404,
  upload_not_found: 404,
  job_not_found: 404,
  no_journey: 404,
  job_not_completed: 409,
  result_lost: 410,
  body_too_large: 413,
  unsupported_media_type: 415,
  range_not_satisfiable: 416,
  invalid_network: 422,
  invalid_scenario: 422,
  unknown_station: 422,
  ambiguous_station: 422,
  limit_exceeded: 422,
  too_many_networks: 422,
  idempotency_key_reused: 422,
  too_many_jobs: 429,
  quota_exceeded: 429,
  too_many_uploads: 429,
  too_many_downloads: 429,
  rate_limited: 429,
  internal_error: 500,
  busy: 503,
  storage_full: 503,
  storage_unavailable: 503,
} as const satisfies Record<ErrorCode | ServiceErrorCode, number> & Record<string, number>;

type ProblemCode = keyof typeof STATUS_OF;

const RETRY_SECONDS = 2;
const RETRY_SECONDS_WHEN_FULL = 30;
const PROBLEMS_LISTED = 1000;

/** A refusal that only makes sense over HTTP. */
export class HttpError extends Error {
  readonly code: ProblemCode;

  constructor(code: ProblemCode, message: string) {
    super(message);
    this.code = code;
  }
}

interface Refusal {
  code: ProblemCode;
  message: string;
  problems?: readonly Problem[];
}

/** Answers any error with an RFC 9457 problem document. */
export function sendProblem(
  error: Error,
  request: FastifyRequest,
  reply: FastifyReply,
  settings: Settings,
): void {
  const { code, message, problems = [] } = explain(error, request, settings);
  const status = STATUS_OF[code];
  // A client that leaves stops its own work, which is no fault of ours.
  if (status === 500 && !reply.raw.destroyed) request.log.error({ err: error }, "request failed");
  if (status === 401) reply.header("www-authenticate", "Bearer");
  if ((status === 429 || status === 503) && !reply.hasHeader("retry-after")) {
    reply.header("retry-after", code === "storage_full" ? RETRY_SECONDS_WHEN_FULL : RETRY_SECONDS);
  }
  const document = {
    type: "about:blank",
    title: STATUS_CODES[status],
    status,
    code,
    detail: message,
    problems: problems.length > 0 ? problems.slice(0, PROBLEMS_LISTED) : undefined,
  };
  reply.status(status).type("application/problem+json").send(JSON.stringify(document));
}

function explain(error: Error, request: FastifyRequest, settings: Settings): Refusal {
  if (error instanceof HttpError || error instanceof ServiceError || error instanceof AtenError) {
    return error;
  }
  if (hasZodFastifySchemaValidationErrors(error)) {
    const problems = error.validation.map(({ instancePath, message = "is not valid" }) => ({
      path: pathOf(instancePath),
      message,
    }));
    const part = error.validationContext === "querystring" ? "query" : error.validationContext;
    const { message } = new AtenError(
      "invalid_option",
      `The request's ${part} is wrong:`,
      problems,
    );
    return { code: "invalid_request", message, problems };
  }
  const { statusCode = 500 } = error as FastifyError;
  if (statusCode === 413) {
    const message = `The body's bytes are over ${describeLimit(settings, "maxBodyBytes")}.`;
    return { code: "body_too_large", message };
  }
  if (statusCode === 415) {
    const message = "Send the body as JSON, with the header Content-Type: application/json.";
    return { code: "unsupported_media_type", message };
  }
  if (statusCode >= 400 && statusCode < 500) {
    return { code: "invalid_request", message: error.message };
  }
  const message = `Something went wrong. The server's log has it under request ${request.id}.`;
  return { code: "internal_error", message };
}

function pathOf(pointer: string): Problem["path"] {
  const keys = pointer.split("/").filter((key) => key !== "");
  return keys.map((key) => (/^\d+$/.test(key) ? Number(key) : key));
}
