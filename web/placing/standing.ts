// What the changes so far make of the lists. A change about someone who has since gone is idle.
import { capacityOf, nameOf, nobody } from "../engine/instance.js";
import { withCapacity, withoutPeople } from "../engine/revise.js";
import type { Instance, NamedPair } from "../engine/types.js";
import type { Details } from "../formats/understanding.js";
import { personNamed } from "./names.js";
import type { Change, Step } from "./work.js";

/** Each person's owner. */
export type Places = Map<number, number>;

export interface Standing {
  /** Without those who withdrew, and with today's places. */
  instance: Instance;
  /** As people of the lists. */
  withdrawn: Set<number>;
  pins: Places;
}

export function undoneIn(steps: readonly Step[]): Set<number> {
  return new Set(steps.flatMap(({ change }) => (change.kind === "undo" ? change.step : [])));
}

function pinsOf(change: Change): NamedPair[] {
  if (change.kind === "pin") return [[change.person, change.owner]];
  return change.kind === "fill" ? change.pairs : [];
}

/** Of those who are still here. A person's last pair counts. */
export function placesOf(instance: Instance, pairs: readonly NamedPair[]): Places {
  return new Map(
    pairs
      .map(([person, owner]) => [personNamed(instance, 0, person), personNamed(instance, 1, owner)])
      .filter((pair): pair is [number, number] => !pair.includes(nobody)),
  );
}

export function named(instance: Instance, places: Places): NamedPair[] {
  return [...places].map(([person, owner]) => [
    nameOf(instance, 0, person),
    nameOf(instance, 1, owner),
  ]);
}

/** The owners who are given more people than they have places, and how many. */
export function overfull(instance: Instance, places: Places): Map<number, number> {
  const counts = new Map<number, number>();
  for (const owner of places.values()) counts.set(owner, (counts.get(owner) ?? 0) + 1);
  return new Map([...counts].filter(([owner, count]) => count > capacityOf(instance, 1, owner)));
}

export function standingOf(lists: Instance, steps: readonly Step[]): Standing {
  const undone = undoneIn(steps);
  const changes = steps.flatMap(({ change }, at) => (undone.has(at) ? [] : change));
  const withdrawn = new Set<number>();
  let instance = lists;
  for (const change of changes) {
    if (change.kind === "withdraw") withdrawn.add(personNamed(lists, 0, change.person));
    if (change.kind !== "places") continue;
    const owner = personNamed(lists, 1, change.owner);
    if (owner !== nobody) instance = withCapacity(instance, owner, change.places);
  }
  withdrawn.delete(nobody);
  if (withdrawn.size > 0) instance = withoutPeople(instance, withdrawn);
  return { instance, withdrawn, pins: placesOf(instance, changes.flatMap(pinsOf)) };
}

/** What is known of each person of the lists, for those who have not withdrawn. */
export function ofThoseLeft<T>({ withdrawn }: Standing, values: T[]): T[] {
  return withdrawn.size > 0 ? values.filter((_, person) => !withdrawn.has(person)) : values;
}

export function detailsLeft(
  standing: Standing,
  [first, second]: [Details, Details],
): [Details, Details] {
  const left = first.map((detail) => ({ ...detail, values: ofThoseLeft(standing, detail.values) }));
  return [left, second];
}
