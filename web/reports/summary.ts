// An answer in a few sentences and a tally, the same in the page, the command and the workbook.
import { bothSides, sizeOf, tiesOf } from "../engine/instance.js";
import type { Instance, SideIndex } from "../engine/types.js";
import type { Outcome } from "../engine/views.js";
import { figure, groupName, ordinal, people, placeCount } from "../formats/wording.js";
import { aimsOf } from "./aims.js";

/** The best choices have a band each, and the rest share a few. */
const bandEnds = [1, 2, 3, 10, 100];
const mostBands = 6;

export interface Band {
  name: string;
  count: number;
}

export interface Claim {
  text: string;
  isProved: boolean;
  isWarning?: boolean;
}

export function headline(instance: Instance, { size, ranks }: Outcome): string {
  const placed = `${figure(size)} of ${figure(sizeOf(instance, 0))} ${groupName(instance, 0)} placed`;
  return size > 0
    ? `${placed}, ${figure(ranks[0][0] ?? 0)} with their first choice.`
    : `${placed}.`;
}

function sizeClaim(instance: Instance, { size, upperBound, optimal, pins }: Outcome): Claim {
  const proved = (text: string): Claim => ({ text, isProved: true });
  if (size === sizeOf(instance, 0)) return proved("Everyone is placed.");
  if (size === placeCount(instance))
    return proved("Every place is filled, so no more can be placed.");
  if (optimal && pins) return proved("Given the fixed places, that many is the best possible.");
  if (optimal) return proved("That many is the best possible without passing anyone over.");
  return {
    text: `That many is the most found; up to ${figure(upperBound - size)} more may be possible.`,
    isProved: false,
  };
}

function stabilityClaim({ pins }: Outcome): Claim {
  const count = new Set(pins?.blocking.map(([person]) => person)).size;
  if (count === 0)
    return { text: "Nobody is passed over for someone ranked lower.", isProved: true };
  const text = `${people(count)} ${count === 1 ? "is" : "are"} passed over because places were fixed.`;
  return { text, isProved: false, isWarning: true };
}

function keepClaim({ keep }: Outcome): Claim[] {
  if (!keep) return [];
  const verdict = keep.optimal ? "the most possible" : "the most found so far";
  return [
    { text: `${people(keep.kept)} kept their place, which is ${verdict}.`, isProved: keep.optimal },
  ];
}

export function costClaim(instance: Instance, outcome: Outcome): Claim[] {
  const { objective, costOptimal, keep, pins } = outcome;
  if (objective === "size") return [];
  const { goal } = aimsOf(instance)[objective];
  const verdict = costOptimal ? "the best possible" : "the best found so far";
  const given = `With this many placed${keep ? " and kept" : ""}${pins ? ", and the fixed places" : ""}`;
  return [{ text: `${given}, ${goal} is ${verdict}.`, isProved: costOptimal }];
}

/** For an outcome that is stable but for its pins. Size, keeping and cost are proved apart. */
export function claims(instance: Instance, outcome: Outcome): Claim[] {
  return [
    stabilityClaim(outcome),
    sizeClaim(instance, outcome),
    ...keepClaim(outcome),
    ...costClaim(instance, outcome),
  ];
}

/** How many have their first choice, their second, and so on. An owner counts once for each place. */
export function bandsOf(counts: readonly number[]): Band[] {
  const worst = counts.reduce((last, count, at) => (count > 0 ? at + 1 : last), 0);
  const ends =
    worst <= mostBands
      ? Array.from({ length: Math.max(1, worst) }, (_, at) => at + 1)
      : [...bandEnds.filter((end) => end < worst), worst];
  return ends.map((end, at) => {
    const start = ends[at - 1] ?? 0;
    return {
      name: end === start + 1 ? ordinal(end) : `${ordinal(start + 1)}–${ordinal(end)}`,
      count: counts.slice(start, end).reduce((sum, count) => sum + count, 0),
    };
  });
}

/** A side's bands, those who have what they did not list, and last those who have nobody. */
export function tally(instance: Instance, { ranks, size }: Outcome, side: SideIndex): Band[] {
  const leftOver =
    side === 0
      ? { name: "Unplaced", count: sizeOf(instance, 0) - size }
      : { name: "Empty", count: placeCount(instance) - size };
  const count = ranks[side].reduce((rest, listed) => rest - listed, size);
  return [...bandsOf(ranks[side]), ...(count > 0 ? [{ name: "Not listed", count }] : []), leftOver];
}

function hasTies(instance: Instance): boolean {
  return bothSides.some((side) =>
    instance.sides[side].names.some((_, person) =>
      tiesOf(instance, side, person).some((tie) => tie.length > 1),
    ),
  );
}

/** The rules in their order of priority, each with a name, for those who must defend the answer. */
export function rules(instance: Instance, outcome: Outcome): [string, string][] {
  const { objective, seed, pins, keep } = outcome;
  const { method } = aimsOf(instance)[objective];
  const all: [string, string, boolean][] = [
    [
      "Some places are fixed.",
      `That is so for ${people(pins?.pairs.length ?? 0)}, pinned or told to stay. The rules below are for the others, and the other places.`,
      Boolean(pins),
    ],
    [
      pins ? "Otherwise, nobody is passed over." : "Nobody is passed over.",
      "Whatever someone would rather have is full with people it ranks at least as high, or does not list them. Such an allocation is called stable.",
      true,
    ],
    ["As many as possible are placed.", "That comes before anyone’s order of choices.", true],
    [
      "As many as possible stay.",
      "They keep the place that they had before the last change.",
      Boolean(keep),
    ],
    [
      "Then choices count.",
      `A first choice is 1, a second 2, and so on. The aim is ${method}.`,
      method !== "",
    ],
    [
      "Ties go by lot.",
      `Where the rules above left a tie open, it was broken by lot, with seed ${seed}.`,
      hasTies(instance),
    ],
  ];
  return all.flatMap(([name, text, applies]) => (applies ? [[name, text]] : []));
}
