import type { VNode } from "preact";
import type { City } from "../city.js";
import type { When } from "../engine/conditions.js";
import { hasTimetable, when } from "../state/model.js";
import { navigate, view } from "../state/view.js";
import { modelName } from "../words.js";
import { WaitChoice } from "./conditions.js";

/** Chooses between the headways and a time of the timetable. */
export function ModelChoice(): VNode {
  if (!hasTimetable.value) return <WaitChoice />;
  return (
    <>
      <label class="field">
        <span>Leave at</span>
        <input
          value={view.depart.value}
          onChange={(event) => navigate({ depart: event.currentTarget.value || undefined })}
        />
      </label>
      {!when.value && <WaitChoice />}
    </>
  );
}

/** Says which model gave an answer: the timetable at `when`, or else the headways. */
export function ModelNote({ city, when }: { city: City; when?: When }): VNode {
  return <p class="model quiet">{modelName(city.network, when)}</p>;
}
