import { formatCount } from "@aten-transit/core/text";
import type { VNode } from "preact";
import type { City } from "../city.js";
import { job, polling, pollTrouble, recentJobs } from "../state/jobs.js";
import { navigate, view } from "../state/view.js";
import { Busy, Trouble } from "../widgets/feedback.js";
import { dateAndTime } from "../words.js";
import { JobForm } from "./job-form.js";
import { JobStatus } from "./job-status.js";

const JOBS_LISTED = 8;

export function MatrixPanel({ city }: { city: City }): VNode {
  const { error } = polling.outcome.value;
  return (
    <>
      {view.job.value === undefined ? (
        <JobForm city={city} />
      ) : (
        <>
          <button type="button" class="link" onClick={() => navigate({ job: undefined })}>
            ← New matrix
          </button>
          <Trouble error={error ?? (pollTrouble.value && `${pollTrouble.value} Trying again…`)} />
          {!error && job.value && <JobStatus key={job.value.id} job={job.value} />}
          {!error && !job.value && <Busy>Fetching the job…</Busy>}
        </>
      )}
      <RecentJobs />
    </>
  );
}

function RecentJobs(): VNode | null {
  const others = recentJobs.outcome.value.value?.filter(({ id }) => id !== view.job.value) ?? [];
  if (others.length === 0) return null;
  return (
    <section aria-label="Earlier jobs">
      <h3>Earlier jobs</h3>
      <ul class="rows">
        {others.slice(0, JOBS_LISTED).map(({ id, rows, columns, status, createdAt }) => (
          <li key={id}>
            <button type="button" onClick={() => navigate({ job: id })}>
              <span>
                {formatCount(rows)} × {formatCount(columns)}{" "}
                <span class="quiet">{dateAndTime(createdAt)}</span>
              </span>
              <span class={`status ${status}`}>{status}</span>
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
