/** `core/options`: the defaults and bounds of options, and the checks of them. */

export { LARGEST_PENALTY } from "../graph.js";
export { DEFAULT_TRANSFER_SECONDS, MAX_SECONDS } from "../model.js";
export { checkChoice, checkWholeNumber, rejectUnknownOptions } from "../options.js";
export {
  isWindowMeasure,
  MOST_TRANSFERS,
  questionOn,
  readQuestion,
  warningsOf,
} from "../timetable/question.js";
export { sizeOfTimetable } from "../timetable/size.js";
