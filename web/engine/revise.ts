// Instances that differ a little from another.
import { capacityOf, type PackedLists, tiesOf } from "./instance.js";
import type { Instance } from "./types.js";

export function withCapacity(instance: Instance, owner: number, places: number): Instance {
  const [first, { capacities: _, ...second }] = instance.sides;
  const capacities = second.names.map((_, each) =>
    each === owner ? places : capacityOf(instance, 1, each),
  );
  const areAllOne = capacities.every((count) => count === 1);
  return { sides: [first, areAllOne ? second : { ...second, capacities }] };
}

function packed(
  people: readonly number[],
  most: number,
  listOf: (person: number) => number[][],
): PackedLists {
  const starts = new Uint32Array(people.length + 1);
  const entries = new Uint32Array(most);
  let end = 0;
  people.forEach((person, at) => {
    listOf(person).forEach((tie, rank) => {
      for (const other of tie) {
        entries[end++] = other;
        entries[end++] = rank;
      }
    });
    starts[at + 1] = end;
  });
  return { starts, entries: entries.slice(0, end) };
}

/** Without these people of the first side. The owners' lists close up behind them. */
export function withoutPeople(instance: Instance, gone: ReadonlySet<number>): Instance {
  const [first, second] = instance.sides;
  const left = [...first.names.keys()].filter((person) => !gone.has(person));
  const renumbered = new Map(left.map((person, at) => [person, at]));
  const closedUp = (owner: number): number[][] =>
    tiesOf(instance, 1, owner)
      .map((tie) => tie.flatMap((person) => renumbered.get(person) ?? []))
      .filter((tie) => tie.length > 0);
  const room = (lists: unknown): number => (lists as PackedLists).entries.length;
  return {
    sides: [
      {
        ...first,
        names: first.names.filter((_, person) => !gone.has(person)),
        lists: packed(left, room(first.lists), (person) => tiesOf(instance, 0, person)),
      },
      { ...second, lists: packed([...second.names.keys()], room(second.lists), closedUp) },
    ],
  };
}
