import { signal } from "@preact/signals";

const STORAGE_NAME = "aten.v1.apiKey";

/** Kept for this tab alone, and never in the URL. */
export const apiKey = signal<string | undefined>(
  withStorage((storage) => storage.getItem(STORAGE_NAME) ?? undefined),
);

/** True while requests are waiting for a key. */
export const isKeyNeeded = signal(false);

const waiting: (() => void)[] = [];

/** Resolves once the user has typed one. */
export function askForKey(): Promise<void> {
  isKeyNeeded.value = true;
  return new Promise((resolve) => waiting.push(resolve));
}

export function giveKey(key: string): void {
  withStorage((storage) => storage.setItem(STORAGE_NAME, key));
  apiKey.value = key;
  isKeyNeeded.value = false;
  for (const resume of waiting.splice(0)) resume();
}

/** Starts the page afresh, so that nothing of this key's stays on it. */
export function forgetKey(): void {
  withStorage((storage) => storage.removeItem(STORAGE_NAME));
  location.assign(location.pathname);
}

/** A browser that blocks storage throws; the key then lasts until the page is reloaded. */
export function withStorage<T>(use: (storage: Storage) => T): T | undefined {
  try {
    return use(sessionStorage);
  } catch {
    return undefined;
  }
}
