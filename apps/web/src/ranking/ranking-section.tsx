import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { nameIn } from "../analysis/uploads.js";
import { Downloads, Segments, Warnings } from "../analysis/widgets.js";
import type { City } from "../city.js";
import { demand, travellers } from "../demand/state.js";
import { current } from "../state/resource.js";
import { navigate, view } from "../state/view.js";
import { Badges } from "../widgets/badges.js";
import { Trouble } from "../widgets/feedback.js";
import { ModelNote } from "../widgets/model.js";
import { Progress } from "../widgets/progress.js";
import { isApplied, type Ranking, rankingWork, toggleRow } from "./state.js";
import { closedName, harmOf, lossOf } from "./words.js";

const FIRST_ROWS = 5;
const MORE_ROWS = 20;

export function RankingSection({ city }: { city: City }): VNode {
  const close = view.rank.value;
  const ranking = current(rankingWork);
  return (
    <section class="settings" aria-label="Ranking">
      <h3>Rank the closures that would hurt most</h3>
      <Segments
        label="Rank"
        titles={{ stations: "Stations", sections: "Sections", lines: "Lines" }}
        chosen={close}
        onChoose={(kind) => navigate({ rank: kind === close ? undefined : kind })}
      />
      {close && view.demand.value !== undefined && (
        <>
          <label class="check">
            <input
              type="checkbox"
              checked={!view.byPairs.value}
              onChange={(event) => navigate({ byPairs: !event.currentTarget.checked })}
            />
            Count the riders in {nameIn(demand)}
          </label>
          <Trouble error={demand.stored.outcome.value.error} />
        </>
      )}
      <Progress of={rankingWork}>Closing each of the {close} in turn…</Progress>
      {ranking && <Rows key={ranking.close} city={city} ranking={ranking} />}
    </section>
  );
}

function Rows({ city, ranking }: { city: City; ranking: Ranking }): VNode {
  const shown = useSignal(FIRST_ROWS);
  const { close, rows, unit } = ranking;
  const routesOf = (id: string): City["routes"] =>
    close === "stations"
      ? city.routesAt[city.indexOf(id) ?? 0]
      : city.routes.filter((route) => close === "sections" && route.id === id);
  return (
    <>
      <p class="quiet aside">
        The figure is the efficiency lost, which weighs the {unit} cut off and those slowed
        together. Click a row to try that closure.
        {unit === "riders" &&
          travellers.value?.streetsId &&
          " Streets © OpenStreetMap contributors (ODbL)."}
      </p>
      <ol class="rows ranks">
        {rows.slice(0, shown.value).map((row) => (
          <li key={row.id}>
            <button
              type="button"
              aria-pressed={isApplied(close, row)}
              onClick={() => toggleRow(close, row)}
            >
              <span>
                {closedName(city, ranking, row)} <Badges routes={routesOf(row.line ?? row.id)} />
                <small>{harmOf(ranking, row)}</small>
              </span>
              <span class="note">
                {lossOf(row)}
                {isApplied(close, row) && "\nclosed"}
              </span>
            </button>
          </li>
        ))}
      </ol>
      <div class="list-end">
        <Downloads files={ranking.files} />
        {shown.value < rows.length && (
          <button
            type="button"
            class="link more"
            onClick={() => {
              shown.value += MORE_ROWS;
            }}
          >
            Show more
          </button>
        )}
      </div>
      <ModelNote city={city} />
      <Warnings of={ranking.warnings} />
    </>
  );
}
