import type { Upload } from "@aten-transit/client";
import { plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import { useRef } from "preact/hooks";
import { saveBlob } from "../matrix/download.js";
import { view } from "../state/view.js";
import { Trouble } from "../widgets/feedback.js";
import { Icon, IconButton } from "../widgets/icon.js";
import { Progress } from "../widgets/progress.js";
import { nameIn, type Slot } from "./uploads.js";

/** A button that opens the browser's file chooser. */
export function FileButton(props: {
  label: string;
  style: string;
  onChoose(file: File): void;
}): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" class={props.style} onClick={() => input.current?.click()}>
        {props.label}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        onChange={({ currentTarget }) => {
          const file = currentTarget.files?.[0];
          if (file) props.onChoose(file);
          // Or choosing the same file again, once it is mended, would be no change.
          currentTarget.value = "";
        }}
      />
    </>
  );
}

/** The file in a slot, or else a way to choose one; and how reading it is going. */
export function FileField(props: { slot: Slot<Upload>; label: string; choose?: string }): VNode {
  const { slot, label, choose } = props;
  const { value, error, isLoading } = slot.stored.outcome.value;
  const isFilled = view[slot.key].value !== undefined;
  return (
    <>
      {isFilled ? (
        <div class="field file">
          <span>{label}</span>
          <p>{isLoading ? "Opening…" : value ? nameIn(slot) : "Not found"}</p>
          <IconButton
            icon="close"
            label={`Remove the ${label.toLowerCase()}`}
            onClick={() => slot.show(undefined)}
          />
        </div>
      ) : (
        choose && (
          <div class="field file">
            <span>{label}</span>
            <FileButton label={choose} style="link" onChoose={slot.take} />
          </div>
        )
      )}
      <Progress of={slot.sending}>Reading {slot.given.value?.file.name}…</Progress>
      <Trouble error={slot.refusal.value ?? error} />
    </>
  );
}

/** Several are folded away, unless one doubts that a table was read the right way round. */
export function Warnings({ of }: { of: readonly string[] }): VNode | null {
  const distinct = [...new Set(of)];
  const isOpen = distinct.length === 1 || distinct.some((text) => text.includes("transpose"));
  return distinct.length === 0 ? null : (
    <details class="report cautions" open={isOpen}>
      <summary>{plural(distinct.length, "warning")}</summary>
      <ul class="warnings">
        {distinct.map((warning) => (
          <li key={warning}>{warning}</li>
        ))}
      </ul>
    </details>
  );
}

/** A button for each file, by the name that it is saved under. */
export function Downloads({ files }: { files: Record<string, Blob> }): VNode {
  return (
    <section class="downloads" aria-label="Downloads">
      {Object.entries(files).map(([name, blob]) => (
        <button key={name} type="button" class="button" onClick={() => saveBlob(name, blob)}>
          <Icon name="download" />
          {name}
        </button>
      ))}
    </section>
  );
}

/** A few choices side by side, of which at most one is pressed. */
export function Segments<Choice extends string>(props: {
  label: string;
  titles: Record<Choice, string>;
  chosen: Choice | undefined;
  onChoose(choice: Choice): void;
}): VNode {
  const { label, titles, chosen, onChoose } = props;
  return (
    <fieldset class="segments" aria-label={label}>
      {(Object.keys(titles) as Choice[]).map((choice) => (
        <button
          key={choice}
          type="button"
          aria-pressed={choice === chosen}
          onClick={() => onChoose(choice)}
        >
          {titles[choice]}
        </button>
      ))}
    </fieldset>
  );
}
