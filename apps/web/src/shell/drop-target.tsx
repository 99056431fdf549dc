import { computed, useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { importDropped, importing } from "../state/importing.js";
import { city } from "../state/networks.js";
import { navigate, type Tab, view } from "../state/view.js";
import { TAB_PARTS } from "./tabs.js";

/** The tab on show may take files for itself, unless the import dialog is open. */
const tabDrop = computed(() =>
  city.value && !importing.value ? TAB_PARTS[view.tab.value].drop : undefined,
);

/** Some kinds of file are of use in one tab only, wherever they are dropped. */
function tabFor(files: File[]): Tab | undefined {
  const has = (ending: RegExp): boolean => files.some(({ name }) => ending.test(name));
  if (has(/\.(geojson(\.gz)?|pbf)$/i)) return "zones";
  return has(/\.omx$/i) ? "demand" : undefined;
}

/** Takes a file that is dropped anywhere on the page. */
export function DropTarget(): VNode | null {
  // A drag enters the next element before it leaves the last, so the two are counted.
  const depth = useSignal(0);
  useEffect(() => {
    const listening = new AbortController();
    const on = (
      type: "drop" | `drag${"enter" | "leave" | "over"}`,
      act?: (dragged: DataTransfer) => void,
    ): void => {
      const listener = (event: DragEvent): void => {
        if (!event.dataTransfer?.types.includes("Files")) return;
        event.preventDefault();
        act?.(event.dataTransfer);
      };
      addEventListener(type, listener, { signal: listening.signal });
    };
    on("dragenter", () => depth.value++);
    on("dragleave", () => depth.value--);
    on("dragover");
    on("drop", (dragged) => {
      depth.value = 0;
      const files = [...dragged.files];
      if (city.value && !importing.value) navigate({ tab: tabFor(files) ?? view.tab.value });
      if (tabDrop.value) tabDrop.value.take(files);
      else importDropped(dragged);
    });
    return () => listening.abort();
  }, []);
  const hint = tabDrop.value?.hint ?? "Drop the file to import it";
  return depth.value > 0 ? <div class="drop-cover">{hint}</div> : null;
}
