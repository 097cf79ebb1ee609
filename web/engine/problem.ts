import { type ProblemHandle, unwrap } from "./core.js";
import type { ProgramSolver } from "./highs/protocol.js";
import { Prover } from "./highs/prover.js";
import { InputError } from "./input-error.js";
import { hasCapacities, type Partners } from "./instance.js";
import { objectiveIndex, runOptions } from "./options.js";
import { Run } from "./run.js";
import { Terms } from "./terms.js";
import type { Algorithm, GeneratorOptions, Instance, Objective, SolveOptions } from "./types.js";
import type { Explanation, Lesson, Picture } from "./views.js";

/** An instance inside the core. */
export class Problem {
  private readonly runs = new Set<Run>();

  constructor(
    private readonly handle: ProblemHandle,
    private readonly source: Instance | GeneratorOptions,
    private readonly algorithms: readonly Algorithm[],
    private readonly solveProgram: ProgramSolver,
  ) {}

  private get hasCapacities(): boolean {
    return "sides" in this.source ? hasCapacities(this.source) : (this.source.capacity ?? 1) > 1;
  }

  /** Only a traced run has a curve and frames. The run lives until it or the problem is closed. */
  start(options: SolveOptions, traced = false): Run {
    const complete = runOptions(options, this.hasCapacities);
    const family = this.algorithms.find(({ id }) => id === complete.algorithm)?.family;
    const terms = "sides" in this.source ? new Terms(this.source, options) : undefined;
    const { pins = [], keep = [] } = terms?.forCore() ?? {};
    const handle = unwrap(this.handle.start({ ...complete, pins, keep }, traced));
    if (options.keep && family !== "anytime" && family !== "exact") {
      handle.delete();
      throw new InputError(
        `${complete.algorithm} cannot keep an earlier marriage. Only chain and exact can.`,
      );
    }
    const prover = family === "exact" ? new Prover(handle, this.solveProgram) : undefined;
    const run: Run = new Run(handle, complete, terms, prover, () => this.runs.delete(run));
    this.runs.add(run);
    return run;
  }

  inspect(partners: Partners): Picture {
    return unwrap(this.handle.inspect(partners));
  }

  explain(options: SolveOptions, lesson: Lesson): Explanation {
    return unwrap(this.handle.explain(runOptions(options, this.hasCapacities), lesson));
  }

  integerProgram(objective?: Objective): string {
    return unwrap(this.handle.integerProgram(objectiveIndex(objective)));
  }

  close(): void {
    for (const run of this.runs) run.close();
    this.handle.delete();
  }
}
