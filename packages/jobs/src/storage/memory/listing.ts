import type { Page, PageRequest } from "../backend.js";

/** Values by key that can be read in pages, newest first, while others come and go. */
export class Listing<T> {
  readonly #entries = new Map<string, { position: number; value: T }>();
  #lastPosition = 0;

  get(key: string): T | undefined {
    return this.#entries.get(key)?.value;
  }

  add(key: string, value: T): void {
    this.#entries.set(key, { position: ++this.#lastPosition, value });
  }

  delete(key: string): void {
    this.#entries.delete(key);
  }

  filter(isWanted: (value: T) => boolean): T[] {
    return Array.from(this.#entries.values(), ({ value }) => value).filter(isWanted);
  }

  page(isWanted: (value: T) => boolean, { limit, before = Infinity }: PageRequest): Page<T> {
    const older = [...this.#entries.values()]
      .filter(({ position, value }) => position < before && isWanted(value))
      .reverse();
    return {
      items: older.slice(0, limit).map(({ value }) => value),
      next: older.length > limit ? older[limit - 1].position : undefined,
    };
  }
}
