import type { NetworkSummary } from "@aten-transit/client";
import { plural } from "@aten-transit/core/text";
import type { VNode } from "preact";
import { apiKey, forgetKey } from "../api/key.js";
import { networkName } from "../city.js";
import { openImport } from "../state/importing.js";
import { networks } from "../state/networks.js";
import { openNetwork, view } from "../state/view.js";
import { Icon } from "../widgets/icon.js";

export function Header(): VNode {
  const stored = networks.outcome.value.value ?? [];
  const isListed = stored.some(({ id }) => id === view.network.value);
  return (
    <header>
      <h1>
        <img src="icon.svg" alt="" />
        <span>ATEN Transit</span>
      </h1>
      {stored.length > 0 && (
        <select
          aria-label="Network"
          value={isListed ? view.network.value : ""}
          onChange={(event) => openNetwork(event.currentTarget.value, view.tab.value)}
        >
          {!isListed && (
            <option value="" disabled>
              Choose a network
            </option>
          )}
          {stored.map((network) => (
            <option key={network.id} value={network.id}>
              {labelOf(network, stored)}
            </option>
          ))}
        </select>
      )}
      <button type="button" class="button" onClick={openImport}>
        <Icon name="upload" /> Import
      </button>
      <nav>
        {apiKey.value && (
          <button type="button" class="link" onClick={forgetKey}>
            Forget key
          </button>
        )}
        <a href="docs">API</a>
      </nav>
    </header>
  );
}

/** Two imports of one feed have one name, so those are told apart by their ids. */
function labelOf(network: NetworkSummary, all: readonly NetworkSummary[]): string {
  const { id, name, stations } = network;
  const hasNamesake = name && all.some((other) => other.name === name && other.id !== id);
  return `${networkName(network)} · ${hasNamesake ? id.slice(0, 6) : plural(stations, "station")}`;
}
