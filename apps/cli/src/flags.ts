// Flags that several commands take. Each group comes with the type of its parsed values.

export * from "./flags/computing.js";
export * from "./flags/demand.js";
export * from "./flags/file.js";
export * from "./flags/journey.js";
export * from "./flags/pairs.js";
export * from "./flags/parsers.js";
export * from "./flags/places.js";
export * from "./flags/read.js";
export * from "./flags/scenario.js";
export * from "./flags/timetable.js";
