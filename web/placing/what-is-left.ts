import { limitError } from "../engine/input-error.js";
import { nameOf, tiesOf } from "../engine/instance.js";
import type { Allocation } from "../reports/allocation.js";

const mostPairs = 1_000_000;

/**
 * The unplaced and the empty places as an instance of their own, in JSON. Everyone takes anything,
 * but first what they listed, so the solver fills all that it can, and by the usual lot.
 */
export function whatIsLeft(allocation: Allocation): string {
  const { instance } = allocation;
  const [unplaced, owners] = [allocation.leftOver(0), allocation.leftOver(1)];
  if (unplaced.length * owners.length > mostPairs)
    throw limitError("1,000,000 pairs of someone unplaced and an owner with room.");
  const ownerName = (owner: number): string => nameOf(instance, 1, owner);
  const listOf = (person: number): string[][] => {
    const rest = new Set(owners);
    const own = tiesOf(instance, 0, person).map((tie) => tie.filter((owner) => rest.delete(owner)));
    return [...own, [...rest]].filter((tie) => tie.length > 0).map((tie) => tie.map(ownerName));
  };
  const names = unplaced.map((person) => nameOf(instance, 0, person));
  return JSON.stringify({
    men: Object.fromEntries(unplaced.map((person, at) => [names[at], listOf(person)])),
    women: Object.fromEntries(owners.map((owner) => [ownerName(owner), [names]])),
    capacities: Object.fromEntries(
      owners.map((owner) => [ownerName(owner), allocation.emptyPlaces(1, owner)]),
    ),
  });
}
