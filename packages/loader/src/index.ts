export { loadDemand } from "./demand/index.js";
export type { DemandOptions } from "./demand/options.js";
export { formatNetwork } from "./json/format.js";
export { loadScenario } from "./json/scenario.js";
export { importNetwork, loadNetwork } from "./load.js";
export { loadStationList } from "./load-station-list.js";
export type { ImportReport, ImportResult, LoadOptions, NetworkSource } from "./options.js";
export { loadAccessTable, loadPlaces } from "./places/load-places.js";
export { loadStreets } from "./streets/load-streets.js";
