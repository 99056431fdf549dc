import type { StationImpact } from "@aten-transit/core";
import { formatCount, plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import { impact } from "../state/answers.js";
import { current } from "../state/resource.js";
import { navigate } from "../state/view.js";
import { Figures } from "../widgets/figures.js";
import { ModelNote } from "../widgets/model.js";
import { Progress } from "../widgets/progress.js";
import { StationList } from "../widgets/station-list.js";
import { duration, percent } from "../words.js";

export function ImpactSummary({ city }: { city: City }): VNode {
  const found = current(impact);
  if (!found) return <Progress of={impact}>Comparing every pair of stations…</Progress>;
  const { pairs, slower, cutOff, meanChangeSeconds, worst, hardestHit } = found;
  const isTiny = meanChangeSeconds > 0 && meanChangeSeconds < 1;
  return (
    <>
      <ModelNote city={city} />
      <section aria-label="Impact">
        <p class="headline" role="status">
          <strong>{percent(slower + cutOff, pairs)}</strong>
          <span>of {plural(pairs, "journey")} are affected</span>
        </p>
        <Figures
          of={{
            Slower: slower,
            "Cut off": cutOff,
            "Mean delay": isTiny ? "<1 s" : duration(meanChangeSeconds),
          }}
        />
      </section>
      {worst && (
        <section aria-label="Longest delay">
          <h3>Longest delay</h3>
          <div class="rows">
            <button
              type="button"
              onClick={() => navigate({ tab: "times", from: worst.from, to: worst.to })}
            >
              <span>
                {city.nameOf(worst.from)} → {city.nameOf(worst.to)}
              </span>
              <span class="note">+{duration(worst.change)}</span>
            </button>
          </div>
        </section>
      )}
      <StationList
        city={city}
        title="Hit hardest"
        stations={hardestHit.map((hit) => ({
          station: city.indexOf(hit.station) ?? 0,
          note: harmTo(hit),
        }))}
        onChoose={(id) => navigate({ tab: "times", from: id, to: undefined })}
      />
    </>
  );
}

/** In journeys that start or end there. */
function harmTo({ cutOff, slower }: StationImpact): string {
  return Object.entries({ "cut off": cutOff, slower })
    .flatMap(([harm, count]) => (count > 0 ? `${formatCount(count)} ${harm}` : []))
    .join("\n");
}
