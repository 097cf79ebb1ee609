// Size and time of every algorithm, as WebAssembly, on the instances in a folder.
// Usage: FOLDER [--algorithms IDS] [--objective ID] [--time-limit SECONDS] [--exact-limit SECONDS] [--each]
import { readdirSync } from "node:fs";
import { join } from "node:path";
import { parseArgs } from "node:util";
import { loadEngine } from "../../dist/lib/node.js";
import { splitIds } from "../../web/engine/ids.js";
import { contentOf, given } from "./files.js";
import { figure, median, printMachine, printTable } from "./report.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    algorithms: { type: "string" },
    objective: { type: "string" },
    "time-limit": { type: "string", default: "1" },
    "exact-limit": { type: "string", default: "30" },
    each: { type: "boolean" },
  },
});
const folder = given(positionals[0]);
const engine = await loadEngine();
const algorithms = values.algorithms
  ? splitIds(values.algorithms)
  : engine.algorithms.map(({ id }) => id);
const solve = (instance, algorithm) =>
  engine.solve(instance, {
    algorithm,
    objective: values.objective,
    timeLimit: Number(values[algorithm === "exact" ? "exact-limit" : "time-limit"]),
  });

// Lets the engine's compiler optimise before anything is timed.
const warmUp = engine.generate({ n: 300, p1: 0.987, p2: 0.4, seed: 1, keepEmpty: true });
for (const algorithm of algorithms) await engine.solve(warmUp, { algorithm });

const files = [];
for (const entry of readdirSync(folder, { withFileTypes: true }).filter((each) => each.isFile())) {
  const reading = await engine.read(contentOf(join(folder, entry.name))).catch((error) => {
    console.error(`Skipped ${entry.name}: ${error.message}`);
  });
  if (!reading) continue;
  const results = [];
  for (const algorithm of algorithms) {
    const refused = (error) => console.error(`${entry.name}, ${algorithm}: ${error.message}`);
    results.push(await solve(reading.instance, algorithm).catch(refused));
  }
  files.push({
    name: entry.name,
    results,
    bound: Math.min(...results.flatMap((result) => result?.upperBound ?? [])),
  });
}
if (files.length === 0) throw new Error(`There are no instances in ${folder}`);

printMachine(`Node ${process.version}`);
if (values.each) {
  const cell = ({ size, stable, milliseconds, cost, costOptimal }) => {
    const quality = values.objective ? `, cost ${cost}${costOptimal ? ", proved" : ""}` : "";
    return `${stable ? size : "unstable"}${quality} (${figure(milliseconds)} ms)`;
  };
  printTable(
    ["Instance", "Bound", ...algorithms],
    files.map(({ name, bound, results }) => [
      name,
      bound,
      ...results.map((result) => (result ? cell(result) : "refused")),
    ]),
  );
}
printTable(
  [
    "Algorithm",
    "Stable",
    "At the bound",
    "Proved",
    "Mean gap when stable",
    "Median ms",
    "Longest ms",
  ],
  algorithms.map((algorithm, index) => {
    const runs = files.flatMap(({ results, bound }) =>
      results[index] ? { ...results[index], bound } : [],
    );
    if (runs.length === 0) return [algorithm, "refused", ...Array(5).fill("–")];
    const gaps = runs
      .filter(({ stable }) => stable)
      .map(({ size, bound }) => 100 * (1 - size / bound) || 0);
    const times = runs.map(({ milliseconds }) => milliseconds);
    const meanGap =
      gaps.length > 0 ? `${(gaps.reduce((a, b) => a + b) / gaps.length).toFixed(3)}%` : "–";
    const atBound = gaps.filter((gap) => gap === 0).length;
    return [
      algorithm,
      `${gaps.length} of ${files.length}`,
      atBound,
      runs.filter(({ optimal }) => optimal).length,
      meanGap,
      figure(median(times)),
      figure(Math.max(...times)),
    ];
  }),
);
