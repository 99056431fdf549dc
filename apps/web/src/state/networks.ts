import { computed, effect } from "@preact/signals";
import { aten } from "../api/client.js";
import { type City, openCity } from "../city.js";
import { current, resource } from "./resource.js";
import { navigate, openNetwork, view } from "./view.js";

export const networks = resource((abort) => aten.networks.list({ signal: abort }));

export const opening = resource((abort) => {
  const id = view.network.value;
  if (id === undefined) return undefined;
  const stored = aten.networks.get(id, { signal: abort });
  return stored.then((found) => openCity(found, abort));
});

/** The network on show. */
export const city = computed<City | undefined>(() => current(opening));

export async function deleteNetwork(id: string): Promise<void> {
  await aten.networks.remove(id);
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
