export { ATEN_BIN, type Case, cases, dataPath, expectedMatrix, tempFolder } from "./files.js";
export { gridCity } from "./grid-city.js";
export { type Answer, bruteForce, type OracleOptions } from "./oracle.js";
export { Random } from "./random.js";
export { randomNetwork } from "./random-network.js";
