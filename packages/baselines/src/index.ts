export { drawCharts } from "./charts/charts.js";
export type { WrongPair } from "./experiments/accuracy.js";
export {
  type CompareOptions,
  type Comparison,
  compareMethods,
  type MethodReport,
} from "./experiments/compare.js";
export { type Answer, createMethod, METHODS, type Method, type MethodName } from "./method.js";
