import { MOST_TILES_OF_SMALL_JOB, SAVED_SECONDS } from "../../../tiles/turns.js";
import { QUEUE_NAME, QUEUE_PREFIX } from "../keys.js";

// The rule of tiles/turns.ts, kept in Redis for all the workers. Every tile waits in BullMQ at the
// priority of its number, and a worker that ends one moves the tile whose turn it is to the front.
// So if all of this is lost, every tile still runs.

export const TURN_FUNCTIONS = `
-- The job's lane, and its owner's other one.
local function laneOf(job)
  local small, large = job.owner .. ":small", job.owner .. ":large"
  if tileCount(job) <= ${MOST_TILES_OF_SMALL_JOB} then return small, large end
  return large, small
end

-- A lane keeps what it has overspent, but saves up little or nothing while it is idle.
local function spentBy(lane)
  local least = call("ZRANGE", key("lanes"), 0, 0, "WITHSCORES")[2] or 0
  local saved = lane:match(":small$") and ${SAVED_SECONDS} or 0
  local own = call("ZSCORE", key("lanes"), lane) or call("HGET", key("spent"), lane)
  return math.max(least - saved, own or -saved)
end

local function leaveLane(lane, id)
  call("HDEL", key("nextTile"), id)
  call("ZREM", key("lane", lane), id)
  if call("EXISTS", key("lane", lane)) == 0 then call("ZREM", key("lanes"), lane) end
  if call("EXISTS", key("lanes")) == 0 then call("DEL", key("spent")) end
end
`;

export const TURN_SCRIPTS = {
  // Repeated by the sweeper, which makes the job's tiles be looked through again from the first.
  joinLane: `
    local job = loadJob(args.id)
    if not job or not isUnfinished(job) then return nil end
    local lane = laneOf(job)
    call("HDEL", key("nextTile"), job.id)
    if not call("ZSCORE", key("lane", lane), job.id) then append(key("lane", lane), job.id) end
    call("ZADD", key("lanes"), "NX", spentBy(lane), lane)`,

  // Charges for a tile that has ended, and gives the BullMQ id of the next, if there is a choice.
  takeTurn: `
    local ended = loadJob(args.id)
    if ended and call("EXISTS", key("lanes")) == 1 then
      local lane, other = laneOf(ended)
      local spent = spentBy(lane) + args.seconds * (call("ZSCORE", key("lanes"), other) and 2 or 1)
      call("HSET", key("spent"), lane, spent)
      call("ZADD", key("lanes"), "XX", spent, lane)
    end

    local waiting = KEYS[1] .. "${QUEUE_PREFIX}:${QUEUE_NAME}:prioritized"
    for _ = 1, 100 do
      local lane = call("ZRANGE", key("lanes"), 0, 0)[1]
      if not lane then return nil end
      -- A job that waits alone needs no help, and must not get ahead of one that is about to come.
      if call("ZCARD", key("lanes")) == 1 and call("ZCARD", key("lane", lane)) == 1 then return nil end
      local id = call("ZRANGE", key("lane", lane), 0, 0)[1] or ""
      local job = loadJob(id)
      local tiles = job and isUnfinished(job) and tileCount(job) or 0
      local tile = tonumber(call("HGET", key("nextTile"), id)) or 0
      local function step() return tiles == 1 and id or id .. "-" .. tile end
      while tile < tiles and not call("ZSCORE", waiting, step()) do tile = tile + 1 end
      if tile + 1 < tiles then
        call("HSET", key("nextTile"), id, tile + 1)
        append(key("lane", lane), id)
      else
        leaveLane(lane, id)
      end
      if tile < tiles then return step() end
    end`,
};
