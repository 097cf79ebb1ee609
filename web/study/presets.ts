import { type Cell, type Plan, parseAxis } from "./plan.js";
import { contenderIds } from "./what-matters.js";

/** A plan whose cells are all the combinations of some values. */
export interface Grid extends Omit<Plan, "cells"> {
  n: readonly number[];
  p1: readonly number[];
  p2: readonly number[];
  /** In place of the one in the options. */
  walks?: readonly number[] | undefined;
}

const firstScreen: Grid = {
  ...{ n: [100], p1: [0.3], p2: [0.2], repeats: 100, firstSeed: 1 },
  algorithms: ["lti", "ltiu"],
  options: { maxSteps: 50_000 },
};
const papersTies = parseAxis("0:1:0.1");

/** The studies that the page and the command share. */
export const presets = {
  quick: { ...firstScreen, p1: [0.2, 0.4, 0.6, 0.8], p2: [0, 0.2, 0.5, 0.8, 1], repeats: 10 },
  full: { ...firstScreen, p1: parseAxis("0.1:0.8:0.1"), p2: papersTies },
  /** The paper's comparison with a complete method. */
  exact: {
    ...firstScreen,
    n: [10],
    p1: [0.5],
    p2: papersTies,
    algorithms: ["lti", "ltiu", "exact"],
  },
  matters: { ...firstScreen, repeats: 200, algorithms: contenderIds },
  walk: { ...firstScreen, walks: [0, 0.1, 0.2, 0.4, 0.6, 0.8, 1], repeats: 20 },
  scaling: {
    ...firstScreen,
    n: [10, 20, 30, 40, 50, 60, 70, 80, 100, 200, 400],
    ...{ repeats: 15, keepEmpty: true, timedMilliseconds: 5 },
  },
} satisfies Record<string, Grid>;

export type PresetName = keyof typeof presets;

/** For many seeds on one instance, which has one cell that says nothing. */
export const oneInstance: Grid = { ...firstScreen, n: [0], p1: [0], p2: [0] };

export function planOf({ n, p1, p2, walks, ...plan }: Grid): Plan {
  const cells: Cell[] = n.flatMap((n) => p1.flatMap((p1) => p2.map((p2) => ({ n, p1, p2 }))));
  return {
    ...plan,
    cells: walks ? cells.flatMap((cell) => walks.map((walk) => ({ ...cell, walk }))) : cells,
  };
}
