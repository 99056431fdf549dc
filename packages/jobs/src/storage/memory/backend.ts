import type { Logger } from "../../settings/logger.js";
import type { Settings } from "../../settings/settings.js";
import { Lifecycle } from "../../tiles/lifecycle.js";
import type { Backend, UploadStore } from "../backend.js";
import { isUnfinished, type UploadRecord } from "../records.js";
import { hasExpired, MemoryJobs } from "./jobs.js";
import { Room } from "./room.js";
import { Scheduler } from "./scheduler.js";
import { MemoryUploads } from "./uploads.js";

const SWEEP_MS = 1000;

/** Keeps everything in this process, and computes tiles on its own threads. */
export function openMemoryBackend(settings: Settings, log: Logger): Backend {
  const room = new Room(settings);
  const uploads = new Map<string, UploadStore>();
  const jobs = new MemoryJobs(room, settings);
  const scheduler = new Scheduler(jobs, settings.threads, log);
  jobs.onCreate = (job) => scheduler.add(job);

  const lifecycle = new Lifecycle(jobs, log);
  const sweeper = setInterval(async () => {
    const overdue = jobs.filter((job) => isUnfinished(job) && job.deadline <= Date.now());
    for (const { id } of overdue) await lifecycle.timeOut(id);
    for (const { id } of jobs.filter(hasExpired)) await jobs.remove(id);
  }, SWEEP_MS).unref();

  return {
    mode: "embedded",
    uploads<Entry extends UploadRecord>(type: string) {
      if (!uploads.has(type)) uploads.set(type, new MemoryUploads(type, room, settings));
      return uploads.get(type) as UploadStore<Entry>;
    },
    jobs,
    ping: async () => {},
    usage: async () => ({
      unfinishedJobs: jobs.filter(isUnfinished).length,
      waitingTiles: scheduler.waitingTiles,
      activeTiles: scheduler.activeTiles,
      usedBytes: room.used,
      reservedBytes: room.reserved,
      capacityBytes: room.capacity,
      counts: jobs.counts,
    }),
    close: () => {
      clearInterval(sweeper);
      return scheduler.close();
    },
  };
}
