import { afterAll, expect, test } from "vitest";
import { duelOf, duelStudy, paired } from "../../web/study/duel.js";
import { seededRandom } from "../support/files.js";
import { builtWorker } from "../support/worker.js";

const { call, stop } = builtWorker();
afterAll(stop);

async function duel(id, round, walk) {
  const study = duelStudy(id, round, walk);
  await study.run([(jobs) => call("runJobs", jobs)], () => {});
  return duelOf(study);
}

test("a paired interval sees a small gain among unlike instances, and seldom one that is not there", () => {
  const random = seededRandom(1);
  const verdicts = (gain) =>
    Array.from({ length: 400 }, () => {
      const hardness = Array.from({ length: 100 }, () => 1000 * random());
      return paired(hardness.map((base) => [base + 10 * random() - gain, base + 10 * random()]))
        .challengerHas;
    });
  expect(new Set(verdicts(3))).toEqual(new Set(["less"]));
  const falseAlarms = verdicts(0).filter((verdict) => verdict !== "unclear").length;
  expect(falseAlarms).toBeGreaterThan(8);
  expect(falseAlarms).toBeLessThan(35);
  expect(paired([[1, 2]]).challengerHas).toBe("unclear");
});

test("one rule wins fairly, on fresh instances too", async () => {
  const id = "lti:rule=passed1+passed2:walk=0";
  const rounds = [await duel(id, 0, "0"), await duel(id, 1, "0")];
  for (const round of rounds) {
    expect(round).toMatchObject({
      instances: 100,
      failures: [0, 0],
      steps: { challengerHas: "less" },
      stepsAtSameWalk: { challengerHas: "less" },
      size: { challengerHas: "unclear" },
      rankGap: { challengerHas: expect.not.stringMatching("more") },
    });
  }
  expect(rounds[0].steps.means).not.toEqual(rounds[1].steps.means);
});

test("a search that differs from LTIU only in its walk draws with the LTIU of that walk", async () => {
  const { steps, stepsAtSameWalk } = await duel("ltiu:rule=f:walk=0.5", 0, "0.5");
  expect(steps.difference.value).not.toBe(0);
  expect(stepsAtSameWalk).toMatchObject({ difference: { value: 0 }, challengerHas: "unclear" });
});

test("one wins by being unfair, and LTI fails", async () => {
  expect(await duel("lti:rule=rank1:walk=0")).toMatchObject({
    steps: { challengerHas: "less" },
    firstRank: { challengerHas: "less" },
    rankGap: { challengerHas: "more" },
  });
  expect(await duel("lti")).toMatchObject({
    medianSteps: [Number.POSITIVE_INFINITY, expect.any(Number)],
    steps: { challengerHas: "more" },
    failureShare: { challengerHas: "more" },
  });
});
