import type { Movements } from "../movement-table.js";
import { type NetworkIndex, NONE } from "../network-index.js";
import type { Stop, Stops } from "./stops.js";

/** An arc inside an interchange, priced as the cheapest of the movements that it stands for. */
export interface InnerArc {
  readonly tail: number;
  readonly head: number;
  movement: number;
}

/** The nodes and inner arcs of one interchange. */
export interface Layout {
  readonly firstNode: number;
  /** The stop that each node belongs to, from `firstNode` on. */
  readonly owners: Stop[];
  readonly arcs: InnerArc[];
}

/** Where each section meets the stop at one of its ends. */
export interface Ports {
  /** The node that carries transfer arcs: E0, E1 or E2, or the section's own node. */
  readonly platform: Int32Array;
  /** The through node Ev of a split stop; otherwise NONE. */
  readonly through: Int32Array;
}

/** Lays out interchanges in their stops' present forms (the paper's steps vi to viii). */
export class Planner {
  readonly start: Ports;
  readonly end: Ports;
  readonly #index: NetworkIndex;
  readonly #movements: Movements;
  readonly #stops: Stops;

  constructor(index: NetworkIndex, movements: Movements, stops: Stops) {
    const ports = (): Ports => ({
      platform: new Int32Array(index.sectionCount),
      through: new Int32Array(index.sectionCount),
    });
    this.start = ports();
    this.end = ports();
    this.#index = index;
    this.#movements = movements;
    this.#stops = stops;
  }

  layOut(interchange: Stop[], firstNode: number): Layout {
    const layout: Layout = { firstNode, owners: [], arcs: [] };
    for (const stop of interchange) this.#addNodes(stop, layout);
    for (const stop of interchange) this.#addArcs(stop, layout.arcs);
    return layout;
  }

  #addNodes(stop: Stop, { firstNode, owners }: Layout): void {
    const through = stop.form === "split" ? firstNode + owners.push(stop) - 1 : NONE;
    const firstPlatform = firstNode + owners.length;
    // Sections with the same key meet at the same platform node.
    const keys: number[] = [];
    const attach = (sections: number[], ports: Ports, neighbourOf: Int32Array): void => {
      for (const section of sections) {
        const key =
          stop.form === "shared" ? 0 : stop.form === "split" ? neighbourOf[section] : section;
        if (!keys.includes(key)) {
          keys.push(key);
          owners.push(stop);
        }
        ports.platform[section] = firstPlatform + keys.indexOf(key);
        ports.through[section] = through;
      }
    };
    attach(stop.arrivals, this.end, this.#index.sectionFrom);
    attach(stop.departures, this.start, this.#index.sectionTo);
  }

  #addArcs(stop: Stop, arcs: InnerArc[]): void {
    const { first, head: headEnd, weight } = this.#movements;
    const firstOfStop = arcs.length;
    for (const arrival of stop.arrivals) {
      const tail = this.end.platform[arrival];
      // A directed stop's arrivals have a node each, so earlier ones can hold no twin.
      const firstTwin = stop.form === "directed" ? arcs.length : firstOfStop;
      for (let movement = first[arrival]; movement < first[arrival + 1]; movement++) {
        const departure = headEnd[movement];
        if (departure >= this.#index.sectionCount) continue;
        if (stop.form !== "directed" && this.#stops.starting[departure] === stop) continue;
        const head = this.start.platform[departure];
        let at = firstTwin;
        while (at < arcs.length && (arcs[at].tail !== tail || arcs[at].head !== head)) at++;
        if (at === arcs.length) arcs.push({ tail, head, movement });
        else if (weight[movement] < weight[arcs[at].movement]) arcs[at].movement = movement;
      }
    }
  }
}
