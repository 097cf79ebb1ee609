import type { GeneratorOptions } from "../../engine/types.js";
import type { Pair } from "../../engine/views.js";
import { table1 } from "../examples.js";
import type { Settings } from "../settings.js";

export type ChapterId = Exclude<Settings["lesson"], "quiz" | undefined>;

export interface Chapter {
  title: string;
  text: string;
  /** The steps of an argument, each with its headline. */
  points?: readonly [string, string][];
  task: string;
  /** What stands below the words. Without one, it is a search on the board. */
  stage?: "stuck" | "proposals" | "exercise";
  /** Without one, a search uses the reader's own instance. */
  example?: string | GeneratorOptions;
  /** As in the paper: each first-side person's partner, counted from 1, with 0 for a single. */
  start?: readonly number[];
  selected?: Pair;
  algorithm?: "lti";
  /** The first chapters leave out what has not been explained yet. */
  hidesSearch?: boolean;
  hidesDominance?: boolean;
}

const twoSizes = `Students
Ana: Robotics Vision
Bo: Robotics

Projects
Robotics: (Ana Bo)
Vision: Ana`;

const twoTies = `Students
Ana: Geo Law Math
Bo: Geo Film Math
Cy: (Film Geo)
Dee: Film Law

Projects
Film: Bo Cy Dee
Geo: Cy Bo Ana
Law: (Dee Ana)
Math: Ana Bo`;

const howToRead = "Partners are filled in, and names in one box are tied.";

