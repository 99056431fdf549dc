import { testFeeds } from "./awkward-feeds.fixture.js";

testFeeds([["window-as-typed", "route . A C --window 07:00-10:00", { seconds: 3000 }]]);
