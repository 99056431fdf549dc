import type { VNode } from "preact";
import { useLayoutEffect, useRef } from "preact/hooks";
import { apiKey, giveKey } from "../api/key.js";
import { Trouble } from "../widgets/feedback.js";

/** Nothing works without a key, so the dialog comes back if it is dismissed. */
export function KeyDialog(): VNode {
  const dialog = useRef<HTMLDialogElement>(null);
  const show = (): void => dialog.current?.showModal();
  useLayoutEffect(show, []);
  return (
    <dialog ref={dialog} class="card" aria-labelledby="key-title" onClose={show}>
      <form
        class="stack"
        onSubmit={(event) => {
          event.preventDefault();
          giveKey(String(new FormData(event.currentTarget).get("key")).trim());
        }}
      >
        <div class="intro">
          <h2 id="key-title">This server needs an API key</h2>
          <p>Whoever runs it can give you one. It is kept in this browser tab only.</p>
        </div>
        <input
          type="password"
          name="key"
          aria-label="API key"
          placeholder="API key"
          autocomplete="off"
          required
          pattern=" *[!-~]+ *"
          title="A key is ASCII letters, digits and punctuation, without spaces."
        />
        <Trouble error={apiKey.value && "The server did not accept that key."} />
        <button type="submit" class="button primary">
          Use this key
        </button>
      </form>
    </dialog>
  );
}
