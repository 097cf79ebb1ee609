import {
  bothSides,
  capacityOf,
  listLength,
  nobody,
  type Partners,
  rankOf,
  sizeOf,
  tiesOf,
} from "../engine/instance.js";
import type { Instance, SideIndex } from "../engine/types.js";

/** A longer list is indexed, since all who are on it may ask where they stand. */
const mostEntriesScanned = 32;
/** More than any rank, so that a person and their rank make one number that sorts by person. */
const rankSpan = 2 ** 24;

type Index = Float64Array;

function indexOfList(ties: readonly number[][]): Index {
  const entries: number[] = [];
  ties.forEach((tie, at) => {
    for (const other of tie) entries.push(other * rankSpan + at + 1);
  });
  return new Float64Array(entries).sort();
}

function rankIn(index: Index, other: number): number {
  let [low, high] = [0, index.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if ((index[middle] ?? 0) < other * rankSpan) low = middle + 1;
    else high = middle;
  }
  const rank = (index[low] ?? Number.POSITIVE_INFINITY) - other * rankSpan;
  return rank < rankSpan ? rank : Number.POSITIVE_INFINITY;
}

/** A marriage as tables and reports need it: from either side, and quick to ask about anyone. */
export class Allocation {
  /** The partners of each person of the second side. */
  private readonly held: number[][];
  private readonly indexes = [new Map<number, Index>(), new Map<number, Index>()] as const;
  private readonly tieCounts = new Map<number, number>();
  private readonly ordered = new Set<readonly number[]>();

  constructor(
    readonly instance: Instance,
    readonly partners: Partners,
    /** See `Understanding`. */
    readonly ownChoices?: number[],
  ) {
    this.held = instance.sides[1].names.map(() => []);
    partners.forEach((second, first) => {
      if (second !== nobody) this.held[second]?.push(first);
    });
  }

  /** The person's favourite first. */
  partnersOf(side: SideIndex, person: number): readonly number[] {
    const list = this.unordered(side, person);
    if (list.length > 1 && !this.ordered.has(list)) {
      list.sort((one, other) => this.rank(side, person, one) - this.rank(side, person, other) || 0);
      this.ordered.add(list);
    }
    return list;
  }

  /** The partner whom the person likes least, or `nobody`. */
  lastOf(side: SideIndex, person: number): number {
    return this.partnersOf(side, person).at(-1) ?? nobody;
  }

  areTogether(side: SideIndex, person: number, other: number): boolean {
    return side === 0 ? this.partners[person] === other : this.partners[other] === person;
  }

  emptyPlaces(side: SideIndex, person: number): number {
    return capacityOf(this.instance, side, person) - this.unordered(side, person).length;
  }

  everyone(side: SideIndex): number[] {
    return Array.from({ length: sizeOf(this.instance, side) }, (_, person) => person);
  }

  /** The singles of a side, and its owners of empty places. */
  leftOver(side: SideIndex): number[] {
    return this.everyone(side).filter((person) => this.emptyPlaces(side, person) > 0);
  }

  /** The same as `rankOf`. */
  rank(side: SideIndex, person: number, other: number): number {
    const { instance } = this;
    if (listLength(instance, side, person) <= mostEntriesScanned) {
      return rankOf(instance, side, person, other);
    }
    const index = this.indexes[side].get(person) ?? indexOfList(tiesOf(instance, side, person));
    this.indexes[side].set(person, index);
    return rankIn(index, other);
  }

  /** The rank, unless the person did not list the other: a pin, or a last resort, is no choice. */
  choice(side: SideIndex, person: number, other: number): number | undefined {
    const rank = this.rank(side, person, other);
    const own = side === 0 ? this.ownChoices?.[person] : undefined;
    const isOwn = own === undefined || rank <= this.ownTies(person, own);
    return isOwn && Number.isFinite(rank) ? rank : undefined;
  }

  /** For each side: how many of its partners are first choices, how many second, and so on. */
  ranks(): [number[], number[]] {
    const counts: [number[], number[]] = [[], []];
    this.partners.forEach((second, first) => {
      for (const side of second === nobody ? [] : bothSides) {
        const rank = side === 0 ? this.choice(0, first, second) : this.choice(1, second, first);
        if (rank) counts[side][rank - 1] = (counts[side][rank - 1] ?? 0) + 1;
      }
    });
    const filled = (side: SideIndex): number[] => Array.from(counts[side], (count) => count ?? 0);
    return [filled(0), filled(1)];
  }

  /** How many ties a person's first entries make. */
  private ownTies(person: number, entries: number): number {
    let left = entries;
    const count =
      this.tieCounts.get(person) ??
      tiesOf(this.instance, 0, person).filter(({ length }) => {
        left -= length;
        return left >= 0;
      }).length;
    this.tieCounts.set(person, count);
    return count;
  }

  private unordered(side: SideIndex, person: number): number[] {
    if (side === 1) return this.held[person] ?? [];
    const partner = this.partners[person] ?? nobody;
    return partner === nobody ? [] : [partner];
  }
}
