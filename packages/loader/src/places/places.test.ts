import { describe, expect, it } from "vitest";
import writeExcelFile from "write-excel-file/node";
import { loadAccessTable, loadPlaces } from "../index.js";

const bytesOf = (content) =>
  Buffer.from(typeof content === "string" ? content : JSON.stringify(content));
const read = (content, options) => loadPlaces(bytesOf(content), { fileName: "z", ...options });
const plain = (places) =>
  places.map(({ id, lat, lon, properties }) => ({ id, lat, lon, ...properties }));
const collection = (...features) => ({ type: "FeatureCollection", features });
const feature = (properties, type, coordinates) => ({
  type: "Feature",
  properties,
  geometry: { type, coordinates },
});

describe("places in a table", () => {
  it.each([
    "id,lat,lon,jobs\n007,-30.5,-51.25,1200",
    "id,lat,lon,jobs\n,(degrees),(degrees),-\n007,-30.5,-51.25,1200",
    '\ufeffZone ID;Longitude;Latitude;jobs\r\n007;-51,25;-30,5;"1.200"',
    'My zones\n\njobs,Y,X,GEOID\n"1,200",−30.5,-51.25°,007\nTotal,1200',
    "WKT\tid\tjobs\nPOINT (-51.25 -30.5)\t007\t1.2e3",
    '"","id","lon","lat","jobs"\n"1","007",-51.25,-30.5,1200',
  ])("are read from %j", async (text) => {
    expect(plain(await read(text))).toEqual([{ id: "007", lat: -30.5, lon: -51.25, jobs: 1200 }]);
  });

  it("are read from a workbook, by value", async () => {
    const rows = [
      ["id", "lat", "lon", "jobs"],
      ["a", { value: 40.7581, format: "0.0" }, -73.9, 0],
    ];
    const places = await loadPlaces(await writeExcelFile(rows).toBuffer());
    expect(plain(places)).toEqual([{ id: "a", lat: 40.7581, lon: -73.9, jobs: 0 }]);
  });

  it("keep codes, text and numbers that read two ways as text", async () => {
    const text = "id,zip,name,jobs,beds\nNA,01234,Hill,1.234,NA";
    expect(plain(await read(text))).toEqual([
      { id: "NA", zip: "01234", name: "Hill", jobs: "1.234", beds: null },
    ]);
    expect((await read(text, { decimalMark: "comma" }))[0].properties.jobs).toBe(1234);
  });

  it("say which column was taken for the ids when that is a guess", async () => {
    const warnings = [];
    await read("school,lat,lon\nHill,1,2", { onWarning: (warning) => warnings.push(warning) });
    expect(warnings).toEqual([expect.stringContaining("the ids were taken from column 1")]);
  });

  it.each([
    [
      "id,lat,lon\na,1,2\nb,116.4,39.9",
      /row 3 \("b"\): latitude 116.4 and longitude 39.9 look swapped/,
    ],
    ["id,x,y\na,478000,6677000", /row 2 .* projected coordinates/],
    ["id,lat,lon\na,1,2\nb,1,2\na,3,4", 'row 4: the id "a" is repeated from row 2'],
    ["id,lat,lon\na,1,", 'row 2 ("a"): it has no longitude'],
    ["id,lat,lon\na,40N,2", 'row 2: lat "40N" is not a number of degrees'],
    ["id,lat,lon\n,1,2", "row 2: the id is empty"],
    ["id,lat,lon\na,40,7,-73,9\nb,1,2\nc,1,2", "has 5 cells under a header of 3"],
    ["id,lat,lon,jobs,jobs\na,1,2,3,4", 'two columns are named "jobs"'],
    ["a,1,2\nb,3,4", "row 1: expected a header such as id,lat,lon"],
    ["id,lat,lon\n", "z lists no places"],
  ])("are refused in %j", async (text, message) => {
    await expect(read(text)).rejects.toThrow(message);
  });
});

describe("places in GeoJSON", () => {
  const square = (x, y, side) => [
    [x, y],
    [x + side, y],
    [x + side, y + side],
    [x, y + side],
    [x, y],
  ];

  it("keep their geometry, and have an id from a property or the feature", async () => {
    const point = feature({ id: 12, jobs: "40" }, "Point", [-51, -30, 8]);
    const [place] = await read(collection({ ...point, id: "0" }));
    expect(place).toMatchObject({
      id: "12",
      lat: -30,
      lon: -51,
      properties: { jobs: 40 },
      geometry: point.geometry,
    });
    expect((await read({ ...point, id: "x", properties: { name: "Hill" } }))[0].id).toBe("x");
  });

  it.each([
    ["a square's centre", "Polygon", [square(0, 0, 4)], [2, 2]],
    ["a point beside a hole", "Polygon", [square(0, 0, 6), square(2, 2, 2)], [1, 3]],
    [
      "a point in an arm of a U",
      "Polygon",
      [
        [
          [0, 0],
          [9, 0],
          [9, 9],
          [7, 9],
          [7, 1],
          [1, 1],
          [1, 9],
          [0, 9],
        ],
      ],
      [8, expect.any(Number)],
    ],
    [
      "the centre of the largest part",
      "MultiPolygon",
      [[square(0, 0, 1)], [square(10, 10, 4).reverse()]],
      [12, 12],
    ],
  ])("stand at %s", async (_, type, coordinates, position) => {
    const [{ lon, lat }] = await read(collection(feature({ id: "a" }, type, coordinates)));
    expect([lon, lat]).toEqual(position);
  });

  const point = feature({ id: "a" }, "Point", [1, 2]);
  it.each([
    [collection(point, point), 'feature 2: the id "a" is repeated from feature 1'],
    [collection(feature({ id: "a" }, "Point", [39.9, 116.4])), "look swapped"],
    [
      collection(
        feature({ id: "a" }, "LineString", [
          [0, 0],
          [1, 1],
        ]),
      ),
      "feature 1: a place is a point or a polygon",
    ],
    [collection(feature({ id: "a" }, "Polygon", [[]])), "malformed coordinates"],
    [collection(feature({ jobs: 4 }, "Point", [1, 2])), "z has no ids"],
    [collection(point, feature({}, "Point", [1, 2])), 'feature 2: it has no "id"'],
    [
      { ...collection(point), crs: { properties: { name: "urn:ogc:def:crs:EPSG::27700" } } },
      "projected",
    ],
    [{ formatVersion: 1 }, "not a GeoJSON FeatureCollection"],
  ])("are refused when wrong, case %#", async (document, message) => {
    await expect(read(document)).rejects.toThrow(message);
  });
});

describe("an access table", () => {
  const walks = (text) => loadAccessTable(bytesOf(text), { fileName: "w" });

  it.each([
    "place,station,seconds\n007,A,90",
    "Stop ID;Zone;Walk time (min)\nA;007;1,5",
    "id,station,access_minutes\n007,A,1.5",
  ])("is read from %j", async (text) => {
    expect(await walks(text)).toEqual([
      { place: "007", station: "A", seconds: 90, source: "w, row 2" },
    ]);
  });

  it.each([
    ["place,station,seconds\na,A,-5", 'w, row 2: seconds "-5" is negative'],
    ["place,station,seconds\n", "there are no walks"],
    ["place,station,seconds\na,A,", "is no time"],
    ["place,station,time\na,A,5", "could be seconds or minutes"],
    ["place,station,metres\na,A,5", "expected a header such as place,station,seconds"],
  ])("is refused in %j", async (text, message) => {
    await expect(walks(text)).rejects.toThrow(message);
  });
});
