import { useSignal } from "@preact/signals";
import type { VNode } from "preact";
import { useId } from "preact/hooks";
import type { City } from "../city.js";
import { Badges } from "./badges.js";
import { IconButton } from "./icon.js";

const MOST_MATCHES = 8;

interface Props {
  city: City;
  label: string;
  placeholder: string;
  /** The letter of this station's marker on the map. */
  marker?: string;
  chosen?: string;
  onChoose(id: string): void;
  onClear?(): void;
}

/** A combo box over the stations' names, aliases and ids. */
export function StationSearch(props: Props): VNode {
  const { city, label, placeholder, marker, chosen, onChoose, onClear } = props;
  const id = useId();
  /** Undefined while the box shows the chosen station, and no list. */
  const typed = useSignal<string | undefined>(undefined);
  const active = useSignal(0);
  const isOpen = typed.value !== undefined;
  const matches = typed.value === undefined ? [] : city.search(typed.value, MOST_MATCHES);

  const type = (text: string | undefined): void => {
    typed.value = text;
    active.value = 0;
  };
  const choose = (station: number): void => {
    type(undefined);
    onChoose(city.network.stations[station].id);
  };
  const onKeyDown = (event: KeyboardEvent): void => {
    // While Chinese or Japanese is being composed, these keys are the input method's.
    if (event.isComposing) return;
    const step = { ArrowDown: 1, ArrowUp: -1 }[event.key];
    if (step && !isOpen) type("");
    else if (step) active.value = (active.value + step + matches.length) % matches.length || 0;
    else if (event.key === "Escape") type(undefined);
    else if (event.key !== "Enter") return;
    else if (matches[active.value]) choose(matches[active.value].station);
    event.preventDefault();
  };

  return (
    <div class="search">
      {marker && (
        <span class="marker" aria-hidden="true">
          {marker}
        </span>
      )}
      <input
        type="text"
        role="combobox"
        aria-label={label}
        aria-autocomplete="list"
        aria-expanded={isOpen}
        aria-controls={id}
        aria-activedescendant={matches.length > 0 ? `${id}-${active.value}` : undefined}
        autocomplete="off"
        spellcheck={false}
        placeholder={placeholder}
        value={typed.value ?? (chosen === undefined ? "" : city.nameOf(chosen))}
        onInput={(event) => type(event.currentTarget.value)}
        onFocus={(event) => event.currentTarget.select()}
        onBlur={() => type(undefined)}
        onKeyDown={onKeyDown}
      />
      {onClear && chosen !== undefined && (
        <IconButton icon="close" label={`Clear ${label}`} onClick={onClear} />
      )}
      <div id={id} class="matches card" role="listbox" aria-label={label} hidden={!isOpen}>
        {matches.map(({ station, alias }, at) => (
          <div
            key={station}
            id={`${id}-${at}`}
            role="option"
            tabIndex={-1}
            aria-selected={at === active.value}
            onMouseDown={(event) => {
              event.preventDefault();
              choose(station);
            }}
          >
            <span>
              {city.nameAt(station)} {alias && <span class="quiet">{alias}</span>}
            </span>
            <Badges routes={city.routesAt[station]} />
          </div>
        ))}
        {isOpen && matches.length === 0 && <p role="status">No station matches “{typed.value}”.</p>}
      </div>
    </div>
  );
}
