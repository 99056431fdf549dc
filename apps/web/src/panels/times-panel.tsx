import type { VNode } from "preact";
import type { City } from "../city.js";
import { timeShading } from "../map/scene.js";
import { journeys, times } from "../state/answers.js";
import { navigate, view } from "../state/view.js";
import { ClosureNotice, WaitChoice } from "../widgets/conditions.js";
import { Busy, Trouble } from "../widgets/feedback.js";
import { IconButton } from "../widgets/icon.js";
import { StationList } from "../widgets/station-list.js";
import { StationSearch } from "../widgets/station-search.js";
import { Itinerary } from "./itinerary.js";
import { Reach } from "./reach.js";

const STATIONS_SUGGESTED = 5;

export function TimesPanel({ city }: { city: City }): VNode {
  const [from, to] = [view.from.value, view.to.value];
  return (
    <>
      <div class="ends">
        <StationSearch
          city={city}
          label="From"
          marker="A"
          placeholder="From: search for a station"
          chosen={from}
          onChoose={(id) => navigate({ from: id })}
          onClear={() => navigate({ from: undefined })}
        />
        <StationSearch
          city={city}
          label="To"
          marker="B"
          placeholder="To: anywhere"
          chosen={to}
          onChoose={(id) => navigate({ to: id })}
          onClear={() => navigate({ to: undefined })}
        />
        <IconButton
          icon="swap"
          label="Swap ends"
          onClick={() => navigate({ from: to, to: from })}
        />
      </div>
      <WaitChoice />
      <ClosureNotice />
      {from === undefined ? <Welcome city={city} /> : <Answer city={city} />}
    </>
  );
}

function Answer({ city }: { city: City }): VNode {
  const error = times.outcome.value.error ?? journeys.outcome.value.error;
  const found = journeys.outcome.value.value;
  if (error) return <Trouble error={error} />;
  if (found) return <Itinerary city={city} {...found} />;
  if (timeShading.value) return <Reach city={city} shading={timeShading.value} />;
  return <Busy>Working out travel times…</Busy>;
}

function Welcome({ city }: { city: City }): VNode {
  const names = new Set<string>();
  const hubs = city.byImportance.filter(
    (station) =>
      names.size < STATIONS_SUGGESTED && names.size < names.add(city.nameAt(station)).size,
  );
  return (
    <>
      <section class="intro">
        <h2>How long does it take from here?</h2>
        <p>
          Choose a station, on the map or by name, and every other is coloured by its travel time.
          Choose a second for the journey, with each ride, walk and wait.
        </p>
      </section>
      <StationList
        city={city}
        title="Try starting from"
        stations={hubs.map((station) => ({ station }))}
        onChoose={(id) => navigate({ from: id })}
      />
    </>
  );
}
