import { plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import { deleteNetwork } from "../state/networks.js";
import { Trouble, useAction } from "../widgets/feedback.js";
import { Figures } from "../widgets/figures.js";

const SOURCES = { json: "a network file", gtfs: "a GTFS feed", tables: "tables" };
const HEADINGS = { warnings: "Warnings", read: "Read", assumed: "Assumed", dropped: "Dropped" };

export function NetworkPanel({ city }: { city: City }): VNode {
  const { network, report, drawing } = city;
  const removal = useAction();
  const remove = (): void => {
    if (confirm(`Delete “${city.name}” from the server?`))
      removal.run(() => deleteNetwork(city.id));
  };
  return (
    <>
      <section class="intro">
        <h2>{city.name}</h2>
        <p>Imported from {SOURCES[report.kind]}.</p>
        <Figures
          of={{
            Stations: network.stations.length,
            [network.lines.some(({ routes }) => routes) ? "Routes" : "Lines"]: city.routes.length,
            Sections: network.sections.length,
          }}
        />
        <p>
          {network.timetable
            ? `It has headways, and the timetable of ${network.timetable.date}.`
            : "It has no timetable, so its answers come from headways."}
        </p>
      </section>
      {drawing.placedAutomatically > 0 && (
        <p class="notice">
          The map places {plural(drawing.placedAutomatically, "station")} automatically, for lack of
          coordinates.
        </p>
      )}
      <section class="report" aria-label="Import report">
        {Object.entries(HEADINGS).map(([part, heading]) => {
          const sentences = report[part as keyof typeof HEADINGS];
          return sentences.length === 0 ? null : (
            <div key={part} class={part}>
              <h3>{heading}</h3>
              <ul>
                {sentences.map((sentence, at) => (
                  <li key={at}>{sentence}</li>
                ))}
              </ul>
            </div>
          );
        })}
      </section>
      <section>
        <h3>Id in the API</h3>
        <code>{city.id}</code>
      </section>
      <Trouble error={removal.error} />
      <button type="button" class="button" onClick={remove}>
        Delete this network
      </button>
    </>
  );
}
