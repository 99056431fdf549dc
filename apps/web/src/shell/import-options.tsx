import type { ComponentChildren, VNode } from "preact";
import { importOptions } from "../state/importing.js";

/** By the API's name: a label, and an example or the choices. */
const OPTIONS: Record<string, Record<string, [label: string, hint: string | string[]]>> = {
  "GTFS feeds": {
    date: ["Date", "YYYY-MM-DD"],
    window: ["Window", "07:00-19:00"],
    modes: ["Modes", "rail, bus or all"],
    walkRadius: ["Walk radius", "Metres"],
    days: ["Days", "Of the timetable"],
  },
  Tables: {
    timeUnit: ["Time unit", ["seconds", "minutes"]],
    speed: ["Speed", "km/h"],
    sectionTime: ["Section time", "Seconds"],
    dwell: ["Dwell", "Seconds"],
    column: ["Columns", "time=Peak; line=1"],
    clockFormat: ["Clock format", ["m:ss", "h:mm"]],
    decimalMark: ["Decimal mark", ["point", "comma"]],
  },
  "Any file": {
    defaultTransfer: ["Default transfer", "Seconds"],
    encoding: ["Encoding", "gb18030, big5…"],
  },
};

/** Messages name the command's flags. The fields that this one names come out of the fold. */
export function ImportOptions(props: { error?: string; columnChoice: ComponentChildren }): VNode {
  const { error = "", columnChoice } = props;
  const flags: string[] = error.match(/--[a-z-]+/g) ?? [];
  const isNamed = (name: string): boolean =>
    !(name === "column" && columnChoice) &&
    flags.includes(`--${name.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`)}`);
  const group = (
    title: string,
    options: (typeof OPTIONS)[string],
    named: boolean,
  ): VNode | null => {
    const shown = Object.entries(options).filter(([name]) => isNamed(name) === named);
    return shown.length === 0 ? null : (
      <fieldset key={title} class="options">
        <legend>{title}</legend>
        {shown.map(([name, [label, hint]]) => (
          <Option key={name} name={name} label={label} hint={hint} />
        ))}
      </fieldset>
    );
  };
  return (
    <>
      {group("Named in the message", Object.assign({}, ...Object.values(OPTIONS)), true)}
      {columnChoice}
      <details>
        <summary>Options</summary>
        {Object.entries(OPTIONS).map(([title, options]) => group(title, options, false))}
      </details>
    </>
  );
}

function Option(props: { name: string; label: string; hint: string | string[] }): VNode {
  const { name, label, hint } = props;
  const value = importOptions.get(name) ?? "";
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void => {
    importOptions.set(name, currentTarget.value);
  };
  return (
    <div>
      <label for={name}>{label}</label>
      {typeof hint === "string" ? (
        <input id={name} type="text" placeholder={hint} value={value} onInput={onInput} />
      ) : (
        <select id={name} value={value} onInput={onInput}>
          <option value="">Detect</option>
          {hint.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )}
    </div>
  );
}
