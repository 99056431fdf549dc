/** `core/blocks`: for code that cuts a result into blocks of rows, or puts one together. */

export { ROWS_PER_SWEEP } from "../matrix/fill.js";
export { borrowMatrix } from "../matrix/matrix.js";
export { ImpactTally, NO_CHANGE_DEFINED } from "../scenario/impact.js";
export { blockScale } from "../timetable/fill.js";
