import { Engine } from "../engine/engine.js";
import { highsInNode } from "../engine/highs/in-node.js";
import { InputError } from "../engine/input-error.js";
import { defaultSeconds, objectives } from "../engine/options.js";
import { ranges } from "../engine/ranges.js";
import { resultOf } from "../engine/views.js";
import { solve as solveInstance } from "../package/facade.js";
import { marriageCsv } from "../reports/report.js";
import {
  type Arguments,
  algorithmIds,
  type Command,
  exitCodes,
  searchFlags,
  searchOptions,
} from "./command.js";
import { inputFlags, loadReading } from "./files.js";
import { solutionTable } from "./solution-table.js";
import { solveMany, wantsRows } from "./solve-many.js";
import { onInterrupt, print, warn } from "./terminal.js";
import { hasTerms, withTerms } from "./terms.js";

function checkUsage(args: Arguments): void {
  const files = args.operands.length;
  if (files === 0) throw new InputError("Name a file to solve, or - for standard input.");
  const outputs = ["json", "csv", "lp", "plan"].filter((name) => args.has(name));
  if (outputs.length > 1) throw new InputError("Choose one of --json, --csv, --lp and --plan.");
  if (args.has("lp") && hasTerms(args)) {
    throw new InputError("--lp writes the program without --pin and --keep. Leave them out.");
  }
  for (const name of ["with", "lp", "plan", "pin", "keep"]) {
    if (files > 1 && args.has(name)) throw new InputError(`--${name} goes with one file.`);
  }
}

export const solve: Command = {
  name: "solve",
  operands: "FILE...",
  summary: "Find a large stable marriage in each file or folder (- is standard input)",
  flags: {
    algorithm: {
      takes: "IDS",
      help: "see below; several with commas between (default ltiu; chain with capacities)",
    },
    objective: {
      takes: "ID",
      help: `whose ranks count after size: ${objectives.join(", ")}; it selects exact`,
    },
    pin: {
      takes: "PERSON=OWNER",
      repeats: true,
      help: "place someone by decree, and solve the rest; repeatable",
    },
    keep: {
      takes: "FILE",
      help: "an earlier marriage: as many as possible keep their place; it selects exact",
    },
    seed: { takes: "S", help: "(default 1)" },
    "time-limit": {
      takes: "SECONDS",
      help: `(default 1 for chain, ${defaultSeconds} for --objective or --keep alone, otherwise none)`,
    },
    ...searchFlags,
    ...inputFlags,
    json: { help: "print one line of JSON for each run" },
    csv: { help: "print each person's partner and rank as CSV; for many runs, a row for each" },
    lp: { help: "print the integer program instead of solving" },
    plan: { help: "print how the tables were read, for --layout, instead of solving" },
  },

  async run(args) {
    checkUsage(args);
    const engine = await Engine.load(highsInNode);
    const algorithms = args.parsed("algorithm", (text) => algorithmIds(engine, text));
    const options = {
      ...searchOptions(args),
      algorithm: algorithms?.[0],
      objective: args.choice("objective", objectives),
      seed: args.number("seed", ranges.seed),
      timeLimit: args.number("time-limit", ranges.timeLimit),
    };
    if (!args.has("plan") && (await wantsRows(args, algorithms ?? []))) {
      if (hasTerms(args))
        throw new InputError("--pin and --keep go with one file and one algorithm.");
      return solveMany(engine, args, algorithms ?? [""], options);
    }

    const output = async (file: string, signal: () => AbortSignal): Promise<string> => {
      const reading = await loadReading(engine, file, args);
      const { instance, layout } = reading;
      if (args.has("plan")) {
        if (!layout) throw new InputError("Only tables are read by a plan.", { label: file });
        return layout;
      }
      if (args.has("lp"))
        return engine.using(instance, (problem) => problem.integerProgram(options.objective));
      const terms = await withTerms(options, reading, args);
      const outcome = await solveInstance(engine, instance, terms, signal());
      for (const note of outcome.keep?.notes ?? []) warn(`${args.text("keep") ?? file}: ${note}`);
      if (outcome.failure) warn(`${file}: ${outcome.failure}`);
      if (args.has("json")) return JSON.stringify({ file, ...resultOf(instance, outcome) });
      if (!args.has("csv")) return solutionTable(file, reading, outcome);
      if (!outcome.stable) warn(`${file}: this marriage is not stable.`);
      return marriageCsv(instance, outcome.partners, reading.ownChoices);
    };

    // Until solving starts there is nothing to keep, so Ctrl-C just exits.
    let interrupt: AbortSignal | undefined;
    let code = exitCodes.success;
    for (const [index, file] of args.operands.entries()) {
      try {
        const text = await output(file, () => {
          interrupt ??= onInterrupt();
          return interrupt;
        });
        print(index > 0 && !args.has("json") ? `\n${text}` : text);
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
        warn(error.message);
        code = exitCodes.badInput;
      }
      if (interrupt?.aborted) return exitCodes.interrupted;
    }
    return code;
  },
};
