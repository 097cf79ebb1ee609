import type { Task } from "../../engine/lesson-views.js";
import type { GeneratorOptions } from "../../engine/types.js";
import { table1 } from "../examples.js";
import { downhill, temptation, threeCouples, traps, twoSizes, twoTies } from "./examples.js";
import type { ChapterId } from "./open-chapter.js";
import { questions } from "./questions.js";

/** One idea, with one figure. A chapter has one or a few. */
export interface Page {
  id: ChapterId;
  title: string;
  /** A *term* is stressed where it is explained. */
  text: string;
  goal: string;
  /** What the reader has seen, once the goal is reached. */
  moral?: string;
  /** For those who want more, in a fold. */
  more?: readonly string[];
  stage:
    | "puzzle"
    | "search"
    | "loop"
    | "crowd"
    | "close-up"
    | "proposals"
    | "exercise"
    | "rule-race"
    | "rule-scores"
    | "duel";
  /** Without one, a search uses the reader's own instance. */
  example?: string | GeneratorOptions;
  /** As in the paper: each first-side person's partner, counted from 1, with 0 for a single. */
  start?: readonly number[];
  algorithm?: "lti";
  walk?: 0;
  /** How much of the search has been explained by now. Without it, all. */
  knows?: "blocking" | "f";
  /** The goal is a stable marriage: with so many couples, or within so many moves. */
  couples?: number;
  moves?: number;
}

function exercise(id: Task): Page {
  return { id, ...questions[id], stage: "exercise" };
}

/** Compare's first race. */
export const firstRace = { n: 100, p1: 0.3, p2: 0.2, seed: 1 };

