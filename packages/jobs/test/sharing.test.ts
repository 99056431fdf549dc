import { TOWN } from "@aten-transit/testing";
import { ApiClient, stopChildren } from "@aten-transit/testing/service";
import { afterEach, describe, expect, it } from "vitest";
import {
  BACKENDS,
  CITY,
  expectProblem,
  jsonOf,
  SLOW_TILES,
  startService,
} from "./service.fixture.js";

afterEach(stopChildren);

const KEYS = { ATEN_API_KEYS: "ann,bob" };
const ids = CITY.stations.map(({ id }) => id);
const jobOf = (tiles) => ({
  origins: Array.from({ length: 64 * tiles }, (_, row) => ids[row % ids.length]),
  destinations: ids.slice(0, 64),
});

async function startWithKeys(backend, variables) {
  const { api, ...service } = await startService(backend, { ...KEYS, ...variables });
  const [ann, bob] = ["ann", "bob"].map((key) => new ApiClient(api.url, key));
  const [networkId] = await Promise.all([ann.upload(CITY), bob.upload(CITY)]);
  return { ...service, ann, bob, networkId };
}

// These count tiles, which SLOW_TILES makes equally long, and so do not depend on the machine.
describe.each(BACKENDS)("shares, %s", (backend) => {
  it("finishes a large job amid a stream of small ones, which keep flowing", async () => {
    const { ann, networkId } = await startWithKeys(backend, SLOW_TILES);
    let small = 0;
    let isOver = false;
    const streams = Array.from({ length: 12 }, async () => {
      for (; !isOver && small < 400; small++)
        await ann.poll(await ann.submit({ networkId, ...jobOf(1) }));
    });
    await ann.poll(await ann.submit({ networkId, ...jobOf(1) }));
    await ann.poll(await ann.submit({ networkId, ...jobOf(20) }));
    isOver = true;
    await Promise.all(streams);
    expect(small).toBeLessThan(200);
  });

  it("gives a key with one job as much as a key with many, and lets a small job through", async () => {
    const { ann, bob, networkId } = await startWithKeys(backend, SLOW_TILES);
    const submit = (client, tiles) => client.submit({ networkId, ...jobOf(tiles) });
    const tilesOfAnn = async () => {
      const { items } = await jsonOf(ann.get("/v1/matrices"));
      return items.reduce((sum, { progress }) => sum + progress.done / 64, 0);
    };
    const many = await Promise.all(Array.from({ length: 20 }, () => submit(ann, 50)));
    await ann.poll(await submit(ann, 1));
    const id = await submit(bob, 20);
    const before = await tilesOfAnn();
    await bob.poll(id);
    // By turns among jobs it would be 400.
    expect((await tilesOfAnn()) - before).toBeLessThan(200);
    for (const job of many) await ann.poll(job, ({ progress }) => progress.done > 0);
  });

  it("holds each of several keys to half the room, and gives back what is deleted", async () => {
    const { ann, bob, networkId } = await startWithKeys(backend, { ATEN_MAX_STORE_BYTES: "40mb" });
    const submit = (client, request) => client.post("/v1/matrices", { networkId, ...request });
    const kept = [];
    for (let answer = await submit(ann); answer.ok; answer = await submit(ann)) {
      kept.push((await ann.poll((await answer.json()).id)).id);
    }
    await expectProblem(submit(ann), 429, "quota_exceeded", /20 MB \(ATEN_MAX_KEY_BYTES\)/);
    expect((await bob.poll((await jsonOf(submit(bob))).id)).status).toBe("completed");
    await ann.delete(`/v1/matrices/${kept[0]}`);
    expect((await submit(ann)).status).toBe(202);
  });

  it("counts uploads in a quota that the operator sets", async () => {
    const { api } = await startService(backend, { ATEN_MAX_KEY_BYTES: "12kb" });
    await expectProblem(
      api.post("/v1/networks", CITY),
      422,
      "limit_exceeded",
      /ATEN_MAX_KEY_BYTES/,
    );
    const upload = (name) => api.post("/v1/networks", { ...TOWN, name });
    const first = await jsonOf(upload("first"));
    let count = 10;
    while (count < 99 && (await upload(`town${count}`)).ok) count++;
    await expectProblem(upload(`town${count}`), 429, "quota_exceeded");
    await api.delete(`/v1/networks/${first.id}`);
    expect((await upload("again")).status).toBe(201);
  });
});
