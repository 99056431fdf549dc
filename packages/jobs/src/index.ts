export type { Page, PageRequest, Usage } from "./backend.js";
export { ServiceError, type ServiceErrorCode } from "./errors.js";
export { createLogger, type Logger } from "./logger.js";
export { FAILURE_CODES, JOB_STATUSES, type Job, type NetworkRecord } from "./records.js";
export type { Result } from "./service/queries.js";
export { openService, type Service } from "./service/service.js";
export { readSettings, type Settings } from "./settings.js";
export { type Histogram, readTotals } from "./statistics.js";
export { describeLimit } from "./variables.js";
