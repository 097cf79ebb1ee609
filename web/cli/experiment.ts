import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { Engine } from "../engine/engine.js";
import { highsInNode } from "../engine/highs/in-node.js";
import { InputError } from "../engine/input-error.js";
import { ranges } from "../engine/ranges.js";
import { writeRecords } from "../formats/csv.js";
import { figure, percent } from "../formats/wording.js";
import { claimsOf, conditionsOf } from "../study/claims.js";
import { compared, likeWithLike } from "../study/like-with-like.js";
import { measures } from "../study/measures.js";
import { type Cell, type Plan, parseAxis } from "../study/plan.js";
import { type Grid, oneInstance, type PresetName, planOf, presets } from "../study/presets.js";
import { runRowsOf } from "../study/run-rows.js";
import type { Estimate } from "../study/statistics.js";
import { Study } from "../study/study.js";
import { summaryOf } from "../study/summary.js";
import { runOnPool } from "../worker/pool.js";
import { spawnInNode } from "../worker/spawn-in-node.js";
import {
  type Arguments,
  algorithmIds,
  type Command,
  exitCodes,
  searchFlags,
  searchOptions,
} from "./command.js";
import { inputFlags, loadInstance } from "./files.js";
import { onInterrupt, print, table } from "./terminal.js";

const gridFlags = ["preset", "n", "p1", "p2", "keep-empty"];

function checkUsage(args: Arguments): void {
  if (args.operands.length > 1) throw new InputError("Name one file at most. For many, use solve.");
  const hasFile = args.operands.length > 0;
  const misplaced = (hasFile ? gridFlags : Object.keys(inputFlags)).find((name) => args.has(name));
  if (!misplaced) return;
  throw new InputError(`--${misplaced} goes with ${hasFile ? "a grid, not a file" : "a file"}.`);
}

async function planFrom(args: Arguments): Promise<Plan> {
  const engine = await Engine.load(highsInNode);
  const [file] = args.operands;
  const preset = args.choice("preset", Object.keys(presets) as PresetName[]) ?? "quick";
  const grid: Grid = file === undefined ? presets[preset] : oneInstance;
  const n = args.number("n", ranges.n);
  const { maxSteps = grid.options.maxSteps, ...options } = searchOptions(args);
  return planOf({
    ...grid,
    n: n === undefined ? grid.n : [n],
    p1: args.parsed("p1", parseAxis) ?? grid.p1,
    p2: args.parsed("p2", parseAxis) ?? grid.p2,
    walks: options.walk === undefined ? grid.walks : undefined,
    repeats: args.number("instances", ranges.instances) ?? grid.repeats,
    firstSeed: args.number("seed", ranges.seed) ?? grid.firstSeed,
    algorithms: args.parsed("algorithms", (text) => algorithmIds(engine, text)) ?? grid.algorithms,
    options: { ...options, maxSteps },
    keepEmpty: args.has("keep-empty") || grid.keepEmpty,
    ...(file !== undefined && { instance: await loadInstance(engine, file, args), origin: file }),
  });
}

/** Rewrites one line on a terminal, and adds a line now and then to a log. */
function progressReporter(study: Study): () => void {
  const { isTTY } = process.stderr;
  let reported = performance.now();
  return () => {
    const isLast = study.done === study.total;
    if (!isLast && performance.now() - reported < (isTTY ? 200 : 5000)) return;
    reported = performance.now();
    const line = study.progress;
    process.stderr.write(isTTY ? `\r\x1B[K${line}${isLast ? "\n" : ""}` : `${line}\n`);
  };
}

function figuresOf(study: Study, algorithm: string, cell: Cell): Record<string, string> {
  const runs = study.runsOf(algorithm, cell);
  const shown = (estimate: Estimate | undefined, format: (value: number) => string): string =>
    estimate ? format(estimate.value) : "-";
  const decimal = (value: number): string => value.toFixed(2);
  return {
    runs: String(runs.length),
    stable: shown(measures.stableShare(runs), percent),
    perfect: shown(measures.perfectShare(runs), percent),
    "couples*": shown(compared(study, "size", algorithm, cell), decimal),
    "median to stable": shown(measures.medianStableStep(runs), (steps) =>
      steps === Infinity ? "-" : figure(steps),
    ),
    steps: shown(measures.steps(runs), figure),
    ms: shown(measures.milliseconds(runs), figure),
    "to stable*": shown(compared(study, "firstStableStep", algorithm, cell), figure),
    "men's rank*": shown(compared(study, "firstRank", algorithm, cell), decimal),
    "women's*": shown(compared(study, "secondRank", algorithm, cell), decimal),
  };
}

function readable(study: Study): string {
  const { cells, algorithms, instance } = study.plan;
  const rows = cells.flatMap((cell) =>
    algorithms.map((algorithm) => ({
      ...(!instance && cell),
      algorithm,
      ...figuresOf(study, algorithm, cell),
    })),
  );
  const isLikePapers =
    cells.length > 1 && cells.every(({ n, walk }) => n === 100 && walk === undefined);
  const claims = claimsOf(study).flatMap(({ paper, measured }) =>
    measured && isLikePapers ? `Paper: ${paper}\nHere:  ${measured}` : [],
  );
  return [
    table([Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(String))]),
    `* ${likeWithLike}`,
    ...(claims.length > 0 ? [conditionsOf(study), ...claims] : []),
  ].join("\n\n");
}

export const experiment: Command = {
  name: "experiment",
  operands: "[FILE]",
  summary:
    "Run algorithms over a grid of random instances, as the paper does; or from many seeds on a file",
  flags: {
    preset: {
      takes: "NAME",
      help: "quick (the default), full (the paper's study), exact, matters (variants), walk or scaling",
    },
    n: { takes: "N", help: "people a side" },
    p1: { takes: "VALUES", help: "a list such as 0.2,0.5 or a range such as 0.1:0.8:0.1" },
    p2: { takes: "VALUES", help: "the same, for ties" },
    instances: {
      takes: "COUNT",
      help: "for each cell; with a file, the number of seeds (default 100)",
    },
    algorithms: { takes: "IDS", help: "with commas between (default lti,ltiu)" },
    seed: { takes: "S", help: "the first instance's seed (default 1)" },
    "keep-empty": { help: "keep instances with empty lists" },
    ...searchFlags,
    ...inputFlags,
    jobs: { takes: "J", help: "threads (default: one for each core)" },
    csv: { help: "print every measure with its 95% interval as CSV" },
    json: { help: "the same, as one line of JSON for each algorithm and cell" },
    runs: { help: "print a row for each run instead, with all that repeats it; as CSV or --json" },
  },

  async run(args) {
    checkUsage(args);
    const study = new Study(await planFrom(args));
    const size = args.number("jobs", { min: 1, max: 256, whole: true }) ?? availableParallelism();
    const interrupt = onInterrupt();
    // Each queued job listens for the abort, which is more than Node expects of one signal.
    setMaxListeners(0);
    await runOnPool(study, { spawn: spawnInNode, size }, interrupt, progressReporter(study));

    const rowsOf = args.has("runs") ? runRowsOf : summaryOf;
    if (args.has("json")) for (const row of rowsOf(study)) print(JSON.stringify(row));
    else print(args.has("csv") || args.has("runs") ? writeRecords(rowsOf(study)) : readable(study));
    return interrupt.aborted ? exitCodes.interrupted : exitCodes.success;
  },
};
