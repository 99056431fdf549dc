import { wordingOf } from "../tables/words.js";
import { bareHeading, chooseIdColumn } from "./id-column.js";

export interface PlaceColumns {
  id: number;
  /** Set where the id column is a guess. */
  warning?: string;
  lat?: number;
  lon?: number;
  /** Points as GIS programs write them: `POINT (-51.2 -30.0)`. */
  wkt?: number;
}

const AFFIX = "(?:stop|place|zone|point|centroid|centre|center|intpt|wgs84|dd|deg|degrees|coord)*";
const named = (words: string): RegExp => new RegExp(`^${AFFIX}(?:${words})${AFFIX}\\d{0,2}$`);

/** Each axis by its own name first. `x` and `y` may be degrees too, and are refused later if not. */
const LAT = [
  named("lat|latitude|latitud|latitudine|breite|breitengrad|纬度|緯度"),
  named("y|northing"),
];
const LON = [
  named("lon|lng|long|longitude|longitud|longitudine|lange|langengrad|经度|經度|経度"),
  named("x|easting"),
];
const WKT = [/^(wkt|geometry|geom|thegeom|wktgeom)$/];

/** The columns of a header that has positions. Without a known id, the first other column serves. */
export function positionedColumns(titles: string[]): PlaceColumns | undefined {
  const headings = titles.map(bareHeading);
  const lat = indexOf(headings, LAT) ?? soleAbout("lat", titles);
  const lon = indexOf(headings, LON) ?? soleAbout("lon", titles);
  const position =
    lat !== undefined && lon !== undefined ? { lat, lon } : { wkt: indexOf(headings, WKT) };
  if (position.lat === undefined && position.wkt === undefined) return undefined;
  const choice = chooseIdColumn(titles);
  if (choice) return { ...position, id: choice.index, warning: choice.warning };
  const id = titles.findIndex((_, index) => !Object.values(position).includes(index));
  if (id < 0) return undefined;
  const warning = `the ids were taken from column ${id + 1}. To choose another column, name it "id".`;
  return { ...position, id, warning };
}

/** The columns of a header that has only an id, as will do beside an access table. */
export function unpositionedColumns(titles: string[]): PlaceColumns | undefined {
  const choice = chooseIdColumn(titles);
  return choice && { id: choice.index, warning: choice.warning };
}

/** The one heading that speaks of an axis among other words, in any language of the tables. */
function soleAbout(axis: "lat" | "lon", titles: string[]): number | undefined {
  const about = [...titles.keys()].filter((at) => {
    const { concepts } = wordingOf(titles[at]);
    return concepts.has(axis) && !concepts.has(axis === "lat" ? "lon" : "lat");
  });
  return about.length === 1 ? about[0] : undefined;
}

function indexOf(headings: string[], patterns: RegExp[]): number | undefined {
  return patterns
    .map((pattern) => headings.findIndex((heading) => pattern.test(heading)))
    .find((index) => index >= 0);
}
