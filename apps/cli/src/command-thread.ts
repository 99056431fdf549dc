import { run } from "./run.js";
import { borrowStandardStreams } from "./supervisor/link.js";

borrowStandardStreams();
await run();