/** In the order in which they are read. */
export const pages: readonly Page[] = [
  {
    id: "stability",
    title: "Stability",
    text: `Everyone ranks the other side. Two people who would both rather have each other than what
      they have now are a *blocking pair*. A marriage, which here means a whole set of couples, is
      *stable* if it has no blocking pair.`,
    goal: "Marry blocking pairs until none is left. Their old partners become single.",
    moral:
      "No two people would both rather have each other, though not everyone has their first choice.",
    stage: "puzzle",
    example: threeCouples,
    start: [1, 2, 3],
    knows: "blocking",
  },
  exercise("find-blocking"),
  {
    id: "sizes",
    title: "Ties and gaps",
    text: `Robotics likes Ana and Bo equally: a *tie*. Bo will not take Vision: a *gap* in the list.
      An equal cannot lure anyone away, so this marriage is stable, although Bo has nothing.`,
    goal: "Find a stable marriage with two couples.",
    moral: `With ties and gaps, stable marriages differ in size. Finding a largest one is NP-hard: no
      quick, sure method is known. So we search.`,
    stage: "puzzle",
    example: twoSizes,
    start: [1, 0],
    knows: "blocking",
    couples: 2,
  },
  exercise("reach-largest"),
  {
    id: "f",
    title: "The score f",
    text: `A search marries one blocking pair a step. It scores the trouble that each move would leave,
      and takes the lowest. That score, *f*, counts the blocking pairs, plus the *idle* singles: those
      in no blocking pair.`,
    goal: "Be the search: get f down to 0 in two moves.",
    moral: `Taking the lowest f is the search called LTI: read “local search with ties and incomplete
      lists”. It looks just one move ahead.`,
    more: [
      `*Random moves.* With a small chance p, one in five on this site, a search takes any move instead of
        the best. The paper calls that a random walk. In this figure p is 0.`,
    ],
    stage: "puzzle",
    example: downhill,
    start: [1, 2, 3],
    algorithm: "lti",
    walk: 0,
    knows: "f",
    moves: 2,
  },
  {
    id: "dominance",
    title: "Dominance",
    text: `A blocking pair is an *offer* to both people. It is *dominated* if one of them has a better
      offer, and so would be settling. LTI takes the lowest f regardless. LTIU differs in one way: it
      keeps to *undominated* pairs, hence the U.`,
    goal: "Reach a stable marriage in three moves. LTI needs five.",
    moral:
      "You moved as LTIU does. LTI loses two moves here, because both couples who settle break up at once.",
    more: [
      `*How LTIU drops them.* Everyone on one side keeps only their best offers, and then the other side does.
        At each step the sides swap. The second sees only what the first has kept, so a few dominated
        pairs slip through.`,
    ],
    stage: "puzzle",
    example: temptation,
    start: [0, 2, 3],
    walk: 0,
    moves: 3,
  },
  exercise("pick-undominated"),
  exercise("predict-move"),
  {
    id: "wandering",
    title: "Why LTI gets stuck",
    text: `A dashed line is a *blocking pair*: two who would both rather have each other, so an *offer* to
      each. LTI marries the pair that leaves the least trouble right now, even if someone *settles*,
      passing over a better offer. LTIU avoids that.`,
    goal: "Take LTI once round. Then try LTIU from the same start.",
    moral: `Settling looks good for one move, but the better offer is still there, and breaks the couple.
      LTIU takes the better offer first.`,
    more: [
      `*This start was searched for,* and random moves are off. Among so few people LTI nearly always
        finishes, and random moves would free it in the end. Nor is LTIU proof against every loop.`,
      `*The names* are the paper’s, which does not spell them out. LTI reads as “local search with ties and
        incomplete lists”, and the U goes with “undominated”.`,
    ],
    stage: "loop",
    ...traps[0],
    algorithm: "lti",
    walk: 0,
  },
  {
    id: "wandering",
    title: "Stuck in a crowd",
    text: `That trap was picked, with random moves off. Normally one move in five is random, to shake a
      search free: its *walk*. Does LTI still get stuck, on ordinary lists? Each mark here is one random set of lists.`,
    goal: "Add people, and see when LTI stops finishing.",
    moral: `With 100 a side LTI hardly ever finishes, walk or no walk. More people means more offers to pass over, so
      couples break up as fast as they form.`,
    more: [
      `*LTI settles because it looks only one step ahead.* Marrying two singles ends many blocking pairs and
        makes none, so it often looks best, however low they rank each other. Let singles take only their
        best offer, and it finishes.`,
      `*Ties help* because an equal offer is not a better one. So fewer offers are passed over, as they are
        with fewer people, and sooner or later LTI has the luck to end the last blocking pair.`,
    ],
    stage: "crowd",
  },
  {
    id: "wandering",
    title: "LTIU takes over",
    text: `In Compare’s first race, among a hundred men (m) and women (w), LTI is still stuck at step
      3,000: people settle, and their couples break up. What if LTIU *takes over* from LTI’s marriage there?`,
    goal: "Follow a few of LTI’s moves, then LTIU’s to the end.",
    moral: "From the very marriage in which LTI was stuck, LTIU gets out.",
    stage: "close-up",
    example: firstRace,
    algorithm: "lti",
  },
  {
    id: "restarts",
    title: "Restarts",
    text: `A stable marriage has no blocking pair, so a search has no move to make, even if a larger one
      exists. It remembers the marriage, and *restarts* from a random one.`,
    goal: "Step forward until a restart leads to two couples.",
    moral: `Everyone is married, so it stops. Otherwise a search cannot tell that it has the best, and uses
      all its steps.`,
    stage: "search",
    example: twoSizes,
    start: [1, 0],
    knows: "f",
    couples: 2,
  },
  {
    id: "gale-shapley",
    title: "Gale–Shapley",
    text: `The classic method needs no search. One side *proposes*, each going down their own list.
      Whoever is asked holds on to the best proposal so far, and turns the others away. Ties are
      broken by lot.`,
    goal: "Step through until no single has anyone left to ask.",
    stage: "proposals",
    example: twoTies,
  },
  {
    id: "explore",
    title: "Explore",
    text: "This is the real search, one step at a time.",
    goal: "Step forward, or select a name in a list to make a move of your own.",
    stage: "search",
  },
  {
    id: "own-search",
    title: "Your own search",
    text: `A *rule* is a formula that scores each blocking pair, and the lowest score marries. LTI’s
      rule is just f. Write a better one: the race reruns as you type.`,
    goal: "Get to 0 blocking pairs before LTIU does.",
    stage: "rule-race",
    example: firstRace,
  },
  {
    id: "own-search",
    title: "How your rule chooses",
    text: `Here is your rule on a small board, picked to trip it up. Each blocking pair gets its score.
      A ▲ marks a pair in which someone would *settle*, passing over a better offer.`,
    goal: "Step through to a stable marriage, if your rule gets there.",
    stage: "rule-scores",
    ...traps[0],
  },
  {
    id: "own-search",
    title: "Can you beat LTIU?",
    text: `One race can be luck. Here both run on the same 100 random instances, with 100 a side.
      If you tune your rule to these, check it on fresh ones.`,
    goal: "Need fewer steps than LTIU, by more than luck.",
    stage: "duel",
  },
];

function earlier(id: ChapterId, page: Partial<Page>): [ChapterId, Page] {
  const { title, text } = pages.find((each) => each.id === id) as Page;
  const goal = "Step forward, or marry blocking pairs yourself, until none is left.";
  return [id, { id, title, text, goal, stage: "search", example: table1, ...page }];
}

/** A link with a place but no `lesson-example` was made for one of these. */
export const earlierPages: ReadonlyMap<ChapterId, Page> = new Map([
  earlier("stability", { start: [1, 2, 3, 4], knows: "blocking" }),
  earlier("f", { start: [0, 3, 1, 2], knows: "f", algorithm: "lti" }),
  earlier("dominance", { start: [1, 2, 3, 4] }),
  earlier("wandering", {
    example: { n: 8, p1: 0.1, p2: 0.1, seed: 1 },
    start: [8, 0, 2, 1, 5, 7, 3, 6],
    algorithm: "lti",
  }),
]);

export function pagesOf(id: ChapterId): Page[] {
  return pages.filter((page) => page.id === id);
}

/** Its number within its chapter, as `lesson-example` has it. */
export function exampleOf(page: Page): number {
  return pagesOf(page.id).indexOf(page) + 1;
}

/** Exercises and further figures belong to the chapter before them. */
export function opensChapter(page: Page): boolean {
  return page.stage !== "exercise" && exampleOf(page) === 1;
}
