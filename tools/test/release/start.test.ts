import { Child, stopChildren, until } from "@aten-transit/testing/service";
import { afterAll, expect, it } from "vitest";
import { ROOT, userEnvironment } from "./installs.fixture.js";

afterAll(stopChildren);

it("npm start serves New York and the town, and the server ends with npm", async () => {
  const args = ["--prefix", ROOT, "start", "--", "--port", "0"];
  const npm = new Child("npm", args, userEnvironment(ROOT));
  const [, url] = await npm.waitFor(/Open (\S+) for the map/);
  const { items } = await (await fetch(`${url}/v1/networks`)).json();
  expect(items).toMatchObject([
    { name: "New York City Subway", stations: 496 },
    { name: "Harbour Town (made up)" },
  ]);

  npm.process.kill("SIGTERM");
  const isGone = () => fetch(`${url}/healthz`).then(() => false, Boolean);
  await until("the server to stop", isGone, 20);
});
