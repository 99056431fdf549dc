import { DEFAULT_STORE_BYTES } from "../../refusals.js";

/** Redis's allocator rounds a value up by as much as a quarter. */
export const ALLOCATOR_SLACK = 1.25;
/** For a tile's keys and its BullMQ job; and the same again for a job or an upload. */
export const BOOKKEEPING_BYTES = 4096;
/** The share of `maxmemory` that we fill. The rest is for Redis's buffers. */
const USABLE_SHARE = 0.9;

// `args.room` is a `RoomArguments`. The node that runs a script is called home.

export const ROOM_FUNCTIONS = `
local function memory()
  local info = call("INFO", "memory")
  local function figure(name) return tonumber(info:match("\\n" .. name .. ":(%d+)")) or 0 end
  local capacity = args.room.maxStoreBytes or math.huge
  if figure("maxmemory") > 0 then
    capacity = math.min(capacity, figure("maxmemory") * ${USABLE_SHARE})
  elseif not args.room.maxStoreBytes then
    local half = figure("total_system_memory") / 2
    capacity = math.min(${DEFAULT_STORE_BYTES}, half > 0 and half or math.huge)
  end
  return capacity, figure("used_memory")
end

-- Every node, home first, with what is free on it; and the figures of them all.
local function survey()
  local home = {}
  home.capacity, home.used = memory()
  local nodes, reserved, all = { home, unpack(args.room.away) }, {}, { capacity = 0, used = 0, reserved = 0 }
  local function setAside(node, bytes)
    reserved[node], all.reserved = (reserved[node] or 0) + bytes, all.reserved + bytes
  end
  for _, bytes in ipairs(call("HVALS", key("reserved"))) do setAside("home", bytes) end
  local away = call("HGETALL", key("reservedAway"))
  for at = 1, #away, 2 do setAside(tonumber(away[at]:match("%d+$")), away[at + 1]) end
  for _, node in ipairs(nodes) do
    node.free = node.capacity - node.used - (reserved[node.slot or "home"] or 0)
    all.capacity, all.used = all.capacity + node.capacity, all.used + node.used
  end
  all.capacity = math.min(all.capacity, args.room.maxStoreBytes or math.huge)
  return nodes, all
end

-- The hash and field that hold what is set aside for one of a job's runs, or else for its tiles at home.
local function reservation(job, run)
  if run then return key("reservedAway"), job.id .. ":" .. run.slot end
  return key("reserved"), job.id
end

local function inputBytes(id, ...)
  local bytes = ${BOOKKEEPING_BYTES}
  for _, field in ipairs({ ... }) do bytes = bytes + call("HSTRLEN", key("input", id), field) end
  return bytes
end

-- What a job counts for in its owner's quota. The first release did not record its tiles' bytes.
local function bytesOfJob(job)
  local bytes = inputBytes(job.id, "spec", "network", "prepared", "document")
  if isUnfinished(job) then return bytes + (call("HGET", reservation(job)) or 0) end
  if job.status ~= "completed" or job.tileBytes then return bytes end
  return bytes + (job.storedBytes or job.rows * job.columns * #job.measures * 2)
end

-- Sets what an item counts for, or with no bytes forgets it. An owner with no account is left alone.
local function charge(owner, item, bytes)
  local account = key("account", owner)
  if call("EXISTS", account) == 0 then return end
  bytes = bytes and math.ceil(bytes)
  local change = (bytes or 0) - (call("HGET", account, item) or 0)
  call("HINCRBY", account, "total", string.format("%d", change))
  if bytes then return call("HSET", account, item, bytes) end
  call("HDEL", account, item)
  if call("HLEN", account) == 1 then call("DEL", account) end
end

-- The owner's total. The first release kept no accounts, so a new one starts with what it stored.
local function openAccount(owner)
  if call("HSETNX", key("account", owner), "total", 0) == 1 then
    for _, id in ipairs(call("ZRANGE", key("uploadList", owner, "networks"), 0, -1)) do
      charge(owner, "network:" .. id, call("HSTRLEN", key("upload", owner, "network", id), "network"))
    end
    for _, id in ipairs(call("ZRANGE", key("jobList", owner), 0, -1)) do
      local job = loadJob(id)
      if job then charge(owner, id, bytesOfJob(job)) end
    end
  end
  return tonumber(call("HGET", key("account", owner), "total"))
end

-- Finds room at home for the binary arguments, and for each tile on whichever node has the most.
-- Charges the owner and gives the nodes, each with its count of tiles; or gives nil and a refusal.
local function findRoom(owner, item, tiles, tileRoom)
  local atHome = ${BOOKKEEPING_BYTES}
  for at = 1, #ARGV do atHome = atHome + #ARGV[at] * ${ALLOCATOR_SLACK} end
  local needed = atHome + tiles * tileRoom
  local nodes, all = survey()
  local home = nodes[1]
  if atHome > home.free and tiles == 0 then return nil, { "storage_full", needed, home.free, home.capacity } end

  local usable = home.free < atHome and home.free or atHome
  home.free = home.free - atHome
  for _, node in ipairs(nodes) do
    node.tiles = 0
    if tiles > 0 and home.free >= 0 then usable = usable + math.max(0, node.free - node.free % tileRoom) end
  end
  local free = all.capacity - all.used - all.reserved
  if #nodes > 1 then free = math.min(free, usable + 1) end
  if needed > free then return nil, { "storage_full", needed, free, all.capacity } end

  local quota = args.room.maxKeyBytes or all.capacity * args.room.keyShare
  local held = openAccount(owner)
  if held + needed > quota then return nil, { "over_quota", needed, held, quota } end
  charge(owner, item, needed)

  for _ = 1, tiles do
    local roomiest = home
    for _, node in ipairs(nodes) do if node.free > roomiest.free then roomiest = node end end
    roomiest.free, roomiest.tiles = roomiest.free - tileRoom, roomiest.tiles + 1
  end
  return nodes
end
`;

export const ROOM_SCRIPTS = {
  addUpload: `
    local upload = key("upload", args.owner, args.type, args.id)
    local list = key("uploadList", args.owner, args.list)
    local existing = call("HGET", upload, "record")
    if existing then return { "existing", existing } end
    if call("ZCARD", list) >= args.most then return { "too_many" } end
    local _, refusal = findRoom(args.owner, args.type .. ":" .. args.id, 0, 0)
    if refusal then return refusal end
    call("HSET", upload, "record", args.record, args.type, ARGV[2], "report", ARGV[3])
    append(list, args.id)
    return { "added", args.record }`,

  removeUpload: `
    call("ZREM", key("uploadList", args.owner, args.list), args.id)
    charge(args.owner, args.type .. ":" .. args.id)
    return call("DEL", key("upload", args.owner, args.type, args.id))`,

  // Runs on any node.
  memory: "return { memory() }",

  usage: `
    local _, all = survey()
    return { all.capacity, all.used, all.reserved, call("HLEN", key("reserved")) }`,
};
