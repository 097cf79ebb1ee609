import type { Engine } from "../engine/engine.js";
import type { Partners } from "../engine/instance.js";
import type { Exercise, FollowedMove, Mark, Proposal, Task } from "../engine/lesson-views.js";
import type { Problem } from "../engine/problem.js";
import type { RuleReading } from "../engine/rules.js";
import type { Run } from "../engine/run.js";
import type {
  Algorithm,
  GeneratorOptions,
  InputFormat,
  Instance,
  Objective,
  OutputFormat,
  SolveOptions,
} from "../engine/types.js";
import type { Variant } from "../engine/variant-reader.js";
import type { Curve, Explanation, Frame, Lesson, Outcome, Pair, Picture } from "../engine/views.js";
import { type Examination, type ExamineOptions, examine } from "../formats/examine.js";
import { readInstance } from "../formats/read-instance.js";
import type { Source } from "../formats/source.js";
import { readStored } from "../formats/stored-text.js";
import type { Understanding } from "../formats/understanding.js";
import { writeInstance } from "../formats/write-instance.js";
import type { Papers } from "../placing/answer.js";
import type { MarriageFormat } from "../reports/report.js";
import type { WorkbookKind } from "../reports/workbooks/write-workbook.js";
import { type Job, runJobs, type Trial } from "../study/trial.js";

export interface Progress {
  running: boolean;
  steps: number;
  curve: Curve;
}

/**
 * What a worker does. It holds one traced run at a time. The caller advances that run slice by
 * slice, so requests for frames, and a cancel, get their turn in between.
 */
export class Service {
  private current: { instance: Instance; problem: Problem; run: Run } | undefined;

  constructor(private readonly engine: Engine) {}

  algorithms(): readonly Algorithm[] {
    return this.engine.algorithms;
  }

  readId(id: string): Variant {
    return this.engine.variants.read(id);
  }

  readRule(text: string): RuleReading {
    return this.engine.variants.readRule(text);
  }

  generate(options: GeneratorOptions): Instance {
    return this.engine.generate(options);
  }

  read(sources: readonly Source[], format?: InputFormat): Promise<Understanding> {
    return readInstance(this.engine, sources, { format });
  }

  readStored(text: string): Promise<Understanding> {
    return readStored(this.engine, text);
  }

  examine(sources: readonly Source[], options: ExamineOptions): Promise<Examination> {
    return examine(this.engine, sources, options);
  }

  write(instance: Instance, format: OutputFormat): string {
    return writeInstance(this.engine, instance, format);
  }

  async writeMarriage(
    instance: Instance,
    outcome: Outcome,
    format: MarriageFormat,
    ownChoices?: number[],
  ): Promise<string> {
    const { writeMarriage } = await import("../reports/report.js");
    return writeMarriage(instance, outcome, format, ownChoices);
  }

  async writeWorkbook(papers: Papers, kind: WorkbookKind, picked: number[]): Promise<Blob> {
    const { writeWorkbook } = await import("../reports/workbooks/write-workbook.js");
    return writeWorkbook(this.engine, papers, kind, picked);
  }

  integerProgram(instance: Instance, objective: Objective | undefined): string {
    return this.engine.using(instance, (problem) => problem.integerProgram(objective));
  }

  explain(instance: Instance, options: SolveOptions, lesson: Lesson): Explanation {
    return this.engine.using(instance, (problem) => problem.explain(options, lesson));
  }

  moves(instance: Instance, options: SolveOptions, from: number, count: number): FollowedMove[] {
    return this.engine.lessons.moves(instance, options, from, count);
  }

  proposals(instance: Instance, options: SolveOptions): Proposal[] {
    return this.engine.lessons.proposals(instance, options);
  }

  exercise(task: Task, seed: number): Exercise {
    return this.engine.lessons.exercise(task, seed);
  }

  mark(task: Task, seed: number, answer: readonly Pair[]): Mark {
    return this.engine.lessons.mark(task, seed, answer);
  }

  runJobs(jobs: readonly Job[]): Promise<Trial[][]> {
    return runJobs(this.engine, jobs);
  }

  /** Replaces the current run. */
  start(instance: Instance, options: SolveOptions): void {
    this.current?.problem.close();
    this.current = undefined;
    const problem = this.engine.open(instance);
    try {
      this.current = { instance, problem, run: problem.start(options, true) };
    } finally {
      if (!this.current) problem.close();
    }
  }

  advance(milliseconds: number): Progress {
    const { run } = this.started();
    return { running: run.advance(milliseconds), steps: run.steps, curve: run.curve() };
  }

  cancel(): void {
    this.current?.run.cancel();
  }

  outcome(): Outcome {
    return this.started().run.outcome();
  }

  finish(): Promise<Outcome> {
    return this.started().run.finish();
  }

  frame(step: number): Frame {
    return this.started().run.frame(step);
  }

  inspect(partners: Partners): Picture {
    return this.started().problem.inspect(partners);
  }

  async traceCsv(): Promise<string> {
    const { traceCsv } = await import("../reports/report.js");
    const { instance, run } = this.started();
    return traceCsv(instance, run.outcome(), run.rows());
  }

  private started(): NonNullable<Service["current"]> {
    if (!this.current) throw new Error("No run has been started.");
    return this.current;
  }
}
