import type { DemandUploadOptions } from "@aten-transit/client";
import type { VNode } from "preact";
import { navigate, view } from "../state/view.js";
import { demand } from "./state.js";

/** How the table is read. It opens by itself when the table is refused. */
export function TableOptions({ isOpen }: { isOpen: boolean }): VNode {
  const given = demand.given.value;
  const reread = (change: DemandUploadOptions): void => {
    if (given) demand.take(given.file, { ...given.options, ...change });
  };
  const textField = (option: "sheet" | "riders", label: string): VNode => (
    <label class="field">
      <span>{label}</span>
      <input
        placeholder="Found by itself"
        defaultValue={given?.options[option]}
        onChange={(event) => reread({ [option]: event.currentTarget.value || undefined })}
      />
    </label>
  );
  return (
    <details ref={(details) => void (details && isOpen && details.setAttribute("open", ""))}>
      <summary>How the table is read{view.code.value.length > 0 && ", with your codes"}</summary>
      <div class="settings" key={given?.file}>
        {view.zones.value !== undefined && (
          <label class="check">
            <input
              type="checkbox"
              checked={view.betweenZones.value}
              onChange={(event) => navigate({ betweenZones: event.currentTarget.checked })}
            />
            It names the zones, and not stations
          </label>
        )}
        {given && (
          <>
            <label class="check">
              <input
                type="checkbox"
                checked={given.options.transpose === true}
                onChange={(event) => reread({ transpose: event.currentTarget.checked })}
              />
              Transpose: destinations are down the side
            </label>
            {textField("sheet", "Sheet")}
            {textField("riders", "Riders column")}
          </>
        )}
        <Codes />
      </div>
    </details>
  );
}

function Codes(): VNode {
  const used = view.code.value.join("\n");
  const use = (form: HTMLFormElement): void => {
    const lines = String(new FormData(form).get("codes")).split(/\r?\n/);
    // A spreadsheet's columns may come with empty ones before them.
    navigate({ code: lines.map((line) => line.replace(/^[\s,;]+/, "")).filter(Boolean) });
  };
  return (
    <form
      class="settings"
      onSubmit={(event) => {
        event.preventDefault();
        use(event.currentTarget);
      }}
    >
      <label class="quiet">
        Codes, if it has its own for stations. Type one on each line, or paste two columns.
        <textarea key={used} name="codes" rows={3} placeholder="RM=Richmond" defaultValue={used} />
      </label>
      <button type="submit" class="button">
        Use these codes
      </button>
    </form>
  );
}
