import { expand, shortestPath } from "@aten-transit/core";
import { describe, expect, it } from "vitest";
import { errorOf, fileOf, folderOf, networkOf, refusalOf, zipOf } from "../../inputs.fixture.js";
import { loadNetwork } from "../../load.js";
import { csv, feedOf, trips, WEDNESDAY } from "../feed.fixture.js";

const FEED = feedOf([trips("1", "007 NA C")]);
const mapFiles = (change) => Object.fromEntries(Object.entries(FEED).map(change));
const mapText = (change) => mapFiles(([name, text]) => [name, change(text)]);
const withJunk = Buffer.concat([zipOf(FEED), Buffer.from("<html>Thank you</html>")]);

describe("the same network comes from", () => {
  const reversed = (text) => {
    const [header, ...rows] = text.trim().split("\n");
    return csv(header, rows.reverse());
  };
  it.each([
    ["a folder", () => folderOf(FEED)],
    ["a zip file", () => fileOf("feed.zip", zipOf(FEED))],
    ["a zip with a folder in it", () => zipOf(mapFiles(([name, text]) => [`a/b/${name}`, text]))],
    ["a zip in a zip", () => zipOf({ "inner.zip": zipOf(FEED) })],
    ["bytes with a web page after the zip", () => withJunk],
    ["a file with a web page after the zip", () => fileOf("feed.zip", withJunk)],
    ["files with a BOM", () => zipOf(mapText((text) => `\ufeff${text}`))],
    ["UTF-16", () => zipOf(mapText((text) => Buffer.from(`\ufeff${text}`, "utf16le")))],
    ["mixed line ends", () => zipOf(mapText((text) => text.replace("\n", "\r\n")))],
    ["spaces after commas", () => zipOf(mapText((text) => text.replaceAll(",", ", ")))],
    ["one-digit hours", () => zipOf(mapText((text) => text.replace(/,0(\d:)/g, ",$1")))],
    [
      "unsorted calls",
      () => zipOf({ ...FEED, "stop_times.txt": reversed(FEED["stop_times.txt"]) }),
    ],
  ])("%s", async (_, source) => {
    const network = await loadNetwork(source(), WEDNESDAY);
    expect(network).toEqual(await networkOf(FEED, WEDNESDAY));
    expect(network.stations.map(({ id }) => id)).toEqual(["007", "NA", "C"]);
  });
});

it("joins several feeds, and keeps apart the ids that they happen to share", async () => {
  const stops = (...rows) => ({ "stops.txt": csv("stop_id,stop_name,stop_lat,stop_lon", rows) });
  const metro = feedOf([trips("M", "1 2")], stops("1,Park,50,8", "2,Hub,50.1,8"));
  const tram = feedOf([trips("T", "9 1")], stops("9,Hub tram,50.101,8", "1,Zoo,50.2,8"));
  const files = [fileOf("metro.zip", zipOf(metro)), fileOf("tram.zip", zipOf(tram))];
  const journey = shortestPath(expand(await loadNetwork(files, WEDNESDAY)), "Park", "Zoo");
  expect(journey).toMatchObject({ from: "1", to: "tram:1", transfers: 1 });
});

describe("is refused, with the file, the row and the value", () => {
  const edited = (name, from, to) => ({ ...FEED, [name]: FEED[name].replace(from, to) });
  it.each([
    ["stop_times.txt", "06:02:00", "6h02", /stop_times\.txt, row 3: arrival_time .*"6h02"/],
    ["stop_times.txt", ",NA,", ",Q,", /row 3: stop_id "Q" is not in stops\.txt/],
    ["stops.txt", "50.01", "500", /stops\.txt, row 3: stop_lat .*"500"/],
    ["stops.txt", "NA,NA", "007,NA", /row 3: stop_id "007" is already taken/],
    ["stops.txt", "NA,NA", "NA,N,A", /row 3: 5 values under a header of 4/],
    ["stops.txt", "NA,NA", 'NA,"NA', /row 3: a quote is not closed/],
    ["routes.txt", "route_type", "kind", /routes\.txt, row 1: expected a header with route_type/],
    ["calendar.txt", "20240628", "28/6/24", /calendar\.txt, row 2: end_date .*"28\/6\/24"/],
  ])("%s with %s as %s", async (name, from, to, message) => {
    expect(await refusalOf(edited(name, from, to), WEDNESDAY)).toMatch(message);
  });
});

describe("is refused in one line", () => {
  const { "trips.txt": _, ...withoutTrips } = FEED;
  const damaged = zipOf(FEED).map((byte, at, { length }) => (at === length >> 1 ? ~byte : byte));
  it.each([
    ["a truncated zip", zipOf(FEED).subarray(0, 600), {}, /truncated/],
    ["a damaged zip", damaged, {}, /cannot be unpacked/],
    ["a feed without trips.txt", zipOf(withoutTrips), {}, /it has no trips\.txt/],
    ["too many bytes", zipOf(FEED), { maxUnpackedBytes: 1000 }, /limit of 1,000 bytes/],
    ["too many rows", zipOf(FEED), { maxRows: 50 }, /stop_times\.txt .*limit of 50 rows/],
  ])("%s", async (_, bytes, limits, reason) => {
    const { message } = await errorOf(loadNetwork(bytes, { ...WEDNESDAY, limits }));
    expect(message).toMatch(reason);
    expect(message).not.toContain("\n");
  });
});
