export { AtenError, type ErrorCode, type Problem } from "./errors.js";
export type { Line, Measure, Network, Section, Station, TransferRule, WaitMode } from "./model.js";
export { MEASURES, UNREACHABLE, WAIT_MODES } from "./model.js";
export type { Scenario } from "./scenario/scenario.js";
export { findStation } from "./station-names.js";
export { validateNetwork } from "./validate.js";
export { type NetworkWarning, networkWarnings } from "./warnings.js";
