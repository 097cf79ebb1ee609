import { InputError } from "../engine/input-error.js";
import { parseNumber, ranges } from "../engine/ranges.js";
import type { GeneratorOptions, Instance, SolveOptions } from "../engine/types.js";

export interface Cell {
  n: number;
  p1: number;
  p2: number;
  /** In place of the plan's own. */
  walk?: number;
}

/** Every algorithm on `repeats` seeds in each cell. A seed makes both the instance and the run. */
export interface Plan {
  cells: readonly Cell[];
  repeats: number;
  firstSeed: number;
  algorithms: readonly string[];
  options: Pick<SolveOptions, "walk" | "proposers"> & { maxSteps: number };
  keepEmpty?: boolean | undefined;
  /** Used for every seed instead of generated ones. */
  instance?: Instance | undefined;
  /** The file that holds that instance, or what generates it. */
  origin?: string | GeneratorOptions | undefined;
  /** Short runs are repeated for this long, to outlast a browser's coarse clock. */
  timedMilliseconds?: number | undefined;
}

const mostValuesOnAxis = 21;

/** Reads "0.1,0.5", "0.1 0.5" or "0.1:0.8:0.1" (from, to, step) into rising probabilities. */
export function parseAxis(text: string): number[] {
  const parse = (part: string): number => parseNumber(part, ranges.p1);
  const tooMany = new InputError(`Use at most ${mostValuesOnAxis} values.`);
  if (!text.includes(":")) {
    const values = [
      ...new Set(
        text
          .trim()
          .split(/[\s,;]+/)
          .map(parse),
      ),
    ];
    if (values.length > mostValuesOnAxis) throw tooMany;
    return values.sort((a, b) => a - b);
  }
  const [from = 0, to = 0, step = 0, extra] = text.split(":").map(parse);
  if (step === 0 || to < from || extra !== undefined) {
    throw new InputError("Write a range as from:to:step, such as 0.1:0.8:0.1.");
  }
  const length = Math.floor((to - from) / step + 1e-9) + 1;
  if (length > mostValuesOnAxis) throw tooMany;
  return Array.from({ length }, (_, index) => Number((from + index * step).toFixed(9)));
}

export function seedOf(plan: Plan, repeat: number): number {
  return (plan.firstSeed + repeat) % (ranges.seed.max + 1);
}
