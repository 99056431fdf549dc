export { encodeMatrix } from "./encode.js";
export {
  checkFormat,
  type EncodeOptions,
  FORMATS,
  type Format,
  formatInfo,
  formatOfFile,
} from "./formats.js";
export type { Block, Layer, MatrixSource } from "./source.js";
