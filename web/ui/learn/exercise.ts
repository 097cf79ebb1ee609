// One exercise as a figure, for Learn and for a quiz.
import { html, nothing, type TemplateResult } from "lit";
import { coupleCount, nobody, type Partners } from "../../engine/instance.js";
import type { Exercise, Mark, Task } from "../../engine/lesson-views.js";
import type { Pair } from "../../engine/views.js";
import { counted } from "../../formats/wording.js";
import type { Store } from "../store.js";
import { blockingIn, boardLayout, toggled, told } from "./board.js";
import { objection, reasonsFor } from "./feedback.js";
import type { Board, Position } from "./lists.js";
import { hasPair, isSamePair, pairName } from "./pair-story.js";
import { examine } from "./session.js";

export const questions: Record<Task, { title: string; text: string; goal: string }> = {
  "find-blocking": {
    title: "Find a blocking pair",
    text: "Two people who list each other block if each is single or strictly prefers the other to their partner. This time nothing is marked.",
    goal: "Select a name in someone’s list to choose a pair that blocks.",
  },
  "pick-undominated": {
    title: "Pick the undominated pairs",
    text: "A blocking pair is dominated if one of the two has a better offer: another blocking pair, with someone whom they strictly prefer.",
    goal: "Choose every blocking pair that is not dominated.",
  },
  "predict-move": {
    title: "Predict the next move",
    text: "LTIU drops the dominated blocking pairs. Of the rest it marries the one that leaves the lowest f: the blocking pairs, plus the singles who are in none.",
    goal: "Choose the pair that LTIU marries.",
  },
  "reach-largest": {
    title: "Reach a largest stable marriage",
    text: "This marriage is stable, but another stable one has more couples. Select a name in someone’s list to marry or part the two.",
    goal: "Build a stable marriage with as many couples as can be.",
  },
};

/** The reader's answer so far. For `reach-largest`, the pairs are the couples. */
export interface Attempt {
  pairs: readonly Pair[];
  /** Once "shown", the question is given up and the pairs count for nothing. */
  state: "open" | "checked" | "shown";
}

/** An exercise with the reader's answer on its board. */
export interface Posed extends Position {
  task: Task;
  exercise: Exercise;
  attempt: Attempt | undefined;
  /** The answer that the board shows. */
  pairs: readonly Pair[];
  mark: Mark | undefined;
}

export interface Manner {
  /** Gets the whole answer after a tap. Without it the board is locked. */
  choose?: ((pairs: readonly Pair[]) => void) | undefined;
  buttons: unknown;
  /** Whether the objection to a wrong answer is followed by a right one. */
  reveals?: boolean;
}

function couplesIn(partners: Partners): Pair[] {
  return [...partners.entries()].filter(([, second]) => second !== nobody);
}

/** The core makes the question from the seed, and marks an attempt that is checked. */
export async function pose(
  store: Store,
  signal: AbortSignal,
  task: Task,
  seed: number,
  attempt?: Attempt,
): Promise<Posed> {
  const exercise = await store.bridge.call(signal, "exercise", task, seed);
  const builds = task === "reach-largest";
  const given = attempt?.state === "shown" ? exercise.solution : attempt?.pairs;
  const pairs = given ?? (builds ? couplesIn(exercise.partners) : []);
  const mark =
    attempt?.state === "checked"
      ? await store.bridge.call(signal, "mark", task, seed, pairs)
      : undefined;
  const allSingle: Partners = exercise.partners.map(() => nobody);
  const partners = builds ? pairs.reduce(toggled, allSingle) : exercise.partners;
  const position = await examine(store, signal, exercise.instance, partners);
  return { ...position, task, exercise, attempt, pairs, mark };
}

function answerAfterTap({ task, pairs, explanation }: Posed, pair: Pair): readonly Pair[] {
  if (task === "reach-largest") return couplesIn(toggled(explanation.partners, pair));
  if (task !== "pick-undominated") return [pair];
  const others = pairs.filter((each) => !isSamePair(each, pair));
  return hasPair(pairs, pair) ? others : [...others, pair];
}

function namesOf({ instance }: Posed, pairs: readonly Pair[]): string {
  return `${pairs.map((pair) => pairName(instance, pair)).join("; ")}.`;
}

function rightAnswer(posed: Posed): string[] {
  const { task, exercise } = posed;
  return task === "reach-largest"
    ? [`A largest stable marriage is ${namesOf(posed, exercise.solution)}`]
    : reasonsFor(task, posed, exercise.solution);
}

function words(posed: Posed, reveals: boolean): unknown {
  const { task, attempt, pairs, mark } = posed;
  const reasons = (): string => reasonsFor(task, posed, pairs).join(" ");
  if (attempt?.state === "shown") return told(["An answer.", reasons()]);
  if (mark?.verdict === "right") return html`<b class="fine">✓ Right.</b> ${reasons()}`;
  if (mark) {
    return html`<b class="error">✕ ${reveals ? "Not right." : "Not yet."}</b>
      ${objection(mark, posed).join(" ")}
      ${reveals ? html`<br>${told(["A right answer.", ...rightAnswer(posed)])}` : nothing}`;
  }
  if (!attempt?.pairs.length)
    return html`<span class="muted">Choose, then check your answer.</span>`;
  return told(["Your answer:", namesOf(posed, pairs)]);
}

function choices({ instance, blocking, selected, select }: Board): TemplateResult {
  return html`<div class="pills" role="group" aria-label="Blocking pairs">${blocking.map(
    (pair) => html`<button aria-pressed=${hasPair(selected, pair)}
      @click=${() => select(pair)}>${pairName(instance, pair)}</button>`,
  )}</div>`;
}

export function exerciseFigure(store: Store, posed: Posed, manner: Manner): TemplateResult {
  const { task, instance, explanation, attempt, pairs, mark } = posed;
  const { choose, buttons, reveals = false } = manner;
  const offersPairs = task === "pick-undominated" || task === "predict-move";
  const isSolved = mark?.verdict === "right" || attempt?.state === "shown" || (reveals && mark);
  const blamed = mark?.verdict === "unstable" ? [mark.pair] : [];
  const board: Board = {
    ...{ instance, explanation },
    blocking: offersPairs || isSolved ? blockingIn(explanation) : blamed,
    selected: task === "reach-largest" ? [] : pairs,
    select: (pair) => choose?.(answerAfterTap(posed, pair)),
  };
  return boardLayout(store, board, {
    algorithm: "ltiu",
    summary: html`<p><b>${questions[task].goal}</b></p>
      <p>${counted(coupleCount(explanation.partners), "couple")}</p>`,
    reply: html`${offersPairs ? choices(board) : nothing}
      <p role="status">${words(posed, reveals)}</p>
      <div class="row on-screen">${buttons}</div>`,
    pinsReply: attempt !== undefined,
  });
}
