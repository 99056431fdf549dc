import type { ComponentChildren, VNode } from "preact";
import type { LongWork } from "../state/long-work.js";
import { Trouble } from "./feedback.js";

/** How long work is going, or why it has no answer. Nothing once it has one. */
export function Progress(props: { of: LongWork<unknown>; children: ComponentChildren }): VNode {
  const { outcome, progress, isCancelled, cancel, reload } = props.of;
  if (!outcome.value.isLoading && !isCancelled.value) {
    return <Trouble error={outcome.value.error} />;
  }
  return (
    <div class="progress">
      {isCancelled.value ? (
        <p class="quiet" role="status">
          Cancelled.
        </p>
      ) : (
        <label class="quiet">
          {props.children}
          <progress key={progress.value === undefined} value={progress.value} />
        </label>
      )}
      <button type="button" class="button" onClick={isCancelled.value ? reload : cancel}>
        {isCancelled.value ? "Start again" : "Cancel"}
      </button>
    </div>
  );
}
