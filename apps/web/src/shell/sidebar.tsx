import type { VNode } from "preact";
import type { City } from "../city.js";
import { navigate, TABS, view } from "../state/view.js";
import { TAB_PARTS } from "./tabs.js";

export function Sidebar({ city }: { city: City }): VNode {
  const shown = view.tab.value;
  const { Panel } = TAB_PARTS[shown];
  const onKeyDown = (event: KeyboardEvent): void => {
    const at = TABS.indexOf(shown);
    const wanted = { ArrowLeft: at - 1, ArrowRight: at + 1, Home: 0, End: -1 }[event.key];
    if (wanted === undefined || event.altKey || event.metaKey) return;
    event.preventDefault();
    const tab = TABS[(wanted + TABS.length) % TABS.length];
    navigate({ tab });
    document.getElementById(`tab-${tab}`)?.focus();
  };
  return (
    <div class="sidebar">
      <div role="tablist">
        {TABS.map((tab) => (
          <button
            key={tab}
            id={`tab-${tab}`}
            type="button"
            role="tab"
            aria-selected={tab === shown}
            tabIndex={tab === shown ? 0 : -1}
            onClick={() => navigate({ tab })}
            onKeyDown={onKeyDown}
          >
            {TAB_PARTS[tab].title}
          </button>
        ))}
      </div>
      <div key={shown} class="stack" role="tabpanel" aria-labelledby={`tab-${shown}`}>
        <Panel city={city} />
        {city.network.attribution && <p class="credit">{city.network.attribution}</p>}
      </div>
    </div>
  );
}
