// What the core tells the views beyond the public result. src/wasm/to_js.cpp writes these shapes.
import { namedPairs, type Partners } from "./instance.js";
import type { RuleScore } from "./rules.js";
import type { Instance, Result, SideIndex } from "./types.js";

export type Pair = readonly [number, number];

export interface Score {
  blockingPairs: number;
  singles: number;
  f: number;
}

export type Measure = keyof Score;

/** A result with people as indices, and with the counts that the experiments need. */
export interface Outcome extends Omit<Result, "pairs"> {
  partners: Partners;
  greedySteps: number;
  firstStableStep: number | null;
}

/** A marriage with all that a drawing needs. Pairs are flat: first, second, first, second... */
export interface Picture {
  partners: Partners;
  score: Score;
  blocking: Uint32Array;
  undominated: Uint32Array;
}

export interface Frame extends Picture {
  step: number;
}

export interface Move {
  kind: "start" | "greedy" | "walk" | "restart" | "picked";
  pair: Pair;
}

export interface TraceRow {
  step: number;
  score: Score;
  move: Move;
}

/** One value for each span of steps. */
export interface Curve extends Record<Measure, Record<"low" | "high" | "best", Float64Array>> {
  lastStep: Float64Array;
  restarts: Float64Array;
  /** Over the whole run: how many descents ended at a stable marriage of each size. */
  stableSizes: { size: number; count: number }[];
}

export interface PickedMove {
  /** The number of steps taken before it. */
  step: number;
  pair: Pair;
}

export interface Lesson {
  start?: Partners | undefined;
  picks: readonly PickedMove[];
  step: number;
  /** Go on from that step to the next stable marriage. */
  onToStable?: boolean;
}

export interface Candidate {
  pair: Pair;
  /** After marrying the pair. */
  f: number;
  blockingPairs: number;
  isNeighbour: boolean;
  /** For each of the two, whom they prefer among their blocking pairs, or `nobody`. */
  dominator: Pair;
  secondStageDominator: number;
  /** If the search has a rule. */
  byRule?: RuleScore;
}

export interface Explanation {
  step: number;
  partners: Partners;
  score: Score;
  leaders: SideIndex;
  candidates: Candidate[];
  next: Move | null;
}

export function resultOf(instance: Instance, outcome: Outcome): Result {
  const { algorithm, seed, size, stable, blockingPairs, singles, steps, restarts } = outcome;
  const { neighbours, stop, upperBound, optimal, objective, cost, costOptimal, ranks } = outcome;
  return {
    ...{ algorithm, seed, size, stable, blockingPairs, singles, steps, restarts, neighbours },
    milliseconds: Math.round(outcome.milliseconds * 1000) / 1000,
    ...{ stop, upperBound, optimal, objective, cost, costOptimal, ranks },
    ...{ walk: outcome.walk, maxSteps: outcome.maxSteps, bestStep: outcome.bestStep },
    ...(outcome.failure && { failure: outcome.failure }),
    pairs: namedPairs(instance, outcome.partners),
    ...(outcome.pins && { pins: outcome.pins }),
    ...(outcome.keep && { keep: outcome.keep }),
  };
}

export function pairsIn(flat: Uint32Array): Pair[] {
  return Array.from({ length: flat.length / 2 }, (_, at) => [
    flat[2 * at] ?? 0,
    flat[2 * at + 1] ?? 0,
  ]);
}
