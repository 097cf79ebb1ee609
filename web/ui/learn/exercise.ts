// One exercise as a figure, for Learn and for a quiz.
import { html, nothing, type TemplateResult } from "lit";
import { coupleCount, nobody, type Partners } from "../../engine/instance.js";
import type { Exercise, Mark, Task } from "../../engine/lesson-views.js";
import type { Pair } from "../../engine/views.js";
import { counted } from "../../formats/wording.js";
import type { Store } from "../store.js";
import { type Board, blockingIn, boardOf, couplesIn, type Position, toggled } from "./board.js";
import { objection, reasonsFor } from "./feedback.js";
import { buttonRow, choices, figureOf, narration, success, told } from "./figure.js";
import { hasPair, isSamePair, pairName } from "./pair-story.js";
import { questions } from "./questions.js";
import { examine } from "./session.js";

export { questions };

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
  /** The reader's answer so far, if they have begun one. The board may not show it yet. */
  latest: readonly Pair[] | undefined;
  /** Gets the whole answer after a tap. Without it the board is locked. */
  choose?: ((pairs: readonly Pair[]) => void) | undefined;
  buttons: unknown;
  /** Tells this exercise from others of its kind. */
  name?: string;
  /** Whether the objection to a wrong answer is followed by a right one. */
  reveals?: boolean;
}

function firstAnswer(task: Task, { partners }: Exercise): readonly Pair[] {
  return task === "reach-largest" ? couplesIn(partners) : [];
}

function marriageOf({ partners }: Exercise, couples: readonly Pair[]): Partners {
  const allSingle: Partners = partners.map(() => nobody);
  return couples.reduce(toggled, allSingle);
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
  const given = attempt?.state === "shown" ? exercise.solution : attempt?.pairs;
  const pairs = given ?? firstAnswer(task, exercise);
  const mark =
    attempt?.state === "checked"
      ? await store.bridge.call(signal, "mark", task, seed, pairs)
      : undefined;
  const partners = task === "reach-largest" ? marriageOf(exercise, pairs) : exercise.partners;
  const position = await examine(store, signal, exercise.instance, partners);
  return { ...position, task, exercise, attempt, pairs, mark };
}

function answerAfterTap(
  { task, exercise }: Posed,
  pair: Pair,
  pairs = firstAnswer(task, exercise),
): readonly Pair[] {
  if (task === "reach-largest") return couplesIn(marriageOf(exercise, [...pairs, pair]));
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
  if (mark?.verdict === "right") return success("Right.", reasons());
  if (mark) {
    return html`<b class="error">✕ ${reveals ? "Not right." : "Not yet."}</b>
      ${objection(mark, posed).join(" ")}
      ${reveals ? html`<br>${told(["A right answer.", ...rightAnswer(posed)])}` : nothing}`;
  }
  if (!attempt?.pairs.length)
    return html`<span class="muted">Choose, then check your answer.</span>`;
  return told(["Your answer:", namesOf(posed, pairs)]);
}

export function exerciseFigure(store: Store, posed: Posed, manner: Manner): TemplateResult {
  const { task, instance, explanation, attempt, pairs, mark } = posed;
  const { latest, choose, buttons, name = "", reveals = false } = manner;
  const offersPairs = task === "pick-undominated" || task === "predict-move";
  const isSolved = mark?.verdict === "right" || attempt?.state === "shown" || (reveals && mark);
  const blamed = mark?.verdict === "unstable" ? [mark.pair] : [];
  const select = (pair: Pair): void => choose?.(answerAfterTap(posed, pair, latest));
  const board: Board = {
    ...{ instance, explanation },
    blocking: offersPairs || isSolved ? blockingIn(explanation) : blamed,
    selected: task === "reach-largest" ? [] : pairs,
    select: choose && select,
  };
  const offered = board.blocking.map((pair) => ({
    name: pairName(instance, pair),
    isChosen: hasPair(pairs, pair),
    act: () => select(pair),
  }));
  const size = counted(coupleCount(explanation.partners), "couple");
  return figureOf({
    goal: questions[task].goal,
    isWon: mark?.verdict === "right",
    meter: [name, task === "reach-largest" && size].filter(Boolean).join(" · "),
    colour: store.algorithm("ltiu").colour,
    picture: boardOf(board),
    panel: [
      offersPairs ? choices("Blocking pairs", offered) : nothing,
      narration(words(posed, reveals)),
      buttonRow(buttons),
    ],
  });
}
