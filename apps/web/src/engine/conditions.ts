import {
  applyScenario,
  expand,
  type Graph,
  type Network,
  type Scenario,
  type WaitMode,
} from "@aten-transit/core";

/** What a graph is made from, besides the network. */
export interface Conditions {
  wait: WaitMode;
  scenario: Scenario | undefined;
}

/** A clock time or a window for the timetable. With neither key, the headways answer. */
export interface When {
  depart?: string;
  arrive?: string;
}

/** Keeps a network's latest graph without closures, and its latest with. */
export function graphCache(network: Network): (conditions: Conditions) => Graph {
  const graphs: { key: string; graph: Graph }[] = [];
  return ({ wait, scenario }) => {
    const slot = scenario ? 1 : 0;
    const key = JSON.stringify([wait, scenario]);
    if (graphs[slot]?.key !== key) {
      const changed = scenario ? applyScenario(network, scenario) : network;
      graphs[slot] = { key, graph: expand(changed, { wait }) };
    }
    return graphs[slot].graph;
  };
}
