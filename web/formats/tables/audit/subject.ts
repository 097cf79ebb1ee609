import { opposite } from "../../../engine/instance.js";
import type { Side } from "../apply/side.js";
import { holdsBothSides, type Plan } from "../plan/plan.js";
import type { Knows } from "../profile/columns.js";
import type { Planned } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";

/** A plan, the cells that it is for, and the people that it makes of them. */
export interface Whole {
  plan: Plan;
  profiles: readonly Profile[];
  sides: readonly [Side, Side];
}

/** One part of it. */
export interface Subject extends Whole, Planned {
  own: Side;
  others: Side;
  /** Whether a name is of someone whom this table's people could choose. */
  isTheirs: Knows;
}

export function subjectsOf(whole: Whole): Subject[] {
  return whole.plan.parts.map((part, at) => {
    const [own, others] = [whole.sides[part.side ?? 0], whole.sides[opposite(part.side ?? 0)]];
    const hasBoth = holdsBothSides(part);
    const isTheirs: Knows = (key) => others.people.has(key) || (hasBoth && own.people.has(key));
    return { ...whole, part, profile: whole.profiles[at] as Profile, own, others, isTheirs };
  });
}

export function statesLists({ parties }: Side): boolean {
  return parties.some(({ listOf }) => listOf);
}

export function statesPlaces({ parties }: Side): boolean {
  return parties.some(({ capacityOf }) => capacityOf);
}
