import { MORNING, testFeeds } from "./awkward-feeds.fixture.js";

const A_TO_B = `route . A B ${MORNING}`;

testFeeds([
  ["duplicate-overlapping-frequencies", A_TO_B, { seconds: 450, warning: "overlap" }],

  ["transfer-type0-overrides-station-minimum", `route . A E ${MORNING}`, { seconds: 1600 }],
  ["transfer-type0-zero-time", `route . X Y ${MORNING}`, { seconds: 800 }],
  ["pathway-one-way", A_TO_B, { seconds: 1600 }],
  ["one-transfer-row-drops-all-walks", A_TO_B, { seconds: 1320 }],

  ["parent-station-placeholder", A_TO_B, { seconds: null }],
  ["feeds-colliding-id-nearby", `route . Alpha Delta ${MORNING}`, { seconds: 1580 }],

  ["default-date-holiday-frequencies", "route . A B --window 08:00-09:00", { seconds: 450 }],
  ["dst-change-day", "route . A B --date 2026-03-29 --window 00:00-01:00", { seconds: 600 }],
  ["feeds-in-two-time-zones", A_TO_B, { seconds: 1170, warning: "Europe/London" }],

  ["one-outlier-trip", A_TO_B, { seconds: 600, warning: /trip "t7" \(stop_times.txt, row 15:/ }],

  ["bus-only-refused", "matrix .", { stdout: /^A,B,\d+$/m, stderr: "modes all (bus)" }],
  ["buses-dropped-silently", "matrix .", { warning: /1 bus route.*--modes/ }],
  ["flex-deviated-route-dropped", A_TO_B, { seconds: 600 }],
  ["stray-quote-refused", A_TO_B, { seconds: 600, warning: /stops\.txt .*row 4/ }],
  ["NA-in-optional-number", A_TO_B, { seconds: 2000 }],
  ["window-as-typed", "route . A C --window 7-10", { seconds: 3000, stderr: "07:00-10:00" }],

  [
    "message-false-window-warning",
    "route . A B --date 2026-06-03 --window 23:00-01:00",
    { seconds: 600, warning: null },
  ],
  ["message-station-filtered-out", `route . A C ${MORNING}`, { error: /only by bus.*--modes/ }],
  ["message-station-filtered-out", `matrix . --origins C ${MORNING}`, { error: /only by bus/ }],
  ["message-station-filtered-out", `stations . C ${MORNING}`, { stderr: /only by bus/ }],
]);

// The same feeds by their timetables. In most, a vehicle leaves every ten minutes and takes five.
const at = (time, pair = "A B") => `route . ${pair} --date 2026-06-03 --depart ${time}`;

testFeeds([
  ["duplicate-overlapping-frequencies", at("08:11"), { seconds: 240 + 300 }],
  ["transfer-type0-overrides-station-minimum", at("08:00", "A E"), { seconds: 1500 }],
  ["transfer-type0-zero-time", at("08:00", "X Y"), { seconds: 800 }],
  ["pathway-one-way", at("08:00"), { seconds: 1500 }],
  ["one-transfer-row-drops-all-walks", at("08:00"), { seconds: 900 }],
  ["parent-station-placeholder", at("08:00"), { seconds: null }],
  ["feeds-colliding-id-nearby", at("08:00", "Alpha Delta"), { seconds: 1500 }],
  ["default-date-holiday-frequencies", "route . A B --depart 08:01", { seconds: 240 + 300 }],
  ["dst-change-day", "route . A B --date 2026-03-29 --depart 00:00", { seconds: 300 }],
  ["feeds-in-two-time-zones", at("08:00"), { seconds: 900 }],
  ["one-outlier-trip", at("08:01"), { seconds: 540 + 300, warning: 'trip "t7"' }],
  ["buses-dropped-silently", "matrix . --depart 7-10", { warning: /1 bus route.*--modes/ }],
  ["flex-deviated-route-dropped", at("08:00"), { seconds: 300 }],
  ["message-station-filtered-out", at("08:00", "A C"), { error: /only by bus.*--modes/ }],
]);
