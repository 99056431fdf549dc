// In this folder, so that the paths hold in the source, in the build and in the command's bundle.

export const IMPORT_THREAD = new URL("../dist/import-thread.js", import.meta.url);
export const QUERY_THREAD = new URL("../dist/query-thread.js", import.meta.url);
export const TILE_THREAD = new URL("../dist/tile-thread.js", import.meta.url);
