// A step of a search on the board, in words.
import { bothSides, bothWays, nobody, opposite } from "../../engine/instance.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import type { Candidate, Explanation, Pair } from "../../engine/views.js";
import { mention } from "../../formats/wording.js";
import { candidateFor, pairName } from "./pair-story.js";

/** Who would pass over a better offer by marrying this pair, if either would. */
export function settlerIn({ dominator }: Candidate): SideIndex | undefined {
  return bothSides.find((side) => dominator[side] !== nobody);
}

export function dominatedIn({ candidates }: Explanation): Pair[] {
  return candidates.filter((each) => settlerIn(each) !== undefined).map(({ pair }) => pair);
}

/** The candidate that the next step marries. */
export function takenIn(explanation: Explanation): Candidate | undefined {
  return explanation.next ? candidateFor(explanation, explanation.next.pair) : undefined;
}

export function betterOffer(instance: Instance, candidate: Candidate): string | undefined {
  const side = settlerIn(candidate);
  if (side === undefined) return undefined;
  const better = mention(instance, opposite(side), candidate.dominator[side]);
  return `${mention(instance, side, candidate.pair[side])} has a better offer, from ${better}`;
}

/** Whom the step that follows `before` leaves single. */
export function leftSingle(instance: Instance, { partners }: Explanation, pair: Pair): string {
  const left = bothSides.flatMap((side) => {
    const former = bothWays(instance, partners)[side][pair[side]] ?? nobody;
    return former === nobody ? [] : mention(instance, opposite(side), former);
  });
  if (left.length === 0) return "";
  return `${left.join(" and ")} ${left.length > 1 ? "are" : "is"} left single.`;
}

export interface StepStory {
  kind: "settles" | "breaks" | "other";
  /** A headline and its reasons. */
  words: string[];
  /** The same, for a map. */
  caption: string;
  /** The better offer that is left standing. */
  passedOver?: Pair;
}

/** The couple that had settled, and that this step breaks for an offer that was passed over. */
function brokenBy(
  pair: Pair,
  history: readonly Explanation[],
): { couple: Pair; side: SideIndex } | undefined {
  for (const side of bothSides) {
    const weddings = history.flatMap((each) => takenIn(each) ?? []);
    const last = weddings.filter((each) => each.pair[side] === pair[side]).at(-1);
    const since = last ? weddings.slice(weddings.indexOf(last) + 1) : [];
    const isIntact = since.every(
      (each) => each.pair[opposite(side)] !== last?.pair[opposite(side)],
    );
    const wasOffered = history.some((each) => takenIn(each) === last && candidateFor(each, pair));
    if (last && isIntact && wasOffered) return { couple: last.pair, side };
  }
  return undefined;
}

/** The step that follows the last position of a history, with an eye on who settles. */
export function stepStory(instance: Instance, history: readonly Explanation[]): StepStory {
  const before = history.at(-1);
  const taken = before && takenIn(before);
  if (!taken) return { kind: "other", words: [], caption: "" };
  const { pair, dominator } = taken;
  const name = (side: SideIndex): string => mention(instance, side, pair[side]);
  const left = leftSingle(instance, before, pair);
  const broken = brokenBy(pair, history.slice(0, -1));
  const breakUp = broken && [
    `↯ ${pairName(instance, broken.couple)} break up.`,
    `${name(broken.side)} takes a better offer, from ${name(opposite(broken.side))}.`,
  ];
  const side = settlerIn(taken);
  if (side !== undefined) {
    const caption = `${name(side)} settles for ${name(opposite(side))}`;
    const better = betterOffer(instance, taken);
    const words = breakUp
      ? [...breakUp, `▲ But that is settling too: ${better}.`]
      : [`▲ ${caption}.`, `${better}, and it still stands.`, left];
    const passedOver: Pair = side === 0 ? [pair[0], dominator[0]] : [dominator[1], pair[1]];
    return { kind: "settles", words, caption, passedOver };
  }
  if (breakUp) {
    const caption = `${name(broken.side)} leaves for ${name(opposite(broken.side))}`;
    return { kind: "breaks", words: [...breakUp, left], caption };
  }
  const caption = `${pairName(instance, pair)} marry`;
  return { kind: "other", words: [`${caption}.`, "Neither has a better offer.", left], caption };
}
