import type { VNode } from "preact";
import { isKeyNeeded } from "../api/key.js";
import type { City } from "../city.js";
import { MapView } from "../map/map-view.js";
import { HeatMap } from "../matrix/heat-map.js";
import { importing, openImport } from "../state/importing.js";
import { grid, job } from "../state/jobs.js";
import { city, networks, opening } from "../state/networks.js";
import { current } from "../state/resource.js";
import { view } from "../state/view.js";
import { Busy, Placard, Trouble } from "../widgets/feedback.js";
import { DropTarget } from "./drop-target.js";
import { Header } from "./header.js";
import { ImportDialog } from "./import-dialog.js";
import { KeyDialog } from "./key-dialog.js";
import { Sidebar } from "./sidebar.js";
import { layer } from "./tabs.js";

export function App(): VNode {
  const shown = city.value;
  return (
    <>
      <Header />
      {shown ? (
        <main key={shown.id} class="workspace">
          <Sidebar city={shown} />
          <div class="stage">
            <Stage city={shown} />
          </div>
        </main>
      ) : (
        <main>{!isKeyNeeded.value && <NoNetwork />}</main>
      )}
      <DropTarget />
      {importing.value && <ImportDialog />}
      {isKeyNeeded.value && <KeyDialog />}
    </>
  );
}

function Stage({ city }: { city: City }): VNode {
  const found = job.value;
  if (view.tab.value !== "matrix" || found?.status !== "completed")
    return <MapView city={city} layer={layer} />;
  const { error } = grid.outcome.value;
  const cells = current(grid);
  if (error)
    return <Failure title="The heat map cannot be drawn" error={error} retry={grid.reload} />;
  return cells ? (
    <HeatMap city={city} job={found} grid={cells} />
  ) : (
    <Busy>Fetching the matrix…</Busy>
  );
}

function NoNetwork(): VNode {
  const error = opening.outcome.value.error ?? networks.outcome.value.error;
  const retry = (): void => {
    networks.reload();
    opening.reload();
  };
  if (error) return <Failure title="The network cannot be opened" error={error} retry={retry} />;
  if (view.network.value !== undefined || current(networks)?.length !== 0) {
    return <Busy>Loading the network…</Busy>;
  }
  return (
    <Placard title="No network yet">
      <p>
        Drop a GTFS zip, a workbook or a network’s JSON anywhere on this page, to see the travel
        time between every pair of its stations.
      </p>
      <button type="button" class="button primary" onClick={openImport}>
        Import a network
      </button>
    </Placard>
  );
}

function Failure(props: { title: string; error: string; retry(): void }): VNode {
  return (
    <Placard title={props.title}>
      <Trouble error={props.error} />
      <button type="button" class="button" onClick={props.retry}>
        Try again
      </button>
    </Placard>
  );
}
