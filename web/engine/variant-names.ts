import type { Changes } from "./ids.js";
import type { Algorithm } from "./types.js";

const longestRuleInName = 50;

/** A change, in a few words for a name and in a clause for a summary. */
type Wording = [brief: string, clause: string];

function filterWordings({ "greedy-filters": greedy, "walk-filters": walk }: Changes): Wording[] {
  const amounts = { 0: "no filter", 1: "one filter", 2: "both filters" };
  const among = {
    0: "all blocking pairs",
    1: "one side’s best blocking pairs",
    2: "undominated blocking pairs",
  };
  if (greedy && greedy === walk) {
    return [[amounts[greedy], `every step chooses among ${among[greedy]}`]];
  }
  const wording = (count: typeof greedy, brief: string, steps: string): Wording[] => {
    if (!count) return [];
    const state = { 0: "unfiltered", 1: "half-filtered", 2: "filtered" }[count];
    return [[`${state} ${brief}`, `${steps} choose among ${among[count]}`]];
  };
  return [
    ...wording(greedy, "greedy steps", "greedy steps"),
    ...wording(walk, "walk", "random steps"),
  ];
}

function walkWording(chance: number): Wording {
  if (chance === 0) return ["never random", "no step is random"];
  if (chance === 1) return ["always random", "every step is random, so f is never used"];
  return [`walk ${chance}`, `a step is random with chance ${chance}`];
}

function leaderWording(leader: NonNullable<Changes["leader"]>): Wording {
  return leader === "alternate"
    ? ["sides take turns", "the sides take turns to filter first"]
    : [`${leader} side chooses first`, `the ${leader} side always filters first`];
}

function ruleWording(rule: string): Wording {
  // Spaces let a long rule wrap.
  const spaced = rule.replace(/([\w.)]) ?([-+*/]) ?/g, "$1 $2 ").replace(/, ?/g, ", ");
  const half = longestRuleInName / 2;
  const isLong = spaced.length > longestRuleInName;
  const brief = isLong ? `${spaced.slice(0, half)}…${spaced.slice(-half)}` : spaced;
  return [`rule ${brief}`, `a greedy step takes the pair of least ${spaced}`];
}

export function wordsFor(plain: Algorithm, changes: Changes): Pick<Algorithm, "name" | "summary"> {
  const wordings = [
    ...(changes.rule ? [ruleWording(changes.rule)] : []),
    ...filterWordings(changes),
    ...(changes.walk ? [walkWording(Number(changes.walk))] : []),
    ...(changes.leader ? [leaderWording(changes.leader)] : []),
  ];
  return {
    name: `${plain.name} (${wordings.map(([brief]) => brief).join(", ")})`,
    summary: `${plain.name}, but ${wordings.map(([, clause]) => clause).join("; ")}.`,
  };
}
