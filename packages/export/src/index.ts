export { assignmentFiles, rankingCsv } from "./demand.js";
export { encodeMatrix } from "./encode.js";
export {
  checkFormat,
  type EncodeOptions,
  FORMATS,
  type Format,
  formatInfo,
  formatOfFile,
} from "./formats.js";
export {
  ACCESSIBILITY_FORMATS,
  type AccessibilityFileOptions,
  type AccessibilityFormat,
  encodeAccessibility,
} from "./places/accessibility.js";
export { encodeTravelTimeMap, type MapOptions } from "./places/travel-time-map.js";
export type { Block, Layer, MatrixSource } from "./source.js";
