export const JOB_SCRIPTS = {
  createJob: `
    local job = args.job
    local repeated = call("HGET", key("jobs"), job.id)
    if repeated then return { "added", repeated } end
    local idempotencyKey = job.idempotency and job.idempotency.key
    local earlier = idempotencyKey and currentJob(call("HGET", key("idempotency"), idempotencyKey))
    if earlier then return { "existing", cjson.encode(earlier) } end
    if call("SCARD", key("unfinished", job.owner)) >= args.maxJobs then return { "too_many" } end
    job.status, job.rowsDone, job.createdAt = "queued", 0, now
    job.deadline = now + args.timeoutMs
    job.expiresAt = job.deadline + job.ttlMs
    local nodes, refusal = findRoom(job.owner, job.id, tileCount(job), args.tileRoom)
    if refusal then return refusal end

    local placed = 0
    for _, node in ipairs(nodes) do
      local run = node.slot and { slot = node.slot, tag = node.tag, start = placed }
      if run and node.tiles > 0 then
        placed = placed + node.tiles
        run["end"] = placed
        job.away = job.away or {}
        table.insert(job.away, run)
      end
      local hash, field = reservation(job, run)
      if not run or node.tiles > 0 then call("HSET", hash, field, node.tiles * args.tileRoom) end
    end
    call("HSET", key("input", job.id), "spec", ARGV[2], "network", ARGV[3])
    if ARGV[4] then call("HSET", key("input", job.id), "prepared", ARGV[4]) end
    call("PEXPIREAT", key("input", job.id), job.expiresAt)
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

  // Follows the tile's SET. Gives when that key should expire, and the job if the tile is new.
  commitTile: `
    local job = loadJob(args.id)
    local isWanted = job and (isUnfinished(job) or (job.status == "completed" and not job.tileBytes))
    if not isWanted then return { 1, false } end
    local input = key("input", job.id)
    local isNew = isUnfinished(job) and call("EXISTS", input) == 1
      and call("HSETNX", input, "tile:" .. args.tile, 1) == 1
    if not isNew then return { job.expiresAt, false } end
    job.rowsDone, job.storedBytes = job.rowsDone + args.rows, (job.storedBytes or 0) + args.bytes
    local hash, field = reservation(job, args.run)
    call("HSET", hash, field, math.max(0, (call("HGET", hash, field) or 0) - args.tileRoom))
    return { job.expiresAt, saveJob(job) }`,

  // Undoes that, for a tile whose bytes have gone.
  forgetTile: `
    local job = loadJob(args.id)
    if not job or not isUnfinished(job) then return nil end
    if call("HDEL", key("input", job.id), "tile:" .. args.tile) == 0 then return nil end
    job.rowsDone = job.rowsDone - args.rows
    local hash, field = reservation(job, args.run)
    call("HINCRBY", hash, field, args.tileRoom)
    saveJob(job)`,

  // These two run on any node.
  tileSizes: `
    local sizes = {}
    for tile = args.start, args.stop - 1 do
      sizes[#sizes + 1] = call("STRLEN", key("tile", args.id, tile))
    end
    return sizes`,

  expireTiles: `
    for tile = args.start, args.stop - 1 do
      call("PEXPIREAT", key("tile", args.id, tile), args.keepUntil)
    end`,

  // Its first write frees memory, so Redis runs it even when it is full.
  endJob: `
    local job = loadJob(args.id)
    local isLoss = args.failure and args.failure.code == "data_lost"
    if not job or not (isUnfinished(job) or (job.status == "completed" and isLoss)) then
      return nil
    end
    call("HDEL", key("reserved"), job.id)
    for _, run in ipairs(job.away or {}) do call("HDEL", reservation(job, run)) end
    leaveLane(laneOf(job), job.id)
    call("SREM", key("unfinished", job.owner), job.id)
    job.status, job.failure, job.expiresAt = args.status, args.failure, now + job.ttlMs
    -- An expiry in the past deletes a key.
    local keepUntil = job.status == "completed" and job.expiresAt or 1
    local input = key("input", job.id)
    for tile = 0, tileCount(job) - 1 do
      call("PEXPIREAT", key("tile", job.id, tile), ARGV[2] and 1 or keepUntil)
      call("HDEL", input, "tile:" .. tile, "failed:" .. tile)
    end
    call("HDEL", input, "network", "prepared", "requeued", "failed:all")
    if ARGV[2] then call("HSET", input, "document", ARGV[2]) end
    call("PEXPIREAT", input, keepUntil)
    charge(job.owner, job.id, bytesOfJob(job))
    call("ZADD", key("due"), now, job.id)
    return saveJob(job)`,

  removeJob: `
    local job = loadJob(args.id)
    if not job or isUnfinished(job) then return nil end
    call("UNLINK", key("input", job.id))
    for tile = 0, tileCount(job) - 1 do call("DEL", key("tile", job.id, tile)) end
    call("HDEL", key("jobs"), job.id)
    charge(job.owner, job.id)
    call("ZREM", listOf(job), job.id)
    local idempotencyKey = job.idempotency and job.idempotency.key
    if idempotencyKey and call("HGET", key("idempotency"), idempotencyKey) == job.id then
      call("HDEL", key("idempotency"), idempotencyKey)
    end
    call("ZADD", key("due"), now, job.id)
    return cjson.encode(job)`,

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

  // Adds to one of a job's own counts. Nil if its input has gone, and with it any hope for the job.
  tally: `
    if call("HEXISTS", key("input", args.id), "network") == 0 then return nil end
    return call("HINCRBY", key("input", args.id), args.field, args.amount)`,

  count: `
    for name, amount in pairs(args) do call("HINCRBYFLOAT", key("counts"), name, amount) end`,
};
