import type { VNode } from "preact";
import { amount } from "../analysis/amounts.js";
import { EXAMPLE, hasExamples } from "../analysis/uploads.js";
import { Downloads, FileButton, FileField, Warnings } from "../analysis/widgets.js";
import type { City } from "../city.js";
import { current } from "../state/resource.js";
import { navigate, view } from "../state/view.js";
import { Badge } from "../widgets/badges.js";
import { ClosureNotice, WaitChoice } from "../widgets/conditions.js";
import { Figures } from "../widgets/figures.js";
import { ModelNote } from "../widgets/model.js";
import { Progress } from "../widgets/progress.js";
import { duration } from "../words.js";
import { loads } from "./loads.js";
import { type DemandAnswer, demand, demandWork, travellers } from "./state.js";
import { TableOptions } from "./table-options.js";

const ROWS_SHOWN = 5;

/** Zoomed in on a station, its neighbours are this share of the map away. */
const CLOSE_SPACING = 0.1;

export function DemandPanel({ city }: { city: City }): VNode {
  const hasTable = view.demand.value !== undefined;
  const answer = current(demandWork);
  return (
    <>
      {!hasTable && <Introduction city={city} />}
      <div class="settings">
        <FileField slot={demand} label="Demand" />
        {hasTable && <WaitChoice />}
        {hasTable && <TableOptions isOpen={demandWork.outcome.value.error !== undefined} />}
      </div>
      {hasTable && <ClosureNotice />}
      <Progress of={demandWork}>Putting the riders on their journeys…</Progress>
      {answer && <Summary city={city} answer={answer} />}
    </>
  );
}

function Introduction({ city }: { city: City }): VNode {
  return (
    <section class="intro">
      <h2>Where do riders go?</h2>
      <p>
        Drop a table of demand here: how many ride from each station to each other. It may have the
        columns from, to and riders, or be a square table, as CSV, a workbook or OMX. Each section
        is then drawn as wide as its load.
      </p>
      <div class="downloads">
        {hasExamples(city) && (
          <button type="button" class="button primary" onClick={() => demand.show(EXAMPLE)}>
            Try made-up demand
          </button>
        )}
        <FileButton label="Choose a table" style="button" onChoose={demand.take} />
      </div>
    </section>
  );
}

function Summary({ city, answer }: { city: City; answer: DemandAnswer }): VNode {
  const { assigned, unreachable, sameStation, riderSeconds, transfers } = answer.assignment;
  const seconds = riderSeconds.ride + riderSeconds.wait + riderSeconds.walk;
  const badge = (line: string): VNode => {
    const { label = line, color = "#5a6776" } = city.routes.find(({ id }) => id === line) ?? {};
    return <Badge label={label} color={color} />;
  };
  const row = (key: number, station: number, what: VNode, riders: number): VNode => (
    <li key={key}>
      <button type="button" onClick={() => zoomTo(city, station)}>
        {what}
        <span class="note">{amount(riders)}</span>
      </button>
    </li>
  );
  return (
    <>
      <section aria-label="Riders">
        <p class="headline" role="status">
          <strong>{amount(assigned)}</strong>
          <span>riders are on their best journeys</span>
        </p>
        <Figures
          of={{
            "Mean journey": duration(seconds / (assigned || 1)),
            "No journey": amount(unreachable),
            "Same station": amount(sameStation),
          }}
        />
        <ModelNote city={city} />
        <p class="quiet aside">
          Trains are never full, and all the riders of a pair go the same way.
          {travellers.value?.streetsId && " Streets © OpenStreetMap contributors (ODbL)."}
        </p>
      </section>
      <Warnings of={answer.warnings} />
      <section aria-label="Busiest transfers">
        <h3>Busiest transfers</h3>
        {transfers.length === 0 && <p class="quiet">No one changes.</p>}
        <ol class="rows">
          {loads.value?.interchanges
            .slice(0, ROWS_SHOWN)
            .map(({ stations, riders, busiest }, at) => {
              const what = (
                <span>
                  {city.nameAt(stations[0])}
                  <small>
                    {amount(busiest.riders)} of them from {badge(busiest.fromLine)}{" "}
                    {busiest.fromDirection}
                  </small>
                  <small>
                    onto {badge(busiest.toLine)} {busiest.toDirection}
                  </small>
                </span>
              );
              return row(at, stations[0], what, riders);
            })}
        </ol>
      </section>
      <section aria-label="Busiest sections">
        <h3>Busiest sections, all lines and both ways</h3>
        <ol class="rows">
          {loads.value?.stretches
            .slice(0, ROWS_SHOWN)
            .map(({ hop, riders }, at) =>
              row(at, hop[0], <span>{hop.map(city.nameAt).join(" – ")}</span>, riders),
            )}
        </ol>
      </section>
      <Downloads files={answer.files} />
    </>
  );
}

function zoomTo({ drawing }: City, station: number): void {
  const { x, y } = drawing.points[station];
  const zoom = Math.max(1, CLOSE_SPACING / drawing.spacing);
  navigate({ at: [x, y, zoom].map((part) => part.toFixed(4)).join() });
}
