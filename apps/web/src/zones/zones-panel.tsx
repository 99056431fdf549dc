import { UNREACHABLE } from "@aten-transit/core";
import type { VNode } from "preact";
import { EXAMPLE, hasExamples } from "../analysis/uploads.js";
import { Downloads, FileButton, FileField, Segments, Warnings } from "../analysis/widgets.js";
import type { City } from "../city.js";
import { scenario } from "../state/model.js";
import { current } from "../state/resource.js";
import { navigate, view } from "../state/view.js";
import { ClosureNotice } from "../widgets/conditions.js";
import { Figures } from "../widgets/figures.js";
import { ModelChoice, ModelNote } from "../widgets/model.js";
import { Progress } from "../widgets/progress.js";
import { StationSearch } from "../widgets/station-search.js";
import { colouring } from "./colouring.js";
import { EVERY_ZONE, opportunity, streets, withinMinutes, zones, zoneWork } from "./state.js";

export function ZonesPanel({ city }: { city: City }): VNode {
  const hasZones = view.zones.value !== undefined;
  return (
    <>
      {!hasZones && <Introduction city={city} />}
      {!city.drawing.projection && (
        <p class="notice">
          Zones cannot be drawn here, because this network’s map is not made from latitudes and
          longitudes.
        </p>
      )}
      <div class="settings">
        <FileField slot={zones} label="Zones" />
        <FileField
          slot={streets}
          label="Streets"
          choose={hasZones ? "Add an .osm.pbf file" : undefined}
        />
      </div>
      {current(zones.stored) && (
        <>
          <Question city={city} />
          <ClosureNotice />
          <Progress of={zoneWork}>Working out the journeys…</Progress>
          <Summary city={city} />
        </>
      )}
    </>
  );
}

function Introduction({ city }: { city: City }): VNode {
  return (
    <section class="intro">
      <h2>What can each neighbourhood reach?</h2>
      <p>
        Drop a file of zones here: GeoJSON, or a table with the columns id, lat and lon. They are
        coloured by the jobs, schools or other figures within their reach, or by the travel time
        from wherever you click.
      </p>
      <p>Drop an OpenStreetMap extract (.osm.pbf) as well, and walks follow its streets.</p>
      <div class="downloads">
        {hasExamples(city) && (
          <button type="button" class="button primary" onClick={() => zones.show(EXAMPLE)}>
            Try made-up zones
          </button>
        )}
        <FileButton label="Choose zones" style="button" onChoose={zones.take} />
      </div>
    </section>
  );
}

function Question({ city }: { city: City }): VNode {
  const origin = view.origin.value;
  const mainStation = city.network.stations[city.byImportance[0]].id;
  return (
    <div class="settings">
      <Segments
        label="Colour the zones by"
        titles={{ accessibility: "Accessibility", time: "Travel time" }}
        chosen={origin === undefined ? "accessibility" : "time"}
        onChoose={(kind) =>
          navigate({ origin: kind === "time" ? (origin ?? mainStation) : undefined })
        }
      />
      {origin === undefined ? (
        <AccessibilityFields />
      ) : (
        <StationSearch
          city={city}
          label="From"
          marker="A"
          placeholder="Click the map, or search for a station"
          chosen={origin}
          onChoose={(id) => navigate({ origin: id })}
          onClear={() => navigate({ origin: undefined })}
        />
      )}
      <ModelChoice />
    </div>
  );
}

function AccessibilityFields(): VNode {
  return (
    <>
      <label class="field">
        <span>Count</span>
        <select
          value={opportunity.value ?? EVERY_ZONE}
          onChange={(event) => navigate({ opportunity: event.currentTarget.value })}
        >
          {current(zones.stored)?.columns.map((column) => (
            <option key={column} value={column}>
              {column}
            </option>
          ))}
          <option value={EVERY_ZONE}>the zones themselves</option>
        </select>
      </label>
      <label class="field">
        <span>Within minutes</span>
        <input
          type="number"
          min={1}
          required
          value={withinMinutes.value}
          onChange={({ currentTarget }) =>
            currentTarget.reportValidity() && navigate({ within: currentTarget.value })
          }
        />
      </label>
      {scenario.value && (
        <label class="check">
          <input
            type="checkbox"
            checked={view.loss.value}
            onChange={(event) => navigate({ loss: event.currentTarget.checked })}
          />
          Show what the closures take away
        </label>
      )}
    </>
  );
}

function Summary({ city }: { city: City }): VNode | null {
  const [answer, colours] = [current(zoneWork), colouring.value];
  if (!answer || !colours) return null;
  const { title, values, say } = colours;
  const { origin, when, streetsId } = answer.question;
  const isTime = origin !== undefined;
  const sorted = Float64Array.from(values.filter((value) => value !== UNREACHABLE)).sort();
  const figure = (share: number): string =>
    sorted.length === 0 ? "None" : say(sorted[Math.floor((sorted.length - 1) * share)]);
  const figures: Record<string, string | number> = isTime
    ? { Reached: sorted.length, "No journey": values.length - sorted.length, Median: figure(0.5) }
    : { Zones: values.length, Least: figure(0), Median: figure(0.5), Most: figure(1) };
  return (
    <>
      <section aria-label="Result">
        <h3 aria-live="polite">{title}</h3>
        <Figures of={figures} />
        <ModelNote city={city} when={when} />
        <p class="quiet aside">
          {streetsId
            ? "Walks follow the streets (© OpenStreetMap contributors, ODbL)."
            : "Walks are estimated from straight lines."}{" "}
          {city.drawing.projection && "Click anywhere on the map for the times from there."}
        </p>
      </section>
      <Downloads files={answer.files} />
      <Warnings of={[...(current(zones.stored)?.warnings ?? []), ...answer.warnings]} />
    </>
  );
}
