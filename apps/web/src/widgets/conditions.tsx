import { WAIT_MODES, type WaitMode } from "@aten-transit/core";
import { plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import { NO_CLOSURES, navigate, view } from "../state/view.js";

const WAIT_NAMES: Record<WaitMode, string> = {
  all: "At every boarding",
  transfers: "At changes only",
  none: "Not counted",
};

export function WaitChoice(): VNode {
  return (
    <label class="field">
      <span>Waiting time</span>
      <select
        value={view.wait.value}
        onChange={(event) => navigate({ wait: WAIT_MODES[event.currentTarget.selectedIndex] })}
      >
        {WAIT_MODES.map((mode) => (
          <option key={mode} value={mode}>
            {WAIT_NAMES[mode]}
          </option>
        ))}
      </select>
    </label>
  );
}

/** Closures bear on every answer, so each tab says when there are some. */
export function ClosureNotice(): VNode | null {
  const counts = {
    station: view.closeStation.value.length,
    section: view.closeSection.value.length,
    line: view.closeLine.value.length,
  };
  const closed = Object.entries(counts).flatMap(([noun, count]) =>
    count > 0 ? plural(count, noun) : [],
  );
  return closed.length === 0 ? null : (
    <p class="notice">
      With {closed.join(" and ")} closed. <ReopenAll />
    </p>
  );
}

export function ReopenAll(): VNode {
  return (
    <button type="button" class="link" onClick={() => navigate(NO_CLOSURES)}>
      Reopen all
    </button>
  );
}
