import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import {
  cancelImport,
  closeImport,
  importFile,
  importing,
  keepsTimetable,
} from "../state/importing.js";
import { Busy, Trouble } from "../widgets/feedback.js";
import { Icon, IconButton } from "../widgets/icon.js";
import { ColumnChoice } from "./column-choice.js";
import { ImportOptions } from "./import-options.js";

export function ImportDialog(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  useLayoutEffect(() => dialog.current?.showModal(), []);
  const { file, isReading, error, table } = importing.value ?? {};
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
        <label class={file ? "drop-zone slim" : "drop-zone"}>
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
        {!table && (
          <label class="check">
            <input
              type="checkbox"
              checked={keepsTimetable.value}
              onChange={(event) => {
                keepsTimetable.value = event.currentTarget.checked;
              }}
            />
            Keep a feed’s timetable, for clock times and last trains
          </label>
        )}
        <Trouble error={isReading ? undefined : error} />
        <ImportOptions error={error} columnChoice={table && <ColumnChoice table={table} />} />
        {isReading && (
          <div class="progress">
            <Busy>Reading {file?.name}…</Busy>
            <button type="button" class="button" onClick={cancelImport}>
              Cancel
            </button>
          </div>
        )}
        {file && !isReading && (
          <button type="submit" class="button primary">
            Try again
          </button>
        )}
      </form>
      <IconButton icon="close" label="Close" onClick={() => dialog.current?.close()} />
    </dialog>
  );
}
