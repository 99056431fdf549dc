import { computed, effect } from "@preact/signals";
import { proxy, type Remote } from "comlink";
import type { City } from "../city.js";
import type { Engine } from "../engine/engine.js";
import { startWorker } from "../engine/start.js";
import { longWork } from "./long-work.js";
import { conditions, headwayConditions, lastTrainsBy, scenario, when } from "./model.js";
import { city } from "./networks.js";
import { view } from "./view.js";

/** Starting a worker afresh costs about this much, so a quicker question is left to end. */
const WORTH_STOPPING_MS = 1000;

/** Trips have a worker of their own, because only ending it can stop a long scan. */
let worker: { city: City; engine: Promise<Remote<Engine>>; life: AbortController } | undefined;

function endWorker(): void {
  worker?.life.abort();
  worker = undefined;
}

function engineFor(shown: City): Promise<Remote<Engine>> {
  if (worker?.city !== shown) {
    endWorker();
    const life = new AbortController();
    worker = { city: shown, life, engine: startWorker("Engine", life.signal, shown.network) };
    worker.engine.catch(endWorker);
  }
  return worker.engine;
}

// Started with the network, so that the first click is quick and needs no server.
effect(() => {
  if (city.value) void engineFor(city.value);
  else endWorker();
});

function inWorker<T>(
  shown: City,
  abort: AbortSignal,
  ask: (engine: Remote<Engine>) => Promise<T>,
): Promise<T> {
  const engine = engineFor(shown);
  const started = performance.now();
  const stop = (): void => {
    if (performance.now() - started > WORTH_STOPPING_MS) endWorker();
  };
  abort.addEventListener("abort", stop);
  return engine.then(ask).finally(() => abort.removeEventListener("abort", stop));
}

/** The times from the origin, and the journey to the destination. */
export const trips = longWork((abort) => {
  const [shown, from, to] = [city.value, view.from.value, view.to.value];
  if (!shown || from === undefined) return undefined;
  const question = { from, to, when: when.value, by: lastTrainsBy.value };
  const given = question.by ? { ...conditions.value, wait: "all" as const } : conditions.value;
  return inWorker(shown, abort, (engine) => engine.trips(given, question));
});

const isImpactOnShow = computed(() => view.tab.value === "closures");

export const impact = longWork((abort, report) => {
  const engine = city.value?.engine;
  if (!engine || !scenario.value || !isImpactOnShow.value) return undefined;
  const carryOn = (done: number): boolean => {
    report(done);
    return !abort.aborted;
  };
  return engine.impact(headwayConditions.value, proxy(carryOn));
});
