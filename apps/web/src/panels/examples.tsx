import type { VNode } from "preact";
import { networks } from "../state/networks.js";

/** Views of the networks that `npm start` serves, which are known by their names. */
const EXAMPLES = [
  {
    title: "A journey by the timetable",
    of: "Harbour Town (made up)",
    query: "from=university&to=lighthouse&depart=08:00",
  },
  { title: "The last trains home", of: "Harbour Town (made up)", query: "from=theatre&by=04:00" },
  { title: "Jobs within reach", of: "New York City Subway", query: "tab=zones&zones=example" },
];

export function Examples(): VNode | null {
  const offered = EXAMPLES.flatMap((example) => {
    const network = networks.outcome.value.value?.find(({ name }) => name === example.of);
    return network ? { ...example, href: `?network=${network.id}&${example.query}` } : [];
  });
  return offered.length === 0 ? null : (
    <section aria-label="Examples">
      <h3>Or see an example</h3>
      <ul class="rows">
        {offered.map(({ title, of, href }) => (
          <li key={title}>
            <a href={href}>
              {title} <span class="note">{of}</span>
            </a>
          </li>
        ))}
      </ul>
    </section>
  );
}
