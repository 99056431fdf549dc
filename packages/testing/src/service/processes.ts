import { type ChildProcess, spawn } from "node:child_process";
import { setTimeout as sleep } from "node:timers/promises";

/** Polls until `probe` gives something truthy, and returns that. */
export async function until<T>(
  what: string,
  probe: () => T | Promise<T>,
  seconds = 60,
  pauseMs = 25,
): Promise<NonNullable<Exclude<T, false>>> {
  const deadline = Date.now() + seconds * 1000;
  for (;;) {
    const found = await probe();
    if (found) return found as NonNullable<Exclude<T, false>>;
    if (Date.now() > deadline) throw new Error(`Waited ${seconds} s in vain for ${what}.`);
    await sleep(pauseMs);
  }
}

const running = new Set<Child>();
process.once("exit", () => void stopChildren());

/** A process that we started, with everything that it has printed. */
export class Child {
  readonly process: ChildProcess;
  /** The exit code, or null after a signal. */
  readonly exited: Promise<number | null>;
  output = "";

  constructor(command: string, args: string[], env: NodeJS.ProcessEnv = process.env) {
    this.process = spawn(command, args, { env, stdio: ["ignore", "pipe", "pipe"] });
    const record = (text: unknown): void => {
      this.output += String(text);
    };
    this.process.on("error", record);
    this.process.stdout?.on("data", record);
    this.process.stderr?.on("data", record);
    running.add(this);
    this.exited = new Promise((resolve) => {
      this.process.once("close", (code) => {
        running.delete(this);
        resolve(code);
      });
    });
  }

  /** Throws, with the output, if the process ends first. */
  waitFor(pattern: RegExp): Promise<RegExpExecArray> {
    return until(`${pattern} from ${this.process.spawnargs.join(" ")}`, () => {
      const match = pattern.exec(this.output);
      if (!match && !running.has(this)) throw new Error(`The process ended:\n${this.output}`);
      return match;
    });
  }

  stop(signal: NodeJS.Signals = "SIGKILL"): Promise<number | null> {
    this.process.kill(signal);
    return this.exited;
  }
}

/** Kills every `Child` that is still running. */
export async function stopChildren(): Promise<void> {
  await Promise.all([...running].map((child) => child.stop()));
}
