import { coupleCount, hasCapacities, largerSide, withLabels } from "../../engine/instance.js";
import type { Instance, SolveOptions } from "../../engine/types.js";
import type { Explanation, Lesson, Pair } from "../../engine/views.js";
import { table1 } from "../examples.js";
import { initialSettings, type Settings } from "../settings.js";
import { freshLesson } from "../state/form.js";
import type { Store } from "../store.js";
import type { Position } from "./board.js";
import { earlierPages, exampleOf, type Page, pagesOf } from "./chapters.js";
import { type ChapterId, openChapter } from "./open-chapter.js";

export const mostPeople = 12;
export const searchNames = { lti: "LTI", ltiu: "LTIU" };

export type SearchId = keyof typeof searchNames;

export function startOf({ start }: Pick<Page, "start">): number[] | undefined {
  return start?.map((partner) => partner - 1);
}

/** The position of a marriage that no search has led to. */
export async function examine(
  store: Store,
  signal: AbortSignal,
  instance: Instance,
  start: Int32Array,
): Promise<Position> {
  const lesson = { start, picks: [], step: 0 };
  const explanation = await store.bridge.call(signal, "explain", instance, {}, lesson);
  return { instance, explanation };
}

/** The reader's place in the Learn view. It lives in the settings, so a link can hold it. */
export class Session {
  constructor(readonly store: Store) {}

  /** Why the reader's instance cannot go on the board, if it cannot. */
  get misfit(): string | undefined {
    const { settings, instance } = this.store;
    if (instance && hasCapacities(instance)) {
      return "Your instance has capacities, which Learn cannot step through";
    }
    // By the settings where possible, so that it holds while a new instance is being made.
    const size = settings.instance ? instance && largerSide(instance) : settings.n;
    if ((size ?? 0) <= mostPeople) return undefined;
    return `Learn steps through at most ${mostPeople} a side, not ${size}`;
  }

  /** The reader's own instance, if it fits and the chapter has a use for it. */
  get ownInstance(): Instance | undefined {
    const { example, stage } = this.page;
    const isWanted = stage === "proposals" ? this.store.settings.instance : !example;
    return isWanted && !this.misfit ? this.store.instance : undefined;
  }

  private get chapterId(): ChapterId {
    const { lesson } = this.store.settings;
    if (lesson && lesson !== "quiz") return lesson;
    return this.misfit ? "stability" : "explore";
  }

  get page(): Page {
    const { chapterId, store } = this;
    const { "lesson-start": start, "lesson-picks": picks, "lesson-step": step } = store.settings;
    const { "lesson-example": example, "lesson-move": move } = store.settings;
    const hasPlace = start !== undefined || picks.length > 0 || step > 0;
    const earlier = example === undefined && hasPlace && earlierPages.get(chapterId);
    const own = pagesOf(chapterId);
    const implied = move > 0 ? own.find(({ stage }) => stage === "close-up") : undefined;
    return earlier || ((example ? own[example - 1] : implied) ?? (own[0] as Page));
  }

  /** Where the page stands on the path. An earlier example stands in for its chapter's first. */
  get stop(): Page {
    const { page } = this;
    return exampleOf(page) > 0 ? page : (pagesOf(page.id)[0] as Page);
  }

  get options(): SolveOptions & { algorithm: SearchId } {
    const { page, store } = this;
    // A chapter's words are about one particular run.
    const { seed, walk } = page.example ? initialSettings : store.settings;
    return {
      algorithm: store.settings["lesson-algorithm"] ?? page.algorithm ?? "ltiu",
      seed,
      walk: page.walk ?? walk,
    };
  }

  /** The id of the reader's search. It begins as LTI with no random moves, so that a rule alone decides. */
  get ownSearch(): string {
    return this.store.settings["lesson-search"] ?? "lti:walk=0";
  }

  /** The page's own start, whatever the reader has built since. */
  get firstMarriage(): Int32Array | undefined {
    const start = startOf(this.page);
    return start && Int32Array.from(start);
  }

  get lesson(): Lesson {
    const {
      "lesson-start": start,
      "lesson-picks": picks,
      "lesson-step": step,
    } = this.store.settings;
    return { start: start ? Int32Array.from(start) : this.firstMarriage, picks, step };
  }

  isWon({ score, partners, step }: Explanation): boolean {
    const { couples = 0, moves = step } = this.page;
    return score.blockingPairs === 0 && coupleCount(partners) >= couples && step <= moves;
  }

  async load(signal: AbortSignal, lesson = this.lesson): Promise<Position> {
    const { options } = this;
    const instance = await this.loadInstance(signal);
    const explanation = await this.store.bridge.call(signal, "explain", instance, options, lesson);
    return { instance, explanation };
  }

  /** Another step of the same way. */
  explain(signal: AbortSignal, instance: Instance, step: number): Promise<Explanation> {
    return this.store.bridge.call(signal, "explain", instance, this.options, {
      ...this.lesson,
      step,
    });
  }

  async loadInstance(signal: AbortSignal): Promise<Instance> {
    const { bridge, settings } = this.store;
    const { ownInstance, page } = this;
    if (ownInstance) return ownInstance;
    const { example = table1 } = page;
    if (typeof example !== "string") return bridge.call(signal, "generate", example);
    const { instance } = await bridge.call(signal, "read", [{ content: example }]);
    return page.example ? instance : withLabels(instance, settings.labels);
  }

  open(page: Page): void {
    openChapter(this.store, page.id, exampleOf(page));
  }

  useAlgorithm(algorithm: SearchId): void {
    this.move({ "lesson-algorithm": algorithm, "lesson-picks": [], "lesson-step": 0 });
  }

  goTo(step: number): void {
    this.move({ "lesson-step": Math.max(0, step) });
  }

  async goToStable({ step }: Explanation): Promise<void> {
    const lesson = { ...this.lesson, step: step + 1, onToStable: true };
    this.goTo((await this.load(this.store.signal, lesson)).explanation.step);
  }

  /** Makes a blocking pair the next move, in place of whatever followed. */
  pick({ step }: Explanation, pair: Pair): void {
    const earlier = this.lesson.picks.filter((pick) => pick.step < step);
    this.move({ "lesson-picks": [...earlier, { step, pair }], "lesson-step": step + 1 });
  }

  startFrom(start: Int32Array | undefined): void {
    this.move({ ...freshLesson, "lesson-start": start && [...start] });
  }

  /** Changes the place, but never the example: the settings go on naming it. */
  move(patch: Partial<Settings>): void {
    const { page, store } = this;
    const { "lesson-start": start = startOf(page) } = { ...store.settings, ...patch };
    if (!earlierPages.has(page.id)) store.set(patch);
    else if (page === this.stop) store.set({ ...patch, "lesson-example": exampleOf(page) });
    else store.set({ ...patch, "lesson-start": start });
  }
}
