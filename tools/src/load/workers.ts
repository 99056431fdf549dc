import { setTimeout as sleep } from "node:timers/promises";
import { type Child, spawnWorker } from "@aten-transit/testing/service";

/** After this many the workers are left alone, so that even a slow machine gets to the end. */
const MOST_KILLS = 5;

/** Worker processes of our own, to be killed in turn. */
export class Workers {
  readonly #children: Child[];
  readonly #settings: Record<string, string>;

  private constructor(children: Child[], settings: Record<string, string>) {
    this.#children = children;
    this.#settings = settings;
  }

  static async start(length: number, settings: Record<string, string>): Promise<Workers> {
    const children = await Promise.all(Array.from({ length }, () => spawnWorker(settings)));
    return new Workers(children, settings);
  }

  /** Now and then replaces the oldest by SIGKILL, until `work` is done. Returns how many died. */
  async killUntil(work: Promise<unknown>, secondsBetween: number): Promise<number> {
    const done = work.then(() => true);
    let kills = 0;
    while (kills < MOST_KILLS && !(await Promise.race([done, sleep(secondsBetween * 1000)]))) {
      await this.#children.shift()?.stop("SIGKILL");
      kills++;
      this.#children.push(await spawnWorker(this.#settings));
    }
    await done;
    return kills;
  }
}
