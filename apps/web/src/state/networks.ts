import { computed, effect } from "@preact/signals";
import { request, requestJson, requestList } from "../api/client.js";
import type { NetworkSummary, StoredNetwork } from "../api/types.js";
import { type City, openCity } from "../city.js";
import { current, resource } from "./resource.js";
import { navigate, openNetwork, view } from "./view.js";

export const networks = resource((abort) => requestList<NetworkSummary>("networks", abort));

export const opening = resource((abort) => {
  const id = view.network.value;
  if (id === undefined) return undefined;
  const stored = requestJson<StoredNetwork>(`networks/${encodeURIComponent(id)}`, {
    signal: abort,
  });
  return stored.then((found) => openCity(found, abort));
});

/** The network on show. */
export const city = computed<City | undefined>(() => current(opening));

export async function deleteNetwork(id: string): Promise<void> {
  await request(`networks/${id}`, { method: "DELETE" });
  networks.reload();
  openNetwork(undefined, "times");
}

effect(() => {
  const newest = current(networks)?.[0];
  if (newest && view.network.value === undefined) {
    navigate({ network: newest.id }, { replace: true });
  }
});

effect(() => {
  document.title = city.value ? `${city.value.name} · ATEN Transit` : "ATEN Transit";
});