export const chapters: Record<ChapterId, Chapter> = {
  stability: {
    title: "Stability",
    text: `Everyone ranks some people of the other side, best first; names in one box are tied.
      A marriage is a whole set of couples. Two people who list each other form a blocking pair if
      each is single or strictly prefers the other to their partner, so that both would leave to be
      together. A marriage with no blocking pair is stable.`,
    task: "Select names in the lists to see why a pair blocks or not. Marry blocking pairs until none is left.",
    example: table1,
    start: [1, 2, 3, 4],
    selected: [0, 1],
    hidesSearch: true,
    hidesDominance: true,
  },
  sizes: {
    title: "Ties and gaps",
    text: `This marriage is stable with one couple. Robotics likes Ana and Bo equally, so Bo cannot lure it
      away, and Bo accepts nothing else. Had the tie gone the other way, both students would have a project.
      With ties and gaps together, stable marriages differ in size, and finding a largest one is NP-hard.`,
    task: "Pair Bo with Robotics, then Ana with Vision. That is stable too, and twice as large.",
    example: twoSizes,
    start: [1, 0],
    selected: [1, 0],
    hidesSearch: true,
    hidesDominance: true,
  },
  f: {
    title: "The score f",
    text: `A local search improves one marriage a move at a time. A move marries a blocking pair and
      leaves their former partners single; the marriages one move away are the neighbours. The search
      steers by f: the blocking pairs, plus the idle singles, who are in no blocking pair. It mostly
      takes the neighbour of least f, but with a small chance p it walks to a random one.`,
    task: "At the start m1 is in a blocking pair and w4 is idle, so f = 1 + 1. Step forward and watch f.",
    example: table1,
    start: [0, 3, 1, 2],
    hidesDominance: true,
    algorithm: "lti",
  },
  dominance: {
    title: "Dominance",
    text: `At the start w2 blocks with both m1 and m4, and prefers m1: the pair with m1 dominates the
      pair with m4. Marrying her to m4 leaves the other pair blocking, while marrying her to m1 removes
      both. LTI considers every blocking pair. In LTIU (U for undominated) everyone on one side first keeps
      only their best pairs, and then the other side does; at each step they swap. That is the only difference.
      The second side sees only what the first has kept, so a few dominated pairs slip through.`,
    task: "Switch between LTI and LTIU, and see which pairs each may choose.",
    example: table1,
    start: [1, 2, 3, 4],
    selected: [3, 1],
  },
  wandering: {
    title: "Why LTI gets stuck",
    text: `A hundred men (m) and women (w) rank each other. Two who would both rather have each other are a
      blocking pair: each is an offer to the other. A search marries one such pair a step, until none is left.`,
    points: [
      [
        "Someone settles.",
        "LTI may marry any blocking pair, so people often marry while a better offer stands. That is a dominated move.",
      ],
      [
        "The couple breaks up.",
        "The better offer still blocks, so it is soon taken, and that can break two couples at once.",
      ],
      [
        "It starts again.",
        "Those left single get new offers, and settle in turn. LTI makes blocking pairs as fast as it ends them.",
      ],
    ],
    task: "Step through LTI’s moves. Then switch to LTIU, which drops most dominated pairs before it chooses.",
    stage: "stuck",
    example: { n: 100, p1: 0.3, p2: 0.2, seed: 1 },
    algorithm: "lti",
  },
  restarts: {
    title: "Restarts",
    text: `A stable marriage has no blocking pair, so the search has no move to make, even if a larger one
      exists. It remembers the marriage and starts again from a random one. It stops early only when everyone
      on one side is married; otherwise it cannot tell that it has the best, and uses all its steps.`,
    task: "Step forward until a restart leads to two couples.",
    example: twoSizes,
    start: [1, 0],
  },
  "gale-shapley": {
    title: "Gale–Shapley",
    text: `The classic method needs no search. One side proposes, each going down their own list. Whoever
      is asked holds on to the best proposal so far and turns the others away. Ties are first broken by lot.
      The result is always stable, but its size can depend on how the lots fell.`,
    task: "Step through the proposals. Then let the other side propose, or break the ties another way.",
    stage: "proposals",
    example: twoTies,
  },
  "find-blocking": {
    title: "Find a blocking pair",
    text: `Two people who list each other block if each is single or strictly prefers the other to their
      partner. ${howToRead}`,
    task: "This marriage is not stable. Select a name in someone’s list to choose a pair that blocks.",
    stage: "exercise",
  },
  "pick-undominated": {
    title: "Pick the undominated pairs",
    text: `A blocking pair is dominated if one of the two is in another blocking pair with someone whom they
      strictly prefer. ${howToRead}`,
    task: "The blocking pairs are marked. Choose all those that are not dominated.",
    stage: "exercise",
  },
  "predict-move": {
    title: "Predict the next move",
    text: `In a greedy step, LTIU drops the dominated blocking pairs. Of the rest it marries the one that leaves
      the least f: the blocking pairs, plus the singles who are in none. ${howToRead}`,
    task: "The blocking pairs are marked. Which does LTIU marry?",
    stage: "exercise",
  },
  "reach-largest": {
    title: "Reach a largest stable marriage",
    text: `A marriage is stable if no two people would both strictly rather have each other. This one is stable,
      but another has more couples. ${howToRead}`,
    task: "Select a name in someone’s list to marry or part the two, until you have a largest stable marriage.",
    stage: "exercise",
  },
  explore: {
    title: "Explore",
    text: "This is the real search, one step at a time. Names in one box are tied.",
    task: "Let the search choose, marry a blocking pair yourself, or build a marriage from the lists.",
  },
};

/** The chapter on a run that fits the board. Links with a place in `wandering` were made for it. */
export const wanderingInSmall: Chapter = {
  title: chapters.wandering.title,
  text: `After a dominated move, one of the new couple still has a better offer, so the couple soon breaks up.
    That makes singles, and singles make new blocking pairs. With eight a side, LTI only loses time by it.
    With a hundred, it makes blocking pairs as fast as it ends them.`,
  task: "Run LTI on to a stable marriage and note the step. Then switch to LTIU, which starts from the same marriage.",
  example: { n: 8, p1: 0.1, p2: 0.1, seed: 1 },
  // The run's own random start. A link names it to stay on this example at step 0.
  start: [8, 0, 2, 1, 5, 7, 3, 6],
  algorithm: "lti",
};
