/** The tags that decide whether a way may be walked. One-way rules bind only vehicles. */
export const WALK_TAGS = ["highway", "foot", "access"];

const OPEN_BY_DEFAULT = new Set(
  `trunk trunk_link primary primary_link secondary secondary_link tertiary tertiary_link
  unclassified residential living_street service road track pedestrian footway path steps
  corridor platform elevator crossing cycleway bridleway`.split(/\s+/),
);

/** These are not there, whatever their other tags promise. */
const UNBUILT = new Set(["construction", "proposed", "planned", "abandoned", "razed", "no"]);

const ALLOWED = /^(yes|designated|official|permissive|destination|customers|public)$/;
const BARRED = /^(no|private|use_sidepath|military|permit|restricted|emergency)$/;

/** `foot` has the last word, then `access`, then the kind of highway. */
export function isWalkable({ highway, foot = "", access = "" }: Record<string, string>): boolean {
  if (highway === undefined || UNBUILT.has(highway)) return false;
  if (ALLOWED.test(foot)) return true;
  if (BARRED.test(foot) || BARRED.test(access)) return false;
  // A motorway is closed to walkers even where it is open to everyone else.
  return OPEN_BY_DEFAULT.has(highway);
}
