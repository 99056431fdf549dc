import { createRequire } from "node:module";

// Both are CommonJS. To `import` them, Node first reads some 200 files for the names that they
// export, which is a third of the time that a worker takes to start.
const require = createRequire(import.meta.url);

export const bullmq: typeof import("bullmq") = require("bullmq");
export const ioredis: typeof import("ioredis") = require("ioredis");
