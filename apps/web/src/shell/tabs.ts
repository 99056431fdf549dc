import { computed, type ReadonlySignal } from "@preact/signals";
import type { VNode } from "preact";
import type { City } from "../city.js";
import { DemandPanel } from "../demand/demand-panel.js";
import { demandLayer } from "../demand/layer.js";
import { demand } from "../demand/state.js";
import type { Layer } from "../map/layer.js";
import { MatrixPanel } from "../matrix/matrix-panel.js";
import { ClosuresPanel } from "../panels/closures-panel.js";
import { NetworkPanel } from "../panels/network-panel.js";
import { TimesPanel } from "../panels/times-panel.js";
import { closuresLayer } from "../ranking/layer.js";
import { type Tab, view } from "../state/view.js";
import { zoneLayer } from "../zones/layer.js";
import { takeZoneFiles } from "../zones/state.js";
import { ZonesPanel } from "../zones/zones-panel.js";

interface TabParts {
  title: string;
  Panel(props: { city: City }): VNode;
  /** What the tab adds to the map while it is on show. */
  layer?: ReadonlySignal<Layer | undefined>;
  /** Takes the files that are dropped while it is on show, which are otherwise imported. */
  drop?: { hint: string; take(files: File[]): void };
}

export const TAB_PARTS: Record<Tab, TabParts> = {
  times: { title: "Times", Panel: TimesPanel },
  zones: {
    title: "Zones",
    Panel: ZonesPanel,
    layer: zoneLayer,
    drop: { hint: "Drop zones, streets or both", take: takeZoneFiles },
  },
  demand: {
    title: "Demand",
    Panel: DemandPanel,
    layer: demandLayer,
    drop: { hint: "Drop a table of demand", take: demand.takeDropped },
  },
  closures: { title: "Closures", Panel: ClosuresPanel, layer: closuresLayer },
  matrix: { title: "Matrix", Panel: MatrixPanel },
  network: { title: "Network", Panel: NetworkPanel },
};

export const layer = computed(() => TAB_PARTS[view.tab.value].layer?.value);
