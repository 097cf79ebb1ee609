import createCore from "@build/wasm/core.js";
import packedCore from "@build/wasm/core.wasm?packed";
import type { ProgramRequest } from "./highs/protocol.js";
import type { Changes } from "./ids.js";
import { errorCodes, InputError } from "./input-error.js";
import { foldName, type Partners } from "./instance.js";
import type { Exercise, FollowedMove, Mark, Proposal } from "./lesson-views.js";
import { startPacked } from "./packed.js";
import type { RuleReading } from "./rules.js";
import type { Algorithm, GeneratorOptions, Instance, Reading, SideIndex } from "./types.js";
import type {
  Curve,
  Explanation,
  Frame,
  Lesson,
  Outcome,
  Pair,
  Picture,
  Score,
  TraceRow,
} from "./views.js";

export type Guarded<T> =
  { value: T } | { error: { message: string; line: number; column: number; code?: number } };

export interface CoreOptions {
  algorithm: string;
  seed: number;
  walk: number;
  proposers: SideIndex;
  /** An index into `objectives`. */
  objective: number;
  maxSteps: number | undefined;
  timeLimit: number | undefined;
}

/** Pairs are flat: first, second, first, second... */
export interface CoreTerms {
  pins: readonly number[];
  keep: readonly number[];
}

export interface CoreResult extends Omit<Outcome, "algorithm" | "seed" | "objective"> {
  blockedByPins: Uint32Array;
  keepOptimal: boolean;
}

export interface Handle {
  delete(): void;
}

export interface RunHandle extends Handle {
  advance(milliseconds: number): boolean;
  cancel(): void;
  ask(): Guarded<ProgramRequest | undefined>;
  answer(partners: Partners, bound: number): Guarded<boolean>;
  steps(): number;
  result(): CoreResult;
  curve(): Curve;
  convergence(spacing: number, count: number): Score[];
  frame(step: number): Frame;
  stepAfter(step: number): number;
  row(step: number): TraceRow;
}

export interface ProblemHandle extends Handle {
  start(options: CoreOptions & CoreTerms, traced: boolean): Guarded<RunHandle>;
  inspect(partners: Partners): Guarded<Picture>;
  explain(options: CoreOptions, lesson: Lesson): Guarded<Explanation>;
  integerProgram(objective: number): Guarded<string>;
}

export type CoreReading = Omit<Reading, "how"> & { noteCodes: number[] };

/** The exports of src/wasm. Texts go in as UTF-8. */
export interface Core {
  algorithms(): Algorithm[];
  readId(id: string): Guarded<{ base: Algorithm; changes: Changes }>;
  readRule(text: string): RuleReading;
  generate(options: Required<GeneratorOptions>): Guarded<Instance>;
  generateProblem(options: Required<GeneratorOptions>): Guarded<ProblemHandle>;
  loadProblem(instance: Instance): Guarded<ProblemHandle>;
  readText(text: Uint8Array, format: number): Guarded<CoreReading>;
  readPacked(
    labels: readonly string[],
    first: Uint8Array,
    second: Uint8Array,
    leniency: object,
  ): Guarded<CoreReading>;
  writeLists(instance: Instance): Guarded<string>;
  writeNumeric(instance: Instance): Guarded<string>;
  writeGlasgow(instance: Instance): Guarded<string>;
  movesAfterLti(
    instance: Instance,
    options: CoreOptions,
    from: number,
    count: number,
  ): Guarded<FollowedMove[]>;
  proposals(instance: Instance, options: CoreOptions): Guarded<Proposal[]>;
  exercise(task: number, seed: number): Exercise;
  mark(task: number, seed: number, answer: readonly Pair[]): Guarded<Mark>;
}

export function unwrap<T>(guarded: Guarded<T>): T {
  if ("value" in guarded) return guarded.value;
  const { message, line, column, code = 0 } = guarded.error;
  const place = line > 0 ? { line, column: column || undefined } : {};
  throw new InputError(message, place, undefined, errorCodes[code]);
}

export function loadCore(): Promise<Core> {
  return startPacked(packedCore, (hooks) => createCore({ ...hooks, foldName }) as Promise<Core>);
}
