import { DEFAULT_STORE_BYTES } from "../refusals.js";
import { KEYS } from "./keys.js";

// Each change of state is one Lua script, so that a crash at any moment leaves a whole state, and
// so that every process goes by Redis's clock. A script gets the key root as its one key, which
// routes it on a cluster, and its arguments as JSON, followed by any binary ones.

/** Redis's allocator rounds a large value up by as much as a quarter. */
const ALLOCATOR_SLACK = 1.25;
/** For a tile's keys and its BullMQ job; and the same again for the job itself. */
const BOOKKEEPING_BYTES = 4096;
/** The share of `maxmemory` that we fill. The rest is for Redis's buffers. */
const USABLE_SHARE = 0.9;
/** A job that is not yet over is looked at this often, and at its deadline. */
const RECHECK_MS = 5000;

const keyPatterns = Object.entries(KEYS).map(([name, pattern]) => `${name} = "${pattern}"`);

const PRELUDE = `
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

local function reserve(job)
  local rows = job.rows - job.rowsDone
  local cells = rows * job.columns * #job.measures
  local tiles = math.ceil(rows / job.rowsPerTile)
  return math.ceil((job.tileBytes and tiles * job.tileBytes or cells * 4) * ${ALLOCATOR_SLACK}) + tiles * ${BOOKKEEPING_BYTES}
end

-- Scores only grow, so that a score can serve as a page's cursor.
local function append(list, id)
  local newest = tonumber(call("ZREVRANGE", list, 0, 0, "WITHSCORES")[2]) or 0
  call("ZADD", list, math.max(now, newest + 1), id)
end

local function memory()
  local info = call("INFO", "memory")
  local function figure(name) return tonumber(info:match("\\n" .. name .. ":(%d+)")) or 0 end
  local capacity = args.maxStoreBytes or math.huge
  if figure("maxmemory") > 0 then
    capacity = math.min(capacity, figure("maxmemory") * ${USABLE_SHARE})
  elseif not args.maxStoreBytes then
    local half = figure("total_system_memory") / 2
    capacity = math.min(${DEFAULT_STORE_BYTES}, half > 0 and half or math.huge)
  end
  local reserved = 0
  for _, bytes in ipairs(call("HVALS", key("reserved"))) do reserved = reserved + bytes end
  return capacity, figure("used_memory"), reserved
end

-- Nil if the binary arguments fit, with laterBytes to spare.
local function refusalOfRoom(laterBytes)
  local needed = laterBytes + ${BOOKKEEPING_BYTES} + (#ARGV[2] + #ARGV[3] + #(ARGV[4] or "")) * ${ALLOCATOR_SLACK}
  local capacity, used, reserved = memory()
  local free = capacity - used - reserved
  if needed > free then return { "storage_full", needed, free, capacity } end
end
`;

