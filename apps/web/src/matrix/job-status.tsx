import type { MatrixJob } from "@aten-transit/client";
import { formatCount, plural } from "@aten-transit/core/text";
import type { Format } from "@aten-transit/export";
import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import {
  chosenMeasure,
  hasEnded,
  measure,
  modelOf,
  removeJob,
  shownMeasures,
} from "../state/jobs.js";
import { Trouble, useAction } from "../widgets/feedback.js";
import { Icon } from "../widgets/icon.js";
import { dateAndTime, MEASURE_NAMES } from "../words.js";
import { downloadResult, FORMATS } from "./download.js";

export function JobStatus({ job }: { job: MatrixJob }): VNode {
  const { status, progress, rows, columns } = job;
  const removal = useAction();
  return (
    <section class="stack" aria-label="Job">
      <p class="headline">
        <strong>
          {formatCount(rows)} × {formatCount(columns)}
        </strong>
        <span class={`status ${status}`} role="status">
          {status}
        </span>
      </p>
      <p class="model quiet">
        {modelOf(job) ?? "Submitted elsewhere, so this page cannot tell which model it asked"}.
      </p>
      {job.warnings?.map((warning) => (
        <p key={warning} class="notice">
          {warning}
        </p>
      ))}
      {!hasEnded(job) && (
        <label class="quiet">
          {formatCount(progress.done)} of {plural(progress.total, "origin")}
          <progress value={progress.done} max={progress.total} />
        </label>
      )}
      {status === "completed" && <Result job={job} />}
      <Trouble error={removal.error ?? job.error} />
      <p class="quiet">
        {status === "completed" && `Kept until ${dateAndTime(job.expiresAt)}. `}
        <button
          key={hasEnded(job)}
          type="button"
          class={hasEnded(job) ? "link" : "button"}
          onClick={() => removal.run(() => removeJob(job))}
        >
          {hasEnded(job) ? "Delete job" : "Cancel job"}
        </button>
      </p>
    </section>
  );
}

function Result({ job }: { job: MatrixJob }): VNode {
  const format = useSignal<Format>("csv");
  const download = useAction();
  const { isLong, holdsOneMeasure } = FORMATS[format.value];
  const hasSeveral = job.measures.length > 1;
  return (
    <form
      class="stack"
      onSubmit={(event) => {
        event.preventDefault();
        const names = new FormData(event.currentTarget).has("names");
        const options = { format: format.value, measure: measure.value, names };
        download.run(() => downloadResult(job, options));
      }}
    >
      {hasSeveral && (
        <label class="field">
          <span>Heat map of</span>
          <select
            value={measure.value}
            onChange={(event) => {
              chosenMeasure.value = shownMeasures(job.measures)[event.currentTarget.selectedIndex];
            }}
          >
            {shownMeasures(job.measures).map((option) => (
              <option key={option} value={option}>
                {MEASURE_NAMES[option]}
              </option>
            ))}
          </select>
        </label>
      )}
      <label class="field">
        <span>File format</span>
        <select
          value={format.value}
          onChange={(event) => {
            format.value = event.currentTarget.value as Format;
          }}
        >
          {Object.entries(FORMATS).map(([option, { label }]) => (
            <option key={option} value={option}>
              {label}
            </option>
          ))}
        </select>
      </label>
      {isLong && (
        <label class="check">
          <input type="checkbox" name="names" /> Add station names
        </label>
      )}
      {holdsOneMeasure && hasSeveral && (
        <p class="quiet">This format holds one measure: the one in the heat map.</p>
      )}
      <Trouble error={download.error} />
      <button type="submit" class="button primary" aria-busy={download.isBusy}>
        <Icon name="download" /> Download
      </button>
    </form>
  );
}
