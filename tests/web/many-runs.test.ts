import { mkdirSync } from "node:fs";
import { join } from "node:path";
import Papa from "papaparse";
import { afterAll, expect, test } from "vitest";
import { version } from "../../package.json";
import { cli, lists, scratchFolder } from "../support/files.js";

const folder = scratchFolder();
afterAll(folder.remove);
mkdirSync(join(folder.path, "more"));
const files = {
  plain: folder.write("i2.txt", lists),
  bad: folder.write("i3, broken.txt", "a: (x\n\nx: a"),
  places: folder.write("i10.txt", "a: x y\nb: x\nc: x y\n\nx: 2: b (a c)\ny: a c"),
  restarting: folder.write("more/i1.txt", "a: x y\nb: x\n\nx: a b\ny: a"),
};
folder.write(".hidden", "");

const rowsOf = ({ stdout }) => Papa.parse(stdout.trim(), { header: true }).data;

test("a folder and several algorithms give a row for each run, and a bad file stops no other", () => {
  const algorithms = ["ltiu", "lti:walk=0.5", "gale-shapley"];
  const settings = "--seed 7 --walk 0.3 --max-steps 900".split(" ");
  const run = cli(["solve", folder.path, "--algorithm", algorithms.join(), "--csv", ...settings]);
  const rows = rowsOf(run);
  expect(rows.map(({ file, algorithm }) => [file, algorithm])).toEqual(
    Object.values(files).flatMap((file) => algorithms.map((id) => [file, id])),
  );
  expect(rows.slice(0, 3).map(({ seed, walk, maxSteps }) => [seed, walk, maxSteps])).toEqual([
    ["7", "0.3", "900"],
    ["7", "0.5", "900"],
    ["7", "", ""],
  ]);
  const cause = "line 1, column 4: This bracket is never closed.";
  expect(rows[3]).toMatchObject({ size: "", error: cause });
  expect([run.status, run.stderr]).toEqual([2, `smti-lab: ${files.bad}: ${cause}\n`]);
  expect(rows[6]).toMatchObject({ size: "3", stable: "true", optimal: "true", error: "" });

  // A row holds all that it takes to repeat its run.
  const { seed, walk, maxSteps, restarts } = rows[10];
  const flags = ["--algorithm", "lti", "--seed", seed, "--walk", walk, "--max-steps", maxSteps];
  const again = JSON.parse(cli(["solve", files.restarting, ...flags, "--json"]).stdout);
  expect(again).toMatchObject({ restarts: Number(restarts), walk: 0.5, maxSteps: 900 });
});

test("a run that had the optimum long before its limit says when", () => {
  const input = cli("generate --n 12 --p1 0.75 --p2 0.5 --seed 7".split(" ")).stdout;
  const solve = (...flags) => cli(["solve", "-", ...flags], { input }).stdout;
  const step = Number(
    /had the optimum at step (\d+), then reached the step limit/.exec(solve())[1],
  );
  const [before, at] = [step - 1, step].map((limit) =>
    JSON.parse(solve("--max-steps", String(limit), "--json")),
  );
  expect([before.stable, before.optimal, at.optimal]).toEqual([true, false, true]);
});

test("what matters: the filter and not the walk, and a fixed leader favours its side", () => {
  const run = cli(
    "experiment --preset matters --instances 6 --max-steps 3000 --seed 4 --csv".split(" "),
  );
  const row = Object.fromEntries(rowsOf(run).map((each) => [each.algorithm, each]));
  expect(row["lti:walk=0"]).toMatchObject({ walk: "0", maxSteps: "3000", seed: "4" });
  expect(row["lti:walk=1"]).toMatchObject({ stableShare: "0", comparedFirstRank: "" });
  expect(row["ltiu:walk=1"].stableShare).toBe("1");
  const ranks = (id) => [row[id].comparedFirstRank, row[id].comparedSecondRank].map(Number);
  const [even, led] = [ranks("ltiu"), ranks("ltiu:leader=first")];
  expect(led[0]).toBeLessThan(even[0]);
  expect(led[1]).toBeGreaterThan(even[1]);
});

test("without ties all stable marriages have one size, so no algorithm may look larger", () => {
  const grid = "--n 30 --p1 0.8 --p2 0 --instances 40 --max-steps 70 --csv";
  const [lti, ltiu] = rowsOf(cli(["experiment", ...grid.split(" ")]));
  expect(lti.sizeWhenStable).not.toBe(ltiu.sizeWhenStable);
  expect(Number(lti.comparedRuns)).toBeGreaterThan(20);
  expect(lti.comparedSize).toBe(ltiu.comparedSize);
});

test("experiment takes a grid or one file, and refuses what belongs to the other", () => {
  const run = (...args) => cli(["experiment", "--instances", "3", "--jobs", "1", ...args]);
  const rows = rowsOf(run(files.plain, "--runs", "--seed", "5", "--algorithms", "ltiu"));
  expect(rows).toMatchObject(["5", "6", "7"].map((seed) => ({ file: files.plain, seed, version })));
  for (const args of [
    [files.plain, "--n", "5"],
    [files.plain, files.places],
    ["--layout", "x"],
  ]) {
    expect(run(...args).status).toBe(2);
  }
});
