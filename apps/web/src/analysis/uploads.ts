import type { CallOptions, Upload } from "@aten-transit/client";
import { type ReadonlySignal, signal } from "@preact/signals";
import type { City } from "../city.js";
import { type LongWork, longWork } from "../state/long-work.js";
import { type Resource, resource } from "../state/resource.js";
import { navigate, view } from "../state/view.js";

const LONGEST_FILE_NAME = 255;

/** Stands in the URL for the file that comes with the page. */
export const EXAMPLE = "example";

/** The examples were made up for this network. */
export function hasExamples({ network }: City): boolean {
  return network.name === "New York City Subway";
}

interface Collection<Options, Summary> {
  upload(
    file: ArrayBuffer,
    options: Partial<Options> & { fileName: string } & CallOptions,
  ): Promise<Summary>;
  get(id: string, options: CallOptions): Promise<Summary>;
}

/** A file on the server, whose id the URL holds. */
export interface Slot<Summary extends Upload, Options = object> {
  readonly key: "zones" | "streets" | "demand";
  /** The file last given in this visit, which can be sent again with other options. */
  readonly given: ReadonlySignal<{ file: File; options: Partial<Options> } | undefined>;
  readonly sending: LongWork<unknown>;
  readonly stored: Resource<Summary>;
  /** Why the last drop was not taken. */
  readonly refusal: ReadonlySignal<string | undefined>;
  take(file: File, options?: Partial<Options>): void;
  /** Takes the one file, and refuses several. */
  takeDropped(files: File[]): void;
  /** Turns to another id, or to no file. */
  show(id: string | undefined): void;
}

export function uploadSlot<Summary extends Upload, Options = object>(
  key: Slot<Summary>["key"],
  collection: Collection<Options, Summary>,
  example?: string,
): Slot<Summary, Options> {
  const given = signal<{ file: File; options: Partial<Options> } | undefined>(undefined);
  const send = async (file: File, options: Partial<Options>, abort: AbortSignal) => {
    // A folder, or a file edited since it was chosen, cannot be read, and fetch would blame the server.
    const body = await file.arrayBuffer().catch(() => {
      throw new Error(`${file.name} has changed or cannot be read. Choose it again.`);
    });
    const fileName = file.name.slice(-LONGEST_FILE_NAME);
    return collection.upload(body, { ...options, fileName, signal: abort });
  };
  const stored = resource((abort) => {
    const id = view[key].value;
    if (id === undefined) return undefined;
    return id === EXAMPLE && example
      ? exampleFile(example, abort).then((file) => send(file, {}, abort))
      : collection.get(id, { signal: abort });
  });
  const sending = longWork((abort) => {
    if (!given.value) return undefined;
    return send(given.value.file, given.value.options, abort).then(({ id }) => {
      if (id === view[key].value) stored.reload();
      else navigate({ [key]: id });
    });
  });
  const refusal = signal<string | undefined>(undefined);
  const take = (file: File, options: Partial<Options> = {}): void => {
    refusal.value = undefined;
    given.value = { file, options };
  };
  return {
    key,
    refusal,
    given,
    sending,
    stored,
    take,
    takeDropped(files) {
      if (files.length === 1) take(files[0]);
      if (files.length < 2) return;
      const names = files.map(({ name }) => name).join(", ");
      refusal.value = `Drop one file of ${key} at a time. These came together: ${names}.`;
    },
    show(id) {
      refusal.value = undefined;
      given.value = undefined;
      navigate({ [key]: id });
    },
  };
}

export function nameIn({ key, stored }: Slot<Upload>): string {
  if (view[key].value === EXAMPLE) return "a made-up example";
  return stored.outcome.value.value?.name ?? "an uploaded file";
}

async function exampleFile(name: string, abort: AbortSignal): Promise<File> {
  const response = await fetch(`examples/${name}`, { signal: abort });
  if (!response.ok) throw new Error(`The server does not have the example ${name}.`);
  return new File([await response.blob()], name);
}
