import { KEYS } from "../keys.js";

/** A job that is not yet over is looked at this often, and at its deadline. */
const RECHECK_MS = 5000;

const keyPatterns = Object.entries(KEYS).map(([name, pattern]) => `${name} = "${pattern}"`);

export const PRELUDE = `
local call, args = redis.call, cjson.decode(ARGV[1])
local patterns = { ${keyPatterns.join(", ")} }
local function key(name, ...) return KEYS[1] .. string.format(patterns[name], ...) end

local clock = call("TIME")
local now = clock[1] * 1000 + math.floor(clock[2] / 1000)

local function isUnfinished(job) return job.status == "queued" or job.status == "running" end
local function tileCount(job) return math.ceil(job.rows / job.rowsPerTile) end

local function listOf(job)
  return job.kind and key("kindList", job.owner, job.kind) or key("jobList", job.owner)
end

local function loadJob(id)
  local json = id and call("HGET", key("jobs"), id)
  return json and cjson.decode(json)
end

local function currentJob(id)
  local job = loadJob(id)
  return job and (isUnfinished(job) or job.expiresAt > now) and job
end

local function saveJob(job)
  local json = cjson.encode(job)
  call("HSET", key("jobs"), job.id, json)
  return json
end

local function nextCheck(job)
  local routine = now + ${RECHECK_MS}
  local hasTimeLeft = job and isUnfinished(job) and job.deadline > now
  return hasTimeLeft and math.min(routine, job.deadline) or routine
end

-- Scores only grow, so that a score can serve as a page's cursor.
local function append(list, id)
  local newest = tonumber(call("ZREVRANGE", list, 0, 0, "WITHSCORES")[2]) or 0
  call("ZADD", list, math.max(now, newest + 1), id)
end
`;
