import { useSignal } from "@preact/signals";
import type { ComponentChildren, VNode } from "preact";
import { messageOf } from "../state/resource.js";

/** Nothing while there is no error. */
export function Trouble({ error }: { error: string | undefined }): VNode | null {
  return error === undefined ? null : (
    <p class="trouble" role="alert">
      {error}
    </p>
  );
}

export function Busy({ children }: { children: ComponentChildren }): VNode {
  return (
    <p class="busy" role="status">
      {children}
    </p>
  );
}

/** Takes the place of the map, or of the whole page. */
export function Placard(props: { title: string; children?: ComponentChildren }): VNode {
  return (
    <section class="placard">
      <h2>{props.title}</h2>
      {props.children}
    </section>
  );
}

interface Action {
  isBusy: boolean;
  error: string | undefined;
  /** Does nothing while an earlier run is going, so a double click acts once. */
  run(work: () => Promise<void>): void;
}

/** The state of something that a button sets off. */
export function useAction(): Action {
  const state = useSignal<{ isBusy: boolean; error?: string }>({ isBusy: false });
  const run = async (work: () => Promise<void>): Promise<void> => {
    if (state.value.isBusy) return;
    state.value = { isBusy: true };
    const error = await work().then(() => undefined, messageOf);
    state.value = { isBusy: false, error };
  };
  return { isBusy: state.value.isBusy, error: state.value.error, run };
}
