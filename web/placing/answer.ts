import { InputError } from "../engine/input-error.js";
import { isAcceptable, namedPairs, nameOf, nobody, sizeOf } from "../engine/instance.js";
import type { Instance } from "../engine/types.js";
import type { Outcome } from "../engine/views.js";
import type { Details } from "../formats/understanding.js";
import { placeCount } from "../formats/wording.js";
import { Allocation } from "../reports/allocation.js";
import { blockingPairs } from "../reports/reasons.js";
import { known } from "./names.js";
import { named, ofThoseLeft, overfull, placesOf, type Standing, standingOf } from "./standing.js";
import { decreed, ended } from "./steps.js";
import type { Proof, Work } from "./work.js";

/** All that an answer is made from. It is plain data. */
export interface Papers {
  /** As they were read, before any change. */
  lists: Instance;
  details: [Details, Details];
  work: Work;
}

/** Papers, and what follows from them. */
export interface Answer extends Papers {
  standing: Standing;
  allocation: Allocation;
  outcome: Outcome;
}

function allocationOf(standing: Standing, { ownChoices }: Work, partners: Int32Array): Allocation {
  return new Allocation(
    standing.instance,
    partners,
    ownChoices && ofThoseLeft(standing, ownChoices),
  );
}

function proofOf({ objective, seed, upperBound, cost, costOptimal, keep }: Outcome): Proof {
  const kept = keep && { kept: keep.kept, optimal: keep.optimal };
  return { objective, seed, upperBound, cost, costOptimal, keep: kept };
}

/** The solver's answer to the papers' last step. `shown` spares the work, if only the proof is new. */
export function foundAnswer(
  papers: Papers,
  standing: Standing,
  outcome: Outcome,
  shown?: Answer,
): Answer {
  const { partners } = outcome;
  const proof = proofOf(outcome);
  if (shown?.allocation.partners === partners) {
    const { work, outcome: old } = shown;
    return { ...shown, work: { ...work, proof }, outcome: { ...outcome, ranks: old.ranks } };
  }
  const work = ended(papers.work, namedPairs(standing.instance, partners), proof);
  const allocation = allocationOf(standing, work, partners);
  const ranks = work.ownChoices ? allocation.ranks() : outcome.ranks;
  return { ...papers, work, standing, allocation, outcome: { ...outcome, ranks } };
}

/** The allocation that the papers hold, checked against their lists. Nothing is solved. */
export function heldAnswer(papers: Papers): Answer {
  const { lists, work } = papers;
  const standing = standingOf(lists, work.steps);
  const { instance } = standing;
  const pins = decreed(standing, work);
  const partners = new Int32Array(sizeOf(instance, 0)).fill(nobody);
  for (const names of work.pairs) {
    const [person, owner] = [known(instance, 0, names[0]), known(instance, 1, names[1])];
    if (partners[person] !== nobody) throw new InputError(`“${names[0]}” is placed twice.`);
    if (pins.get(person) !== owner && !isAcceptable(instance, person, owner))
      throw new InputError(`“${names[0]}” and “${names[1]}” do not both list each other.`);
    partners[person] = owner;
  }
  for (const [owner] of overfull(instance, placesOf(instance, work.pairs)))
    throw new InputError(`“${nameOf(instance, 1, owner)}” has more people than places.`);

  const allocation = allocationOf(standing, work, partners);
  const blocking = blockingPairs(allocation);
  if (blocking[0] && pins.size === 0)
    throw new InputError(`“${blocking[0][0]}” would be passed over by “${blocking[0][1]}”.`);
  const { keep, ...proof } = work.proof;
  const size = work.pairs.length;
  const optimal = size === proof.upperBound;
  const moves = work.steps.at(-1)?.moves ?? [];
  const outcome: Outcome = {
    ...proof,
    ...{ algorithm: "exact", partners, size, optimal, ranks: allocation.ranks() },
    ...{ stable: blocking.length === 0, blockingPairs: blocking.length },
    ...{ steps: 0, greedySteps: 0, restarts: 0, neighbours: 0, milliseconds: 0 },
    ...{ walk: null, maxSteps: null, bestStep: null, firstStableStep: null },
    singles: sizeOf(instance, 0) + placeCount(instance) - 2 * size,
    stop: optimal && proof.costOptimal ? "finished" : "cancelled",
    ...(pins.size > 0 && { pins: { pairs: named(instance, pins), blocking } }),
    ...(keep && {
      keep: {
        ...keep,
        moved: moves.map(([person, from, to]) => ({ person, from, to })),
        notes: [],
      },
    }),
  };
  return { ...papers, standing, allocation, outcome };
}

/** A pin for which newer lists have no room is idle. */
export function isPinned({ standing, allocation }: Answer, person: number): boolean {
  return standing.pins.get(person) === allocation.partners[person];
}
