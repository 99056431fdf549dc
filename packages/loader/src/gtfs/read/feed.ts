import { posix } from "node:path";
import { AtenError } from "@aten-transit/core";
import { claimName, groupBy } from "../../collections.js";
import type { FileEntry, FileSet } from "../../files/index.js";
import type { Notes } from "../notes.js";
import type { Settings } from "../settings.js";

/** The files of one feed, and what reading them needs. */
export interface Feed {
  /** Names the feed in messages. */
  label: string;
  /** Short and unique: it tells apart the ids that several feeds use. */
  name: string;
  /** By file name, in lower case. */
  files: Map<string, FileEntry>;
  settings: Settings;
  notes: Notes;
}

const REQUIRED = ["stops.txt", "routes.txt", "trips.txt", "stop_times.txt"];
const CALENDARS = ["calendar.txt", "calendar_dates.txt"];

/** Whether a zip or folder holds a GTFS feed, whole or not, at any depth. */
export function isGtfs(fileSet: FileSet): boolean {
  return feedFolders(fileSet).length > 0;
}

/** One feed for each folder that holds one. */
export function findFeeds(fileSets: FileSet[], settings: Settings, notes: Notes): Feed[] {
  const names = new Set<string>();
  return fileSets.flatMap((fileSet) => {
    const folders = feedFolders(fileSet);
    if (folders.length === 0) throw notWhole(fileSet.label, REQUIRED);
    return folders.map(([folder, files]) => {
      const label = folder === "." ? fileSet.label : posix.join(fileSet.label, folder);
      const missing = REQUIRED.filter((name) => !files.has(name));
      if (!CALENDARS.some((name) => files.has(name))) missing.push(CALENDARS.join(" or "));
      if (missing.length > 0) throw notWhole(label, missing);
      const stem = posix.basename(label.replaceAll("\\", "/")).replace(/\.zip$/i, "");
      return { label, name: claimName(names, stem), files, settings, notes };
    });
  });
}

function feedFolders({ files }: FileSet): [string, Map<string, FileEntry>][] {
  const telltales = [...REQUIRED, ...CALENDARS, "agency.txt"];
  return [...groupBy(files, ({ path }) => posix.dirname(path))].flatMap(([folder, entries]) => {
    const byName = new Map(entries.map((file) => [posix.basename(file.path).toLowerCase(), file]));
    // A stops.txt or routes.txt by itself may be somebody's table.
    const isFeed =
      byName.has("stop_times.txt") || telltales.filter((name) => byName.has(name)).length > 1;
    return isFeed ? [[folder, byName]] : [];
  });
}

function notWhole(label: string, missing: string[]): AtenError {
  const message = `${label} is not a whole GTFS feed: it has no ${missing.join(", no ")}.`;
  return new AtenError("unreadable_input", message);
}
