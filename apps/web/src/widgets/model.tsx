import { headwayWarning, type Journey, type Network } from "@aten-transit/core";
import { formatClock, parseClockSpan, parseClockTime } from "@aten-transit/core/text";
import type { VNode } from "preact";
import { useMemo } from "preact/hooks";
import type { City } from "../city.js";
import type { When } from "../engine/conditions.js";
import { DEFAULT_TIMES, hasTimetable, lastTrainsBy, when } from "../state/model.js";
import { navigate } from "../state/view.js";
import { modelName } from "../words.js";
import { WaitChoice } from "./conditions.js";

const KINDS = {
  headways: "Any time (headways)",
  depart: "Leave at",
  arrive: "Arrive by",
  by: "Last train",
};
type Kind = keyof typeof KINDS;

function ask(kind: Kind, time?: string): void {
  const none = { depart: undefined, arrive: undefined, by: undefined };
  navigate(kind === "headways" ? none : { ...none, [kind]: time ?? DEFAULT_TIMES[kind] });
}

/** Chooses between the headways and a time of the timetable. */
export function ModelChoice({ offersLastTrains = false }: { offersLastTrains?: boolean }): VNode {
  if (!hasTimetable.value) return <WaitChoice />;
  const by = offersLastTrains ? lastTrainsBy.value : undefined;
  const time = when.value?.depart ?? when.value?.arrive;
  const kind: Kind = by ? "by" : when.value?.depart ? "depart" : time ? "arrive" : "headways";
  const kinds = (Object.keys(KINDS) as Kind[]).filter((one) => offersLastTrains || one !== "by");
  return (
    <div class="when">
      <label class="field">
        <span>When</span>
        <select
          value={kind}
          onChange={(event) => {
            const chosen = kinds[event.currentTarget.selectedIndex];
            ask(chosen, chosen === "by" ? undefined : time);
          }}
        >
          {kinds.map((one) => (
            <option key={one} value={one}>
              {KINDS[one]}
            </option>
          ))}
        </select>
      </label>
      {kind === "headways" && <WaitChoice />}
      {time && <TimeOrWindow text={time} onChange={(text) => ask(kind, text)} />}
      {by && (
        <div class="field">
          <span>To be there by</span>
          <ClockField label="To be there by" text={by} onChange={(text) => ask("by", text)} />
        </div>
      )}
    </div>
  );
}

function TimeOrWindow({ text, onChange }: { text: string; onChange(text: string): void }): VNode {
  const span = parseClockSpan(text);
  const [start, end] = span ? [span.start, span.end].map(asTyped) : [text];
  const change = (from = start, until?: string): void => {
    // A start that is moved past the end would otherwise make a window of nearly a day.
    const isPast = from !== start && span && (parseClockTime(from) ?? 0) >= span.end;
    onChange(until && until !== from && !isPast ? `${from}-${until}` : from);
  };
  return (
    <div class="field">
      <span>Time</span>
      <div class="span">
        <ClockField label="Time" text={start} onChange={(from) => change(from, end)} />
        <span class="quiet">to</span>
        <ClockField
          label="End of the window"
          placeholder="optional"
          text={end ?? ""}
          onChange={(until) => change(start, until)}
        />
      </div>
    </div>
  );
}

/** A text field, because the browser's own for times stops at 23:59 and timetables do not. */
function ClockField(props: {
  label: string;
  text: string;
  placeholder?: string;
  /** Gets undefined when the field is emptied. */
  onChange(text: string | undefined): void;
}): VNode {
  return (
    <input
      type="text"
      aria-label={props.label}
      placeholder={props.placeholder}
      autocomplete="off"
      defaultValue={props.text}
      ref={(input) => {
        // What is being typed must outlast an answer that arrives meanwhile.
        if (!input || input.dataset.shown === props.text) return;
        input.value = input.dataset.shown = props.text;
        input.setCustomValidity("");
      }}
      onInput={({ currentTarget }) => currentTarget.setCustomValidity("")}
      onChange={({ currentTarget: input }) => {
        const time = parseClockTime(input.value);
        if (time === undefined && input.value.trim() !== "") {
          input.setCustomValidity("Type a time such as 08:15 or 5:30pm.");
          input.reportValidity();
        } else props.onChange(time === undefined ? undefined : asTyped(time));
      }}
    />
  );
}

function asTyped(seconds: number): string {
  return formatClock(seconds).replace(/:00$/, "");
}

/** Says which model gave an answer: the timetable at `when` or `by`, or else the headways. */
export function ModelNote(props: {
  city: City;
  when?: When;
  by?: string;
  /** The warning about rare service then judges this journey alone. */
  journey?: Journey | null;
}): VNode {
  const { city, when, by, journey } = props;
  const { network } = city;
  const isExact = Boolean(when ?? by);
  const warning = useMemo(
    () => (isExact ? undefined : rareService(network, journey)),
    [network, isExact, journey],
  );
  return (
    <>
      <p class="model quiet">{modelName(network, when, by)}.</p>
      {warning && <p class="notice">{warning}</p>}
    </>
  );
}

/** The library's warning, whose advice names flags, with the page's advice instead. */
function rareService(network: Network, journey?: Journey | null): string | undefined {
  const advice = network.timetable
    ? "Under Times, “Leave at” gives exact times."
    : "For exact times, import the feed with its timetable.";
  return headwayWarning(network, journey)?.replace(/--depart.*/, advice);
}
