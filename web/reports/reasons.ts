// Why someone does not have what they asked for, in words that can be checked against the lists.
import { capacityOf, hasCapacities, nameOf, opposite, tiesOf } from "../engine/instance.js";
import type { NamedPair, SideIndex } from "../engine/types.js";
import { counted, figure, mention, ordinal } from "../formats/wording.js";
import type { Allocation } from "./allocation.js";

/** What keeps a person from someone they would rather have. The last two are blocking pairs. */
const obstacles = ["outranked", "tied", "unlisted", "closed", "vacant", "preferred"] as const;
type Obstacle = (typeof obstacles)[number];

/** An entry of a person's list, and what became of it. */
export interface Wish {
  other: number;
  rank: number;
  fate: Obstacle | "granted" | "as-good" | "worse";
}

/** With more wishes than this, or with capacities, those that met the same obstacle share a clause. */
const mostToldApart = 6;
const conjunction = new Intl.ListFormat("en-GB");

function obstacleOf(
  allocation: Allocation,
  side: SideIndex,
  person: number,
  other: number,
): Obstacle {
  const others = opposite(side);
  if (capacityOf(allocation.instance, others, other) === 0) return "closed";
  const rank = allocation.rank(others, other, person);
  if (!Number.isFinite(rank)) return "unlisted";
  if (allocation.emptyPlaces(others, other) > 0) return "vacant";
  const lastRank = allocation.rank(others, other, allocation.lastOf(others, other));
  if (rank === lastRank) return "tied";
  return rank < lastRank ? "preferred" : "outranked";
}

/** The person's whole list. */
export function wishesOf(allocation: Allocation, side: SideIndex, person: number): Wish[] {
  const { instance } = allocation;
  const hasRoom = allocation.emptyPlaces(side, person) > 0;
  const isClosed = capacityOf(instance, side, person) === 0;
  const lastRank = allocation.rank(side, person, allocation.lastOf(side, person));
  const fateOf = (other: number, rank: number): Wish["fate"] => {
    if (allocation.areTogether(side, person, other)) return "granted";
    if (hasRoom || rank < lastRank) return obstacleOf(allocation, side, person, other);
    return rank === lastRank ? "as-good" : "worse";
  };
  return (isClosed ? [] : tiesOf(instance, side, person)).flatMap((tie, at) =>
    tie.map((other) => ({ other, rank: at + 1, fate: fateOf(other, at + 1) })),
  );
}

export function blockingPairs(allocation: Allocation): NamedPair[] {
  const { instance } = allocation;
  return allocation.everyone(0).flatMap((person) =>
    wishesOf(allocation, 0, person)
      .filter(({ fate }) => fate === "vacant" || fate === "preferred")
      .map(({ other }): NamedPair => [nameOf(instance, 0, person), nameOf(instance, 1, other)]),
  );
}

function isDenied(wish: Wish): wish is Wish & { fate: Obstacle } {
  return obstacles.some((obstacle) => obstacle === wish.fate);
}

/** The two people of a wish as a sentence names them, and the one whom the other took last. */
function castOf(allocation: Allocation, side: SideIndex, person: number, other: number) {
  const { instance } = allocation;
  const others = opposite(side);
  const last = allocation.lastOf(others, other);
  return {
    asker: mention(instance, side, person),
    asked: mention(instance, others, other),
    rival: mention(instance, side, last),
    places: capacityOf(instance, others, other),
    askerRank: allocation.rank(others, other, person),
    rivalRank: allocation.rank(others, other, last),
  };
}

type Cast = ReturnType<typeof castOf>;
/** For each obstacle, what is said of the one who was asked, and of several. */
type Phrasebook = Record<Obstacle, [one: string, several: string]>;

