export { aten, folderWith, inTown, TOWN } from "./command.js";
export { denseNetwork } from "./dense-network.js";
export { ATEN_BIN, cases, dataPath, expectedMatrix, tempFolder } from "./files.js";
export { gridCity } from "./grid-city.js";
export { type Answer, bruteForce } from "./oracle.js";
export { type OsmWay, onMap, osmFile } from "./osm-file.js";
export { plainSearch } from "./plain-search.js";
export { Random } from "./random.js";
export { randomNetwork } from "./random-network.js";
