import { MEASURES } from "@aten-transit/core";
import { formatCount } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import { submitJob } from "../state/jobs.js";
import { when } from "../state/model.js";
import { view } from "../state/view.js";
import { ClosureNotice } from "../widgets/conditions.js";
import { Trouble, useAction } from "../widgets/feedback.js";
import { ModelChoice, ModelNote } from "../widgets/model.js";
import { MEASURE_NAMES } from "../words.js";

export function JobForm({ city }: { city: City }): VNode {
  const submission = useAction();
  const from = view.from.value;
  const submit = (form: FormData): Promise<void> =>
    submitJob({
      origins: form.get("origin") ? [String(form.get("origin"))] : undefined,
      measures: MEASURES.filter((measure) => measure === "seconds" || form.has(measure)),
      maxTime: form.get("minutes") ? 60 * Number(form.get("minutes")) : undefined,
    });
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const form = new FormData(event.currentTarget);
        submission.run(() => submit(form));
      }}
    >
      <section class="intro">
        <h2>Every station to every other</h2>
        <p>The server computes the whole matrix, to see as a heat map and to download.</p>
      </section>
      <label class="field">
        <span>Origins</span>
        <select name="origin">
          <option value="">All {formatCount(city.network.stations.length)} stations</option>
          {from !== undefined && <option value={from}>Only {city.nameOf(from)}</option>}
        </select>
      </label>
      <ModelChoice />
      <label class="field">
        <span>Longest journey</span>
        <input
          type="number"
          name="minutes"
          min={1}
          step={1}
          placeholder={when.value ? "Minutes; 240" : "Minutes; no limit"}
        />
      </label>
      {!when.value && (
        <fieldset>
          <legend>Also measure</legend>
          {MEASURES.filter((measure) => measure !== "seconds").map((measure) => (
            <label key={measure} class="check">
              <input type="checkbox" name={measure} /> {MEASURE_NAMES[measure]}
            </label>
          ))}
        </fieldset>
      )}
      <ModelNote city={city} when={when.value} />
      <ClosureNotice />
      <Trouble error={submission.error} />
      <button type="submit" class="button primary" aria-busy={submission.isBusy}>
        Compute matrix
      </button>
    </form>
  );
}
