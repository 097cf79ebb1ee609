// Two searches on the same instances. Instances differ more than good searches do, so each
// comparison is of the differences, instance by instance.
import { meanRank } from "../engine/mean-rank.js";
import { measures, type Observation } from "./measures.js";
import { type Estimate, mean } from "./statistics.js";
import { Study } from "./study.js";

/** The first screen's kind of instance. The step limit is about eight times what LTIU needs. */
export const duelSettings = { cell: { n: 100, p1: 0.3, p2: 0.2 }, instances: 100, maxSteps: 2000 };

/**
 * A search against LTIU. Each round, counted from 0, has instances that no other has. If the search
 * has a walk of its own, an LTIU with that walk runs too, to show whether the walk decides.
 */
export function duelStudy(challenger: string, round = 0, ownWalk?: string): Study {
  const { cell, instances, maxSteps } = duelSettings;
  return new Study({
    cells: [cell],
    repeats: instances,
    firstSeed: 1 + round * instances,
    algorithms: [challenger, "ltiu", ...(ownWalk ? [`ltiu:walk=${ownWalk}`] : [])],
    options: { maxSteps },
    timedMilliseconds: 2,
  });
}

type Both<T> = [challenger: T, rival: T];

export interface Comparison {
  means: Both<number>;
  /** The challenger's less the rival's, with the paired interval. */
  difference: Estimate;
  /** "unclear" if the interval holds 0, or rests on too few instances. */
  challengerHas: "less" | "more" | "unclear";
}

/** A comparison is undefined while no instance bears on it. */
export interface Duel {
  instances: number;
  /** The runs that never reached a stable marriage. */
  failures: Both<number>;
  /** To a stable marriage. Infinite if most runs fail. */
  medianSteps: Both<number | undefined>;
  /** The instances on which each was stable first. */
  wins: Both<number>;
  /** To a stable marriage. A failure counts as the steps that it took, which flatters it. */
  steps: Comparison | undefined;
  /** The same against the LTIU with the challenger's walk, if that ran. */
  stepsAtSameWalk: Comparison | undefined;
  failureShare: Comparison | undefined;
  /** Of a whole run. */
  milliseconds: Comparison | undefined;
  /** This and the rest are over the instances on which both ended stable. */
  size: Comparison | undefined;
  firstRank: Comparison | undefined;
  secondRank: Comparison | undefined;
  /** How far apart the two sides' mean ranks are. 0 is fairest. */
  rankGap: Comparison | undefined;
}

const fewestToJudge = 10;

/** The two values are of the same instance. */
export function paired(pairs: readonly Both<number>[]): Comparison | undefined {
  const difference = mean(pairs.map(([challenger, rival]) => challenger - rival));
  if (!difference) return undefined;
  const { low, high, count } = difference;
  const isClear = count >= fewestToJudge && (high < 0 || low > 0);
  const meanOf = (who: 0 | 1): number => mean(pairs.map((pair) => pair[who]))?.value ?? 0;
  return {
    means: [meanOf(0), meanOf(1)],
    difference,
    challengerHas: isClear ? (high < 0 ? "less" : "more") : "unclear",
  };
}

/** The study's first algorithm against its second, over the instances that are done. */
export function duelOf(study: Study): Duel {
  const [ours = [], theirs = [], atSameWalk = []] = study.plan.algorithms.map((id) =>
    study.runsOf(id),
  );
  const against = (rivals: Observation[]): Both<Observation>[] =>
    rivals.map((rival, at) => [ours[at] as Observation, rival]);
  const all = against(theirs);
  const solved = all.filter((both) => both.every(({ stable }) => stable));
  const over = (pairs: typeof all, pick: (run: Observation) => number): Comparison | undefined =>
    paired(pairs.map(([one, other]) => [pick(one), pick(other)]));
  const each = <T>(pick: (runs: Observation[], others: Observation[]) => T): Both<T> => [
    pick(ours, theirs),
    pick(theirs, ours),
  ];
  const stableAt = (run?: Observation): number => run?.firstStableStep ?? Number.POSITIVE_INFINITY;
  const stepsOf = (run: Observation): number => run.firstStableStep ?? run.steps;
  const rank = (run: Observation, side: 0 | 1): number => meanRank(run, side) ?? 0;
  return {
    instances: all.length,
    failures: each((runs) => runs.filter(({ stable }) => !stable).length),
    medianSteps: each((runs) => measures.medianStableStep(runs)?.value),
    wins: each(
      (runs, others) => runs.filter((run, at) => stableAt(run) < stableAt(others[at])).length,
    ),
    steps: over(all, stepsOf),
    stepsAtSameWalk: over(against(atSameWalk), stepsOf),
    failureShare: over(all, ({ stable }) => (stable ? 0 : 1)),
    milliseconds: over(all, (run) => run.milliseconds),
    size: over(solved, (run) => run.size),
    firstRank: over(solved, (run) => rank(run, 0)),
    secondRank: over(solved, (run) => rank(run, 1)),
    rankGap: over(solved, (run) => Math.abs(rank(run, 0) - rank(run, 1))),
  };
}
