// Comparing the instances that the answers to a question lead to.
import { bothSides, opposite, rankOf, sizeOf, tiesOf } from "../../../engine/instance.js";
import type { Instance, SideIndex } from "../../../engine/types.js";
import { isCounting } from "../values/numbers.js";
import { range, spread } from "../values/sets.js";

/** For each person of `one`, their index in `other`. Numbers may only count from another start. */
function counterparts(one: readonly string[], other: readonly string[]): number[] {
  const indices = new Map(other.map((name, person) => [name, person]));
  const byName = one.map((name) => indices.get(name) ?? -1);
  return byName.includes(-1) && isCounting(one) && isCounting(other) ? [...one.keys()] : byName;
}

function isSameInOrder(one: Instance, other: Instance): boolean {
  if (bothSides.some((side) => sizeOf(one, side) !== sizeOf(other, side))) return false;
  const maps = bothSides.map((side) =>
    counterparts(one.sides[side].names, other.sides[side].names),
  );
  if (maps.some((map) => map.includes(-1))) return false;
  const spelt = (ties: number[][], map?: number[]): string =>
    ties.map((tie) => tie.map((person) => map?.[person] ?? person).sort()).join(";");
  return bothSides.every((side) =>
    maps[side]?.every(
      (theirs, person) =>
        one.sides[side].capacities?.[person] === other.sides[side].capacities?.[theirs] &&
        spelt(tiesOf(one, side, person), maps[opposite(side)]) ===
          spelt(tiesOf(other, side, theirs)),
    ),
  );
}

/** The same people with the same lists, whatever the sides are called. */
export function isSameInstance(one: Instance, other: Instance): boolean {
  if (isSameInOrder(one, other)) return true;
  // The sides may have changed places, which only names can show.
  const [first, second] = other.sides;
  const [name = ""] = one.sides[0].names;
  return !first.names.includes(name) && isSameInOrder(one, { sides: [second, first] });
}

/** From a sample of the side with fewer such: how many entries there are, and how many are not returned. */
export function unreturned(instance: Instance): { entries: number; share: number } {
  const count = (side: SideIndex) => {
    const returned = spread(range(0, sizeOf(instance, side)), 100).flatMap((person) =>
      tiesOf(instance, side, person)
        .flat()
        .slice(0, 30)
        .map((other) => Number.isFinite(rankOf(instance, opposite(side), other, person))),
    );
    const entries = returned.length;
    return { entries, share: returned.filter((each) => !each).length / Math.max(1, entries) };
  };
  const [first, second] = [count(0), count(1)];
  return first.share <= second.share ? first : second;
}
