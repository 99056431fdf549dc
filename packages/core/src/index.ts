export { type AssignOptions, assignDemand } from "./demand/assign.js";
export type {
  Assignment,
  LineLoad,
  SectionLoad,
  StationLoad,
  TransferLoad,
  WalkLoad,
} from "./demand/assignment.js";
export type { ClosureKind } from "./demand/closures.js";
export type { Demand, DemandRow, DemandTable } from "./demand/demand.js";
export { type ClosureHarm, type RankOptions, rankClosures } from "./demand/rank.js";
export { AtenError, type ErrorCode, type Problem } from "./errors.js";
export { type ExpandOptions, expand, type Graph } from "./graph.js";
export { type GraphSummary, inspectGraph } from "./inspect.js";
export type { Journey, Leg, PathOptions, RideLeg, WaitLeg, WalkLeg } from "./journey.js";
export { shortestPath } from "./journey.js";
export type { BlockOptions, Matrix, MatrixOptions } from "./matrix/matrix.js";
export { travelTimeBlocks, travelTimeMatrix } from "./matrix/matrix.js";
export type {
  Line,
  MatrixMeasure,
  Measure,
  Network,
  Section,
  Station,
  TransferRule,
  WaitMode,
} from "./model.js";
export { MEASURES, UNREACHABLE, WAIT_MODES } from "./model.js";
export type { Accessibility, AccessibilityOptions } from "./places/accessibility.js";
export { accessibility } from "./places/accessibility.js";
export type { Decay } from "./places/decay.js";
export type { PlaceOptions } from "./places/ends.js";
export type { AccessWalk, Place, Point, Streets } from "./places/place.js";
export type { WalkOptions, Walks } from "./places/walk-options.js";
export { findWalks } from "./places/walks.js";
export { type HeadwayError, headwayError } from "./pooling/headway-error.js";
export { headwayWarning } from "./pooling/rare-service.js";
export type { StoppingPatterns } from "./pooling/stored.js";
export { applyScenario, type ScenarioOptions } from "./scenario/apply.js";
export type {
  Difference,
  DifferenceOptions,
  Impact,
  PairChange,
  RiderImpact,
  StationImpact,
} from "./scenario/impact.js";
export { differenceBlocks, summariseImpact } from "./scenario/impact.js";
export type { Scenario } from "./scenario/scenario.js";
export { type ListedStation, listStations, type StationListOptions } from "./station-list.js";
export { findStation } from "./station-names.js";
export { type LastTrainOptions, type LastTrains, lastTrains } from "./timetable/last-trains.js";
export type { Timetable } from "./timetable/model.js";
export type { TimetableOptions } from "./timetable/question.js";
export { validateNetwork } from "./validate.js";
export { type NetworkWarning, networkWarnings } from "./warnings.js";
