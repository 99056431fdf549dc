import { TOWN } from "@aten-transit/testing";
import { stopChildren, until } from "@aten-transit/testing/service";
import { afterAll, describe, expect, it } from "vitest";
import {
  BACKENDS,
  expectProblem,
  jsonOf,
  sharedService,
  startWithoutWorker,
} from "../../../packages/jobs/test/service.fixture.js";

describe.each(BACKENDS)("Prefer: wait, %s", (backend) => {
  const service = sharedService(backend);

  it("answers a submit with the finished job", async () => {
    const { api } = service;
    const request = { networkId: await api.upload(TOWN) };
    const response = await api.post("/v1/matrices", request, { prefer: "respond-async, WAIT=600" });
    const job = await response.json();
    expect([response.status, job.status]).toEqual([202, "completed"]);
    expect(response.headers.get("preference-applied")).toBe("wait=55");
    expect(job.resultUrl).toBe(`${response.headers.get("location")}/result`);
  });
});

describe("with no worker", () => {
  afterAll(stopChildren);

  it("a wait ends when its time is up, the job is cancelled or the server stops", async () => {
    // A wait that outlasted the shutdown would be cut off, with no answer.
    const { api, child, networkId } = await startWithoutWorker({ ATEN_SHUTDOWN_SECONDS: "20" });
    const poll = (id, prefer) => api.get(`/v1/matrices/${id}`, { prefer });
    const first = await jsonOf(api.post("/v1/matrices", { networkId }, { prefer: "wait=1" }));
    expect(first.status).toBe("queued");
    for (const unreadable of ["wait=soon", "wait=-1", "nowait=5"]) {
      expect((await poll(first.id, unreadable)).headers.has("preference-applied")).toBe(false);
    }
    await expectProblem(poll("missing", "wait=50"), 404, "job_not_found");

    const waiting = jsonOf(poll(first.id, "wait=50"));
    await poll(first.id, "wait=1");
    await api.delete(`/v1/matrices/${first.id}`);
    expect((await waiting).status).toBe("cancelled");

    // The job shows in the list only once its submit is being held.
    const held = jsonOf(api.post("/v1/matrices", { networkId }, { prefer: "wait=50" }));
    await until("the job", async () => (await jsonOf(api.get("/v1/matrices"))).items.length === 2);
    expect(await child.stop("SIGTERM")).toBe(0);
    expect((await held).status).toBe("queued");
  });
});