const BODIES = {
  addUpload: `
    local upload = key("upload", args.owner, args.type, args.id)
    local list = key("uploadList", args.owner, args.list)
    local existing = call("HGET", upload, "record")
    if existing then return { "existing", existing } end
    if call("ZCARD", list) >= args.most then return { "too_many" } end
    local refusal = refusalOfRoom(#args.record)
    if refusal then return refusal end
    call("HSET", upload, "record", args.record, args.type, ARGV[2], "report", ARGV[3])
    append(list, args.id)
    return { "added", args.record }`,

  removeUpload: `
    call("ZREM", key("uploadList", args.owner, args.list), args.id)
    return call("DEL", key("upload", args.owner, args.type, args.id))`,

  createJob: `
    local job = args.job
    local idempotencyKey = job.idempotency and job.idempotency.key
    local earlier = idempotencyKey and currentJob(call("HGET", key("idempotency"), idempotencyKey))
    if earlier then return { "existing", cjson.encode(earlier) } end
    if call("SCARD", key("unfinished", job.owner)) >= args.maxJobs then return { "too_many" } end
    job.status, job.rowsDone, job.createdAt = "queued", 0, now
    job.deadline = now + args.timeoutMs
    job.expiresAt = job.deadline + job.ttlMs
    local refusal = refusalOfRoom(reserve(job))
    if refusal then return refusal end

    call("HSET", key("input", job.id), "spec", ARGV[2], "network", ARGV[3])
    if ARGV[4] then call("HSET", key("input", job.id), "prepared", ARGV[4]) end
    call("PEXPIREAT", key("input", job.id), job.expiresAt)
    call("HSET", key("reserved"), job.id, reserve(job))
    call("SADD", key("unfinished", job.owner), job.id)
    call("ZADD", key("due"), nextCheck(job), job.id)
    append(listOf(job), job.id)
    if idempotencyKey then call("HSET", key("idempotency"), idempotencyKey, job.id) end
    return { "added", saveJob(job) }`,

  getJobs: `
    local found = {}
    local ids = args.ids or { call("HGET", key("idempotency"), args.idempotencyKey) }
    for _, id in ipairs(ids) do
      local job = currentJob(id)
      if job then found[#found + 1] = cjson.encode(job) end
    end
    return found`,

  startJob: `
    local job = loadJob(args.id)
    if not job or not isUnfinished(job) then return nil end
    if job.status == "running" then return cjson.encode(job) end
    job.status = "running"
    return saveJob(job)`,

  // Follows the tile's SET in one transaction: passing megabytes through Lua would copy them twice.
  commitTile: `
    local job, tile = loadJob(args.id), key("tile", args.id, args.tile)
    if not job or job.status == "failed" or job.status == "cancelled" or (job.tileBytes and not isUnfinished(job)) then
      call("UNLINK", tile)
      return 0
    end
    call("PEXPIREAT", tile, job.expiresAt)
    local input = key("input", job.id)
    if not isUnfinished(job) or call("EXISTS", input) == 0 then return 0 end
    if call("HSETNX", input, "tile:" .. args.tile, 1) == 0 then return 0 end
    job.rowsDone = job.rowsDone + args.rows
    call("HSET", key("reserved"), job.id, reserve(job))
    saveJob(job)
    return 1`,

  tileSizes: `
    local sizes = {}
    for tile = 0, args.tiles - 1 do sizes[tile + 1] = call("STRLEN", key("tile", args.id, tile)) end
    return sizes`,

  // Its first write frees memory, so Redis runs it even when it is full.
  endJob: `
    local job = loadJob(args.id)
    local isLoss = args.failure and args.failure.code == "data_lost"
    if not job or not (isUnfinished(job) or (job.status == "completed" and isLoss)) then
      return nil
    end
    call("HDEL", key("reserved"), job.id)
    call("SREM", key("unfinished", job.owner), job.id)
    job.status, job.failure, job.expiresAt = args.status, args.failure, now + job.ttlMs
    -- An expiry in the past deletes a key.
    local keepUntil = job.status == "completed" and job.expiresAt or 1
    local input = key("input", job.id)
    for tile = 0, tileCount(job) - 1 do
      call("PEXPIREAT", key("tile", job.id, tile), ARGV[2] and 1 or keepUntil)
      call("HDEL", input, "tile:" .. tile)
    end
    call("HDEL", input, "network", "prepared", "requeued")
    if ARGV[2] then call("HSET", input, "document", ARGV[2]) end
    call("PEXPIREAT", input, keepUntil)
    call("ZADD", key("due"), now, job.id)
    return saveJob(job)`,

  removeJob: `
    local job = loadJob(args.id)
    if not job or isUnfinished(job) then return nil end
    call("UNLINK", key("input", job.id))
    for tile = 0, tileCount(job) - 1 do call("DEL", key("tile", job.id, tile)) end
    call("HDEL", key("jobs"), job.id)
    call("ZREM", listOf(job), job.id)
    local idempotencyKey = job.idempotency and job.idempotency.key
    if idempotencyKey and call("HGET", key("idempotency"), idempotencyKey) == job.id then
      call("HDEL", key("idempotency"), idempotencyKey)
    end
    call("ZADD", key("due"), now, job.id)`,

  // Putting each job off as it is claimed shares the sweeping among the processes.
  claimDue: `
    local claimed = {}
    for _, id in ipairs(call("ZRANGEBYSCORE", key("due"), 0, now, "LIMIT", 0, args.limit)) do
      local json = call("HGET", key("jobs"), id)
      call("ZREM", key("due"), id)
      call("ZADD", key("due"), nextCheck(json and cjson.decode(json)), id)
      claimed[#claimed + 1] = { id, json }
    end
    return { now, claimed }`,

  // For a job whose flow has gone: nothing is left to do until it expires, if it is still there.
  retireJob: `
    local job = loadJob(args.id)
    if job and isUnfinished(job) then return nil end
    call("ZREM", key("due"), args.id)
    if job then call("ZADD", key("due"), job.expiresAt, job.id) end`,

  // Nil if the input has gone, and with it any hope for the job.
  countRequeue: `
    if call("EXISTS", key("input", args.id)) == 0 then return nil end
    return call("HINCRBY", key("input", args.id), "requeued", 1)`,

  count: `
    for name, amount in pairs(args) do call("HINCRBYFLOAT", key("counts"), name, amount) end`,

  usage: `
    local capacity, used, reserved = memory()
    return { capacity, used, reserved, call("HLEN", key("reserved")) }`,
};

export type ScriptName = keyof typeof BODIES;
export const SCRIPT_NAMES = Object.keys(BODIES) as ScriptName[];

export function luaOf(name: ScriptName): string {
  return PRELUDE + BODIES[name];
}
