export { ServiceError, type ServiceErrorCode } from "./errors.js";
export { DEMAND_UPLOADS } from "./kinds/demand.js";
export type { DocumentOf, KindName } from "./kinds/index.js";
export type { UploadType } from "./kinds/upload-types.js";
export type { JobRequest, Jobs } from "./service/jobs.js";
export type { Result } from "./service/queries.js";
export { openService, type Service } from "./service/service.js";
export type { Uploads } from "./service/uploads.js";
export { describeLimit } from "./settings/limits.js";
export { createLogger, type Logger } from "./settings/logger.js";
export { readSettings, type Settings } from "./settings/settings.js";
export type { Page, PageRequest, Usage } from "./storage/backend.js";
export {
  FAILURE_CODES,
  JOB_STATUSES,
  type Job,
  type UploadRecord,
} from "./storage/records.js";
export { type Histogram, readTotals } from "./tiles/statistics.js";
