import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { closeImport, importFile, importing, importOptions } from "../state/importing.js";
import { Busy, Trouble } from "../widgets/feedback.js";
import { Icon, IconButton } from "../widgets/icon.js";

/** By the API's name: a label, and an example or the choices. */
const OPTIONS: Record<string, Record<string, [label: string, hint: string | string[]]>> = {
  "GTFS feeds": {
    date: ["Date", "YYYY-MM-DD"],
    window: ["Window", "07:00-19:00"],
    modes: ["Modes", "rail, bus or all"],
    walkRadius: ["Walk radius", "Metres"],
  },
  Tables: {
    timeUnit: ["Time unit", ["seconds", "minutes"]],
    clockFormat: ["Clock format", ["m:ss", "h:mm"]],
    decimalMark: ["Decimal mark", ["point", "comma"]],
  },
  "Any file": {
    defaultTransfer: ["Default transfer", "Seconds"],
    encoding: ["Encoding", "gb18030, big5…"],
  },
};

export function ImportDialog(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { file, isReading, error } = importing.value ?? {};
  return (
    <dialog ref={dialog} class="card" aria-labelledby="import-title" onClose={closeImport}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          if (file) void importFile(file);
        }}
      >
        <h2 id="import-title">Import a network</h2>
        <label class="drop-zone">
          <Icon name="upload" />
          <strong>Choose a file, or drop it here</strong>
          <span class="quiet">A GTFS zip, an Excel workbook, CSV tables or a network’s JSON</span>
          <input
            type="file"
            class="unseen"
            onChange={({ currentTarget: input }) => {
              if (input.files?.[0]) void importFile(input.files[0]);
              // Or choosing the same file again, once it is mended, would do nothing.
              input.value = "";
            }}
          />
        </label>
        {isReading && <Busy>Reading {file?.name}…</Busy>}
        <Trouble error={error} />
        <details>
          <summary>Options</summary>
          {Object.entries(OPTIONS).map(([group, options]) => (
            <fieldset key={group} class="options">
              <legend>{group}</legend>
              {Object.entries(options).map(([name, [label, hint]]) => (
                <Option key={name} name={name} label={label} hint={hint} />
              ))}
            </fieldset>
          ))}
        </details>
        {file && error && (
          <button type="submit" class="button primary">
            Try again
          </button>
        )}
      </form>
      <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
    </dialog>
  );
}

function Option(props: { name: string; label: string; hint: string | string[] }): VNode {
  const { name, label, hint } = props;
  const onInput = ({ currentTarget }: { currentTarget: { value: string } }): void => {
    importOptions.set(name, currentTarget.value.replace(/\s/g, ""));
  };
  return (
    <div>
      <label for={name}>{label}</label>
      {typeof hint === "string" ? (
        <input id={name} type="text" placeholder={hint} onInput={onInput} />
      ) : (
        <select id={name} onInput={onInput}>
          <option value="">Detect</option>
          {hint.map((choice) => (
            <option key={choice}>{choice}</option>
          ))}
        </select>
      )}
    </div>
  );
}
