import type { Instance, NamedPair, Side, SideIndex } from "./types.js";

/** All of a side's lists end to end, each entry as two numbers: the person, and the tie. */
export interface PackedLists {
  starts: Uint32Array;
  entries: Uint32Array;
}

/** For each person of the first side, an index into the second, or `nobody`. */
export type Partners = Int32Array;

export const nobody = -1;
export const bothSides = [0, 1] as const;

export function opposite(side: SideIndex): SideIndex {
  return side === 0 ? 1 : 0;
}

function entriesOf(instance: Instance, side: SideIndex, person: number): Uint32Array {
  const { starts, entries } = instance.sides[side].lists as PackedLists;
  return entries.subarray(starts[person] ?? 0, starts[person + 1] ?? 0);
}

/** How many people are on the list as written. */
export function listLength(instance: Instance, side: SideIndex, person: number): number {
  return entriesOf(instance, side, person).length / 2;
}

/** A person's list, best tie first. People are indices into their side's `names`. */
export function tiesOf(instance: Instance, side: SideIndex, person: number): number[][] {
  const entries = entriesOf(instance, side, person);
  const ties: number[][] = [];
  for (let at = 0; at < entries.length; at += 2) {
    if (entries[at + 1] !== entries[at - 1]) ties.push([]);
    ties.at(-1)?.push(entries[at] ?? nobody);
  }
  return ties;
}

/** 1 for the person's first tie, 2 for the second, and Infinity for someone not listed. */
export function rankOf(instance: Instance, side: SideIndex, person: number, other: number): number {
  const entries = entriesOf(instance, side, person);
  for (let at = 0; at < entries.length; at += 2) {
    if (entries[at] === other) return (entries[at + 1] ?? 0) + 1;
  }
  return Number.POSITIVE_INFINITY;
}

export function isAcceptable(instance: Instance, first: number, second: number): boolean {
  return Number.isFinite(rankOf(instance, 0, first, second) + rankOf(instance, 1, second, first));
}

export function nameOf(instance: Instance, side: SideIndex, person: number): string {
  return instance.sides[side].names[person] ?? "";
}

export function sizeOf(instance: Instance, side: SideIndex): number {
  return instance.sides[side].names.length;
}

export function largerSide(instance: Instance): number {
  return Math.max(sizeOf(instance, 0), sizeOf(instance, 1));
}

export function hasCapacities({ sides }: Instance): boolean {
  return sides[1].capacities !== undefined;
}

export function capacityOf(instance: Instance, side: SideIndex, person: number): number {
  return instance.sides[side].capacities?.[person] ?? 1;
}

/** Without capacities: each side's one partner, indexed by side and then by person. */
export function bothWays(instance: Instance, partners: Partners): [Partners, Partners] {
  const inverse = new Int32Array(sizeOf(instance, 1)).fill(nobody);
  partners.forEach((second, first) => {
    if (second !== nobody) inverse[second] = first;
  });
  return [partners, inverse];
}

export function coupleCount(partners: Partners): number {
  return partners.filter((partner) => partner !== nobody).length;
}

export function namedTies(instance: Instance, side: SideIndex, person: number): string[][] {
  return tiesOf(instance, side, person).map((tie) =>
    tie.map((other) => nameOf(instance, opposite(side), other)),
  );
}

export function namedPairs(instance: Instance, partners: Partners): NamedPair[] {
  return Array.from(partners).flatMap((second, first): NamedPair[] =>
    second === nobody ? [] : [[nameOf(instance, 0, first), nameOf(instance, 1, second)]],
  );
}

export function withLabels(instance: Instance, [first, second]: readonly string[]): Instance {
  if (!first || !second) return instance;
  const { sides } = instance;
  return {
    sides: [
      { ...sides[0], label: first },
      { ...sides[1], label: second },
    ],
  };
}

/** Orders each of one side's ties by a number for each person on the other side, lowest first. */
export function withTiesBroken(
  instance: Instance,
  side: SideIndex,
  keys: readonly number[],
): Instance {
  const { starts, entries } = instance.sides[side].lists as PackedLists;
  const broken = new Uint32Array(entries.length);
  const keyOf = (person = nobody): number => keys[person] ?? 0;
  instance.sides[side].names.forEach((_, person) => {
    let [at, rank] = [starts[person] ?? 0, -1];
    for (const tie of tiesOf(instance, side, person)) {
      tie.sort((one, other) => keyOf(one) - keyOf(other) || 0);
      tie.forEach((other, index) => {
        if (index === 0 || keyOf(other) !== keyOf(tie[index - 1])) rank++;
        broken.set([other, rank], at);
        at += 2;
      });
    }
  });
  const sides: [Side, Side] = [...instance.sides];
  sides[side] = { ...sides[side], lists: { starts, entries: broken } };
  return { sides };
}

/** Names with the same fold count as one: case, spacing and Unicode form do not matter. */
export function foldName(name: string): string {
  return name.normalize("NFKC").toUpperCase().toLowerCase().replace(/\s+/g, " ").trim();
}
