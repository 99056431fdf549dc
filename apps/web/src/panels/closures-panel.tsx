import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import type { City } from "../city.js";
import { fullName } from "../lines.js";
import { RankingSection } from "../ranking/ranking-section.js";
import { lineName, sectionName } from "../ranking/words.js";
import { readSection } from "../state/closed-sections.js";
import { scenario } from "../state/model.js";
import { toggleClosure, view } from "../state/view.js";
import { Badge } from "../widgets/badges.js";
import { ReopenAll } from "../widgets/conditions.js";
import { IconButton } from "../widgets/icon.js";
import { StationSearch } from "../widgets/station-search.js";
import { ImpactSummary } from "./impact-summary.js";

/** With more lines than this, they are found by typing. */
const MOST_LINES_SHOWN = 40;

export function ClosuresPanel({ city }: { city: City }): VNode {
  const closed = [
    ...view.closeStation.value.map((id) => ["closeStation", id, city.nameOf(id)] as const),
    ...view.closeLine.value.map((id) => ["closeLine", id, lineName(city, id)] as const),
    ...view.closeSection.value.map(
      (text) => ["closeSection", text, sectionName(city, readSection(text))] as const,
    ),
  ];
  return (
    <>
      <StationSearch
        city={city}
        label="Close a station"
        placeholder="Close a station: search, or click the map"
        onChoose={(id) => view.closeStation.value.includes(id) || toggleClosure("closeStation", id)}
      />
      <LineSwitches city={city} />
      <RankingSection city={city} />
      {scenario.value ? (
        <>
          <section aria-label="Closed">
            <h3>
              Closed <ReopenAll />
            </h3>
            <ul class="chips">
              {closed.map(([kind, id, name]) => (
                <li key={kind + id}>
                  {name}
                  <IconButton
                    icon="close"
                    label={`Reopen ${name}`}
                    onClick={() => toggleClosure(kind, id)}
                  />
                </li>
              ))}
            </ul>
          </section>
          <ImpactSummary city={city} />
        </>
      ) : (
        !view.rank.value && (
          <section class="intro">
            <h2>What if it were closed?</h2>
            <p>
              Close stations or lines to see who is slowed or cut off, over every pair of stations.
              Trains still pass through a closed station.
            </p>
          </section>
        )
      )}
    </>
  );
}

function LineSwitches({ city }: { city: City }): VNode {
  const filter = useSignal("");
  const wanted = filter.value.trim().toLowerCase();
  const matching = city.routes.filter((route) => fullName(route).toLowerCase().includes(wanted));
  const unlisted = matching.length - MOST_LINES_SHOWN;
  return (
    <section>
      <h3>Close a line</h3>
      {city.routes.length > MOST_LINES_SHOWN && (
        <input
          type="search"
          aria-label="Find a line"
          placeholder="Find a line"
          onInput={(event) => {
            filter.value = event.currentTarget.value;
          }}
        />
      )}
      <div class="switches">
        {matching.slice(0, MOST_LINES_SHOWN).map(({ id, label, longName, color }) => (
          <button
            key={id}
            type="button"
            aria-label={`Close line ${fullName({ label, longName })}`}
            aria-pressed={view.closeLine.value.includes(id)}
            onClick={() => toggleClosure("closeLine", id)}
          >
            <Badge
              label={label}
              longName={longName}
              color={view.closeLine.value.includes(id) ? "#ffffff" : color}
            />
          </button>
        ))}
        {unlisted > 0 && <span class="quiet">and {unlisted} more</span>}
        {matching.length === 0 && <span class="quiet">No line matches.</span>}
      </div>
    </section>
  );
}
