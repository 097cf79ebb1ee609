// Rules beside LTIU, in the steps and the time that they take to reach a stable marriage.
import { paired } from "../../web/study/duel.js";
import { presets } from "../../web/study/presets.js";
import { builtWorker } from "../support/worker.js";
import { figure, median, printTable } from "./report.js";

const rules = ["passed1+passed2", "1000*(passed1+passed2)-offers1-offers2", "rank1"];
const ids = ["ltiu", ...rules.map((rule) => `lti:rule=${rule}:walk=0`)];
const stepsPerPerson = 50;
const timings = 3;

/** For each search, its run up to the first stable marriage. They take turns to be timed. */
async function runsOn(worker, source) {
  const run = async (runs) =>
    (await worker.call("runJobs", [{ source, runs, timedMilliseconds: 0 }]))[0];
  const { seed, n } = source;
  const whole = await run(
    ids.map((algorithm) => ({ algorithm, seed, maxSteps: stepsPerPerson * n })),
  );
  const cut = whole.map(({ algorithm, firstStableStep, steps }) => ({
    ...{ algorithm, seed },
    maxSteps: firstStableStep ?? steps,
  }));
  const timed = await run(Array(timings).fill(cut).flat());
  return timed.slice(0, ids.length).map((each) => {
    const same = timed.filter(({ algorithm }) => algorithm === each.algorithm);
    return { ...each, milliseconds: Math.min(...same.map((run) => run.milliseconds)) };
  });
}

/** For each rule, how it compares with LTIU on the instances of a cell. */
async function judgeCell(worker, cell, instances) {
  const all = [];
  for (let seed = 1; seed <= instances; seed++) all.push(await runsOn(worker, { ...cell, seed }));
  return rules.map((_, index) => {
    const pairs = all.map((runs) => [runs[index + 1], runs[0]]);
    const steps = paired(pairs.map((both) => both.map((run) => run.steps)));
    const ratios = pairs.map(([ours, ltiu]) => ours.milliseconds / ltiu.milliseconds);
    return {
      steps: steps.means[0] / steps.means[1],
      ltiuSteps: steps.means[1],
      mark: { less: "", more: " ↑", unclear: " ≈" }[steps.challengerHas],
      time: median(ratios),
      failures: pairs.filter(([ours]) => !ours.stable).length,
    };
  });
}

const stepsText = ({ steps, mark, failures }) =>
  `${steps.toFixed(2)}${mark}${failures > 0 ? ` (${failures} fail)` : ""}`;
const timeText = ({ time }) => time.toFixed(1);

async function overGrid(worker, instances) {
  const { p1, p2 } = presets.full;
  const rows = [];
  for (const ties of p2) {
    const row = [];
    for (const each of p1)
      row.push(await judgeCell(worker, { n: 100, p1: each, p2: ties }, instances));
    rows.push(row);
  }
  for (const [index, rule] of rules.entries()) {
    for (const [name, text] of Object.entries({ steps: stepsText, time: timeText })) {
      printTable(
        [`${rule}: ${name}; p1 across, p2 down`, ...p1],
        rows.map((row, at) => [p2[at], ...row.map((cell) => text(cell[index]))]),
      );
    }
  }
}

async function overSizes(worker, instances) {
  const rows = [];
  for (const n of [10, 25, 50, 100, 200, 400, 800]) {
    const count = n > 100 ? Math.ceil(instances / 5) : instances;
    const judged = await judgeCell(worker, { n, p1: 0.3, p2: 0.2 }, count);
    const ratios = judged.flatMap((each) => [stepsText(each), timeText(each)]);
    rows.push([n, figure(judged[0].ltiuSteps), ...ratios]);
  }
  printTable(["n", "LTIU's steps", ...rules.flatMap((rule) => [`${rule}: steps`, "time"])], rows);
}

export async function compareRules(instances = 100) {
  console.log(
    "As multiples of LTIU's. In steps, ≈ is no clear difference and ↑ is clearly more.\n",
  );
  const worker = builtWorker();
  try {
    await overGrid(worker, Number(instances));
    await overSizes(worker, Number(instances));
  } finally {
    worker.stop();
  }
}
