import { expose } from "comlink";
import { Engine } from "./engine.js";

const CLASSES = { Engine };

/** What `startWorker` can run. */
export type WorkerClasses = typeof CLASSES;

expose(CLASSES);
