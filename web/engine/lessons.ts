import { type Core, unwrap } from "./core.js";
import {
  type Exercise,
  type FollowedMove,
  type Mark,
  type Proposal,
  type Task,
  tasks,
} from "./lesson-views.js";
import { runOptions } from "./options.js";
import type { Instance, SolveOptions } from "./types.js";
import type { Pair } from "./views.js";

/** What the Learn view asks of the core, beyond a step's explanation. None takes capacities. */
export class Lessons {
  constructor(private readonly core: Core) {}

  /** The moves of a local search from where LTI is after `from` steps. */
  moves(instance: Instance, options: SolveOptions, from: number, count: number): FollowedMove[] {
    return unwrap(this.core.movesAfterLti(instance, runOptions(options, false), from, count));
  }

  proposals(instance: Instance, options: SolveOptions): Proposal[] {
    return unwrap(this.core.proposals(instance, runOptions(options, false)));
  }

  exercise(task: Task, seed: number): Exercise {
    return this.core.exercise(tasks.indexOf(task), seed);
  }

  mark(task: Task, seed: number, answer: readonly Pair[]): Mark {
    return unwrap(this.core.mark(tasks.indexOf(task), seed, answer));
  }
}
