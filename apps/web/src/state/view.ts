import { type ClosureKind, WAIT_MODES, type WaitMode } from "@aten-transit/core";
import { batch, type Signal, signal } from "@preact/signals";
import { readSection } from "./closed-sections.js";

export const TABS = ["times", "zones", "demand", "closures", "matrix", "network"] as const;
export type Tab = (typeof TABS)[number];

/** All that the URL holds, under these names. */
interface View {
  network: string | undefined;
  tab: Tab;
  from: string | undefined;
  to: string | undefined;
  wait: WaitMode;
  /** A clock time or a window, which turns questions to the timetable. */
  depart: string | undefined;
  arrive: string | undefined;
  /** The deadline of last trains. */
  by: string | undefined;
  closeStation: string[];
  closeLine: string[];
  closeSection: string[];
  /** What the closures' ranking closes, and whether it leaves the demand aside. */
  rank: ClosureKind | undefined;
  byPairs: boolean;
  /** The ids of uploads. */
  zones: string | undefined;
  streets: string | undefined;
  demand: string | undefined;
  /** Where the zones' travel times start. Without one, they show accessibility. */
  origin: string | undefined;
  opportunity: string | undefined;
  /** In minutes. */
  within: string | undefined;
  /** Whether the zones show what the closures take away. */
  loss: boolean;
  /** How the demand names its ends: by `CODE=station`, or as zones. */
  code: string[];
  betweenZones: boolean;
  job: string | undefined;
  /** The map's centre and zoom, once the user has moved it. */
  at: string | undefined;
}

const RANKS = ["stations", "sections", "lines"] as const;
const BLANK = parse("");
const NAMES = Object.keys(BLANK) as (keyof View)[];

const signals = Object.fromEntries(
  Object.entries(parse(location.search)).map(([name, value]) => [name, signal<unknown>(value)]),
) as Record<keyof View, Signal<unknown>>;

/** A signal for each part, so that a change of one recomputes only what depends on it. */
export const view = signals as { [Name in keyof View]: { readonly value: View[Name] } };

/** Changes the view and the URL. With `replace`, the Back button skips the change. */
export function navigate(changes: Partial<View>, { replace = false } = {}): void {
  show(changes);
  const query = new URLSearchParams();
  for (const name of NAMES) {
    const value = signals[name].peek();
    if (value !== BLANK[name]) for (const item of [value].flat()) query.append(name, String(item));
  }
  const url = new URL(`?${query}`, location.href);
  if (url.href === location.href) return;
  if (replace) history.replaceState(null, "", url);
  else history.pushState(null, "", url);
}

/** Stations, lines and jobs belong to one network, so they are left behind. */
export function openNetwork(network: string | undefined, tab: Tab): void {
  navigate({ ...BLANK, wait: view.wait.value, network, tab });
}

export const NO_CLOSURES = { closeStation: [], closeLine: [], closeSection: [] };

export function toggleClosure(kind: keyof typeof NO_CLOSURES, name: string): void {
  const closed = view[kind].value;
  const others = closed.filter((other) => other !== name);
  navigate({ [kind]: others.length < closed.length ? others : [...closed, name] });
}

addEventListener("popstate", () => show(parse(location.search)));

function show(changes: Partial<View>): void {
  batch(() => {
    for (const [name, value] of Object.entries(changes)) {
      const part = signals[name as keyof View];
      if (JSON.stringify(part.peek()) !== JSON.stringify(value)) part.value = value;
    }
  });
}

function parse(search: string): View {
  const query = new URLSearchParams(search);
  const text = (name: keyof View): string | undefined => query.get(name) || undefined;
  return {
    network: text("network"),
    tab: TABS.find((tab) => tab === text("tab")) ?? "times",
    from: text("from"),
    to: text("to"),
    wait: WAIT_MODES.find((mode) => mode === text("wait")) ?? "all",
    depart: text("depart"),
    arrive: text("arrive"),
    by: text("by"),
    closeStation: query.getAll("closeStation"),
    closeLine: query.getAll("closeLine"),
    closeSection: query.getAll("closeSection").filter(readSection),
    rank: RANKS.find((kind) => kind === text("rank")),
    byPairs: text("byPairs") === "true",
    zones: text("zones"),
    streets: text("streets"),
    demand: text("demand"),
    origin: text("origin"),
    opportunity: text("opportunity"),
    within: text("within"),
    loss: text("loss") === "true",
    code: query.getAll("code"),
    betweenZones: text("betweenZones") === "true",
    job: text("job"),
    at: text("at"),
  };
}
