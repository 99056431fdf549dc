import type { VNode } from "preact";
import type { City } from "../city.js";
import { Badges } from "./badges.js";

interface Props {
  city: City;
  title: string;
  stations: { station: number; note?: string }[];
  onChoose(id: string): void;
}

export function StationList({ city, title, stations, onChoose }: Props): VNode | null {
  if (stations.length === 0) return null;
  return (
    <section aria-label={title}>
      <h3>{title}</h3>
      <ul class="rows">
        {stations.map(({ station, note }) => (
          <li key={station}>
            <button type="button" onClick={() => onChoose(city.network.stations[station].id)}>
              <span>
                {city.nameAt(station)} <Badges routes={city.routesAt[station]} />
              </span>
              {note && <span class="note">{note}</span>}
            </button>
          </li>
        ))}
      </ul>
    </section>
  );
}
