import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useEffect } from "preact/hooks";
import { importDropped } from "../state/importing.js";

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
      importDropped(dragged);
    });
    return () => listening.abort();
  }, []);
  return depth.value > 0 ? <div class="drop-cover">Drop the file to import it</div> : null;
}