function phrasesFor(
  { instance }: Allocation,
  side: SideIndex,
  { asker, rival, places }: Cast,
): Phrasebook {
  const couples: Phrasebook = {
    outranked: [`has ${rival}, ranked higher`, "each have someone ranked higher"],
    tied: [`has ${rival}, ranked equally`, "each have someone ranked equally"],
    unlisted: [`does not list ${asker}`, `do not list ${asker}`],
    closed: ["has no places", "have no places"],
    vacant: ["is single too (a blocking pair)", "are single too (blocking pairs)"],
    preferred: [
      `would prefer ${asker} to ${rival} (a blocking pair)`,
      `would prefer ${asker} (blocking pairs)`,
    ],
  };
  if (!hasCapacities(instance)) return couples;
  if (side === 1) {
    return {
      ...couples,
      outranked: [`prefers ${rival}, and is placed there`, "prefer the places they have"],
      tied: [`is as happy with ${rival}`, "are as happy where they are"],
      vacant: ["is unplaced (a blocking pair)", "are unplaced (blocking pairs)"],
    };
  }
  const full = (obstacle: Obstacle, ranked: string): [string, string] => [
    places > 1 ? `is full with people ranked ${ranked}` : couples[obstacle][0],
    `are full with people ranked ${ranked}`,
  ];
  return {
    ...couples,
    outranked: full("outranked", "higher"),
    tied: full("tied", "higher or equally"),
    vacant: ["has an empty place (a blocking pair)", "have empty places (blocking pairs)"],
  };
}

/**
 * What stands in the way of everyone whom the person would rather have, or "" if there is nobody.
 * A clause about more people than `mostNamed` counts them instead.
 */
export function whyNotBetter(
  allocation: Allocation,
  side: SideIndex,
  person: number,
  mostNamed = 100,
): string {
  const { instance } = allocation;
  const wishes = wishesOf(allocation, side, person);
  const denied = wishes.filter(isDenied);
  const groups =
    denied.length > mostToldApart || hasCapacities(instance)
      ? obstacles.map((obstacle) => denied.filter(({ fate }) => fate === obstacle))
      : denied.map((wish) => [wish]);
  const subjectOf = (group: Wish[]): string =>
    group.length > mostNamed
      ? `${group.length === wishes.length ? "All " : ""}${figure(group.length)} on the list`
      : conjunction.format(group.map(({ other }) => mention(instance, opposite(side), other)));
  const clauses = groups.flatMap((group) => {
    const [wish] = group;
    if (!wish) return [];
    const [one, several] = phrasesFor(
      allocation,
      side,
      castOf(allocation, side, person, wish.other),
    )[wish.fate];
    return `${subjectOf(group)} ${group.length > 1 ? several : one}`;
  });
  return clauses.length > 0 ? `${clauses.join("; ")}.` : "";
}

/** Why a person is single or unplaced, or an owner has empty places. */
export function whyLeftOver(
  allocation: Allocation,
  side: SideIndex,
  person: number,
  mostNamed?: number,
): string {
  const name = mention(allocation.instance, side, person);
  if (capacityOf(allocation.instance, side, person) === 0) return `${name} has no places.`;
  const more = allocation.partnersOf(side, person).length > 0 ? " else" : "";
  return whyNotBetter(allocation, side, person, mostNamed) || `${name} lists nobody${more}.`;
}

/** One wish in full, with the ranks that decided it. */
export function explainWish(
  allocation: Allocation,
  side: SideIndex,
  person: number,
  { other, fate }: Wish,
): string {
  const cast = castOf(allocation, side, person, other);
  const { asker, asked, rival, places, askerRank, rivalRank } = cast;
  const standing = Number.isFinite(askerRank)
    ? `${asked} ranks ${asker} ${ordinal(askerRank)}`
    : `${asked} does not list ${asker}`;
  const last = ordinal(rivalRank);
  const held =
    places > 1
      ? `its ${counted(places, "place")} went to people it ranks ${last}${rivalRank > 1 ? " or higher" : ""}`
      : `has ${rival}, ranked ${last}`;
  switch (fate) {
    case "granted":
      return `Placed together. ${standing}.`;
    case "as-good":
      return `${asker} has an equal choice.`;
    case "worse":
      return `${asker} has a higher choice.`;
    case "outranked":
      return `${standing}, and ${held}.`;
    case "tied":
      return `${standing}, and ${held}. That is a tie, and it went the other way.`;
    default:
      return `${asked} ${phrasesFor(allocation, side, cast)[fate][0]}.`;
  }
}
