import { describe } from "vitest";
import { MORNING, testFeeds } from "./awkward-feeds.fixture.js";

const SCENARIO = `${MORNING} --scenario scenario.json`;
const MIDDAY = "--window 10:00-14:00";

describe("a scenario on a common line", () => {
  testFeeds([
    ["scenario-close-direction-common-line", `route . A B ${SCENARIO}`, { seconds: null }],
    ["scenario-close-direction-common-line", `route . B C ${SCENARIO}`, { seconds: 600 }],
    [
      "scenario-close-keeps-mean-run-time",
      `route . A B ${MORNING} --close-line x`,
      { seconds: 1300 },
    ],
    [
      "scenario-closed-section-express",
      `route . A D ${SCENARIO}`,
      { seconds: null, warning: /without stopping: A to D/ },
    ],
    [
      "scenario-set-section-common-line",
      `route . A B ${SCENARIO}`,
      { seconds: 1050, warning: null },
    ],
    [
      "scenario-station-transfer-partial",
      `matrix . ${SCENARIO} --origins A --destinations B,C`,
      { stdout: "A,B,1230\nA,C,1230" },
    ],
  ]);
});

describe("one departure that several trips list", () => {
  testFeeds([
    ["duplicate-other-route-name", `route . A B ${MORNING}`, { seconds: 600 }],
    ["duplicate-other-route-name", `route . A B ${MORNING} --close-line r`, { seconds: 600 }],
    ["duplicate-splitting-train", `route . A B ${MORNING}`, { seconds: 1200 }],
  ]);
});

describe("rides", () => {
  testFeeds([
    ["stay-on-board-from-pooled-line", `route . A D --modes bus ${MIDDAY}`, { seconds: 8220 }],
    ["ring-layover-ignored", `route . C B ${MORNING}`, { seconds: 5200 }],
    ["different-stops-not-pooled", `route . A Z ${MIDDAY}`, { seconds: 5400 }],
    [
      "connection-after-window",
      `route . A C ${MIDDAY}`,
      { stdout: "A → C: 5:", warning: /after the window.*--depart/ },
    ],
    [
      "peak-only-line-no-warning",
      "matrix . --date 2026-06-03",
      { warning: /route p runs only 07:00-08:00.*--depart/ },
    ],
  ]);
});

describe("routes", () => {
  testFeeds([
    ["same-short-name", "route . A B", { stdout: "VIA Rail (Toronto - Montreal)" }],
    ["same-short-name", "route . A B --close-line 119-341", { stdout: "(Toronto - Montreal)" }],
    ["same-short-name", "route . A B --close-line 226-119", { seconds: null }],
    ["message-close-line-route-id", `route . A B ${MORNING} --close-line x9`, { seconds: 600 }],
  ]);
});
