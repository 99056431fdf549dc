import { expect, it } from "vitest";
import { SAVED_SECONDS, Turns } from "./turns.js";

const jobOf = (id, owner, rows) => ({ id, owner, rows, rowsPerTile: 1 });

it("lets small jobs use a little of the share that they left unused, and no more", () => {
  const turns = new Turns();
  const run = () => {
    const { job } = turns.take();
    turns.charge(job, SAVED_SECONDS / 4);
    return job.id[0];
  };
  turns.add(jobOf("L", "ann", 1000));
  for (let tile = 0; tile < 100; tile++) run();
  for (let job = 0; job < 50; job++) turns.add(jobOf(`s${job}`, "bob", 1));
  expect(Array.from({ length: 12 }, run).join("")).toBe("ssssLsLsLsLs");
});
