export type ServiceErrorCode =
  | "network_not_found"
  | "upload_not_found"
  | "job_not_found"
  | "job_not_completed"
  | "result_lost"
  | "idempotency_key_reused"
  | "too_many_networks"
  | "too_many_jobs"
  | "quota_exceeded"
  | "busy"
  | "storage_full"
  | "storage_unavailable";

/** A request that the service cannot meet as things stand. Its message is fit for the client. */
export class ServiceError extends Error {
  override readonly name = "ServiceError";
  readonly code: ServiceErrorCode;

  constructor(code: ServiceErrorCode, message: string, options?: ErrorOptions) {
    super(message, options);
    this.code = code;
  }
}
