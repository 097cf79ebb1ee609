import { setMaxListeners } from "node:events";
import { availableParallelism } from "node:os";
import { Engine } from "../engine/engine.js";
import { highsInNode } from "../engine/highs/in-node.js";
import { ranges } from "../engine/ranges.js";
import { writeRecords } from "../formats/csv.js";
import { figure, percent } from "../formats/wording.js";
import { claimsOf, conditionsOf } from "../study/claims.js";
import { compared, likeWithLike } from "../study/like-with-like.js";
import { measures } from "../study/measures.js";
import { type Cell, cellsOf, grids, type Plan, parseAxis } from "../study/plan.js";
import type { Estimate } from "../study/statistics.js";
import { Study } from "../study/study.js";
import { summaryOf } from "../study/summary.js";
import { contenderIds } from "../study/what-matters.js";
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
import { onInterrupt, print, table } from "./terminal.js";

const presetAlgorithms: Record<keyof typeof grids, string[]> = {
  quick: ["lti", "ltiu"],
  full: ["lti", "ltiu"],
  exact: ["lti", "ltiu", "exact"],
  matters: contenderIds,
};

async function planFrom(args: Arguments): Promise<Plan> {
  const engine = await Engine.load(highsInNode);
  const preset = args.choice("preset", Object.keys(grids) as (keyof typeof grids)[]) ?? "quick";
  const grid = {
    n: args.number("n", ranges.n) ?? grids[preset].n,
    p1: args.parsed("p1", parseAxis) ?? grids[preset].p1,
    p2: args.parsed("p2", parseAxis) ?? grids[preset].p2,
    repeats: args.number("instances", ranges.instances) ?? grids[preset].repeats,
  };
  const chosen = args.parsed("algorithms", (text) => algorithmIds(engine, text));
  const { maxSteps = 50_000, ...options } = searchOptions(args);
  return {
    cells: cellsOf(grid),
    repeats: grid.repeats,
    firstSeed: args.number("seed", ranges.seed) ?? 1,
    algorithms: chosen ?? presetAlgorithms[preset],
    options: { ...options, maxSteps },
    keepEmpty: args.has("keep-empty"),
  };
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
    steps: shown(measures.steps(runs), figure),
    ms: shown(measures.milliseconds(runs), figure),
    "to stable*": shown(compared(study, "firstStableStep", algorithm, cell), figure),
    "men's rank*": shown(compared(study, "firstRank", algorithm, cell), decimal),
    "women's*": shown(compared(study, "secondRank", algorithm, cell), decimal),
  };
}

function readable(study: Study): string {
  const { cells, algorithms } = study.plan;
  const rows = cells.flatMap((cell) =>
    algorithms.map((algorithm) => ({ ...cell, algorithm, ...figuresOf(study, algorithm, cell) })),
  );
  const claims = claimsOf(study).flatMap(({ paper, measured }) =>
    measured && cells[0]?.n === grids.full.n && cells.length > 1
      ? `Paper: ${paper}\nHere:  ${measured}`
      : [],
  );
  return [
    table([Object.keys(rows[0] ?? {}), ...rows.map((row) => Object.values(row).map(String))]),
    `* ${likeWithLike}`,
    ...(claims.length > 0 ? [conditionsOf(study), ...claims] : []),
  ].join("\n\n");
}

export const experiment: Command = {
  name: "experiment",
  operands: "",
  summary: "Run algorithms over a grid of random instances, as the paper does",
  flags: {
    preset: {
      takes: "NAME",
      help: "quick (the default), full (the paper's study), exact, or matters (variants)",
    },
    n: { takes: "N", help: "people a side" },
    p1: { takes: "VALUES", help: "a list such as 0.2,0.5 or a range such as 0.1:0.8:0.1" },
    p2: { takes: "VALUES", help: "the same, for ties" },
    instances: { takes: "COUNT", help: "for each cell" },
    algorithms: { takes: "IDS", help: "with commas between (default lti,ltiu)" },
    seed: { takes: "S", help: "the first instance's seed (default 1)" },
    "keep-empty": { help: "keep instances with empty lists" },
    ...searchFlags,
    jobs: { takes: "J", help: "threads (default: one for each core)" },
    csv: { help: "print every measure with its 95% interval as CSV" },
    json: { help: "the same, as one line of JSON for each algorithm and cell" },
  },

  async run(args) {
    const study = new Study(await planFrom(args));
    const size = args.number("jobs", { min: 1, max: 256, whole: true }) ?? availableParallelism();
    const interrupt = onInterrupt();
    // Each queued job listens for the abort, which is more than Node expects of one signal.
    setMaxListeners(0);
    await runOnPool(study, { spawn: spawnInNode, size }, interrupt, progressReporter(study));

    if (args.has("json")) for (const row of summaryOf(study)) print(JSON.stringify(row));
    else print(args.has("csv") ? writeRecords(summaryOf(study)) : readable(study));
    return interrupt.aborted ? exitCodes.interrupted : exitCodes.success;
  },
};
