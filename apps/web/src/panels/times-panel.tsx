import type { VNode } from "preact";
import type { City } from "../city.js";
import type { Trips } from "../engine/trips.js";
import { timeShading } from "../map/scene.js";
import { trips } from "../state/answers.js";
import { hasTimetable } from "../state/model.js";
import { navigate, view } from "../state/view.js";
import { ClosureNotice } from "../widgets/conditions.js";
import { IconButton } from "../widgets/icon.js";
import { ModelChoice, ModelNote } from "../widgets/model.js";
import { Progress } from "../widgets/progress.js";
import { StationList } from "../widgets/station-list.js";
import { StationSearch } from "../widgets/station-search.js";
import { Examples } from "./examples.js";
import { Itinerary } from "./itinerary.js";
import { Reach } from "./reach.js";
import { WindowJourneys } from "./window-journeys.js";

const STATIONS_SUGGESTED = 3;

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
      <ModelChoice offersLastTrains />
      <ClosureNotice />
      {from === undefined ? <Welcome city={city} /> : <Answer city={city} />}
    </>
  );
}

function Answer({ city }: { city: City }): VNode {
  const { value: found, isLoading } = trips.outcome.value;
  const isTimeAsked = [view.depart, view.arrive, view.by].some(({ value }) => value !== undefined);
  return (
    <>
      {isTimeAsked && !hasTimetable.value && (
        <p class="notice">This network has no timetable, so the time in the link is not used.</p>
      )}
      {found && (
        <div class="answer stack" aria-busy={isLoading}>
          <ModelNote city={city} {...found.question} journey={found.journey} />
          <Findings city={city} found={found} />
          {found.warnings.map((warning) => (
            <p key={warning} class="notice">
              {warning}
            </p>
          ))}
        </div>
      )}
      <div class="overdue">
        <Progress of={trips}>Working out travel times…</Progress>
      </div>
    </>
  );
}

function Findings({ city, found }: { city: City; found: Trips }): VNode | null {
  const isArrival = found.question.when?.arrive !== undefined;
  if (found.window && found.journey) {
    return <WindowJourneys city={city} found={found.window} isArrival={isArrival} />;
  }
  if (found.journey !== undefined) return <Itinerary city={city} trips={found} />;
  return timeShading.value ? (
    <Reach city={city} shading={timeShading.value} isTimed={found.question.when !== undefined} />
  ) : null;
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
      <Examples />
    </>
  );
}
