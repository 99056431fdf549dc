/** Kept for programs that import `core/internal`. Our own packages import the parts by name. */

export * from "./shared/blocks.js";
export * from "./shared/engine.js";
export * from "./shared/options.js";
export * from "./shared/text.js";
