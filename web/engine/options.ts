// The options that callers give, checked and with their defaults, as the core takes them.
import type { CoreOptions } from "./core.js";
import { InputError } from "./input-error.js";
import { checkRanges } from "./ranges.js";
import type { GeneratorOptions, Objective, SolveOptions } from "./types.js";

/** In the order of the core's Objective. */
export const objectives: readonly Objective[] = [
  "size",
  "first",
  "second",
  "egalitarian",
  "regret",
  "sex-equal",
];

/** For an objective or a marriage to keep that is named without an algorithm or a limit. */
export const defaultSeconds = 30;

export function objectiveIndex(objective: Objective = "size"): number {
  const index = objectives.indexOf(objective);
  if (index >= 0) return index;
  throw new InputError(
    `There is no objective “${objective}”. Choose from ${objectives.join(", ")}.`,
  );
}

export function generatorOptions(options: GeneratorOptions): Required<GeneratorOptions> {
  const { capacity = 1, listLength, keepEmpty, p1 = listLength && 0 } = options;
  checkRanges({ ...options, p1, capacity }, ["n", "p1", "p2", "seed", "capacity"]);
  if (listLength !== undefined) checkRanges(options, ["listLength"]);
  return { ...options, p1, keepEmpty, capacity, listLength: listLength ?? 0 };
}

export function runOptions(options: SolveOptions, hasCapacities: boolean): CoreOptions {
  const { objective, seed = 1, walk = 0.2, proposers = "first", maxSteps, keep } = options;
  const usual = hasCapacities ? "chain" : "ltiu";
  const algorithm = options.algorithm ?? (objective || keep ? "exact" : usual);
  const heedsSteps = (keep || objective !== "size") && maxSteps !== undefined;
  const needsLimit = (objective || keep) && !options.algorithm && !heedsSteps;
  const timeLimit = options.timeLimit ?? (needsLimit ? defaultSeconds : undefined);
  checkRanges({ seed, walk }, ["seed", "walk"]);
  if (maxSteps !== undefined) checkRanges(options, ["maxSteps"]);
  if (timeLimit !== undefined) checkRanges({ timeLimit }, ["timeLimit"]);
  if (proposers !== "first" && proposers !== "second") {
    throw new InputError("proposers must be “first” or “second”.");
  }
  return {
    ...{ algorithm, seed, walk, maxSteps, timeLimit },
    proposers: proposers === "first" ? 0 : 1,
    objective: objectiveIndex(objective),
  };
}
