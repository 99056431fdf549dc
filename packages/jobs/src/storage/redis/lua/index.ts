import { JOB_SCRIPTS } from "./jobs.js";
import { PRELUDE } from "./prelude.js";
import { ROOM_FUNCTIONS, ROOM_SCRIPTS } from "./room.js";
import { TURN_FUNCTIONS, TURN_SCRIPTS } from "./turns.js";

// Each change of state is one Lua script, so that a crash at any moment leaves a whole state, and
// so that every process goes by Redis's clock. A script gets a key root as its one key, which
// routes it on a cluster, and its arguments as JSON, followed by any binary ones. ioredis sends a
// script again if its connection breaks, so each must be safe to repeat.

const BODIES = { ...JOB_SCRIPTS, ...ROOM_SCRIPTS, ...TURN_SCRIPTS };

export type ScriptName = keyof typeof BODIES;
export const SCRIPT_NAMES = Object.keys(BODIES) as ScriptName[];

export function luaOf(name: ScriptName): string {
  return PRELUDE + ROOM_FUNCTIONS + TURN_FUNCTIONS + BODIES[name];
}
