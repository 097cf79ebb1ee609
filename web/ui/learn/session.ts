import { hasCapacities, largerSide, withLabels } from "../../engine/instance.js";
import type { Instance, SolveOptions } from "../../engine/types.js";
import type { Explanation, Lesson, Pair } from "../../engine/views.js";
import { table1 } from "../examples.js";
import { initialSettings, type Settings } from "../settings.js";
import { freshChapter, freshLesson } from "../state/form.js";
import type { Store } from "../store.js";
import { type Chapter, type ChapterId, chapters, wanderingInSmall } from "./chapters.js";
import type { Position } from "./lists.js";

export const mostPeople = 12;
export const searchNames = { lti: "LTI", ltiu: "LTIU" };

export type SearchId = keyof typeof searchNames;

function startOf({ start }: Chapter): number[] | undefined {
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
    return `Your instance has more than ${mostPeople} a side`;
  }

  /** The reader's own instance, if it fits and the chapter has a use for it. */
  get ownInstance(): Instance | undefined {
    const { example, stage } = this.chapter;
    const isWanted = stage === "proposals" ? this.store.settings.instance : !example;
    return isWanted && !this.misfit ? this.store.instance : undefined;
  }

  get chapterId(): ChapterId {
    const { lesson } = this.store.settings;
    if (lesson && lesson !== "quiz") return lesson;
    return this.misfit ? "stability" : "explore";
  }

  get chapter(): Chapter {
    const { chapterId, store } = this;
    const { "lesson-start": start, "lesson-picks": picks, "lesson-step": step } = store.settings;
    const hasPlace = start !== undefined || picks.length > 0 || step > 0;
    return chapterId === "wandering" && hasPlace ? wanderingInSmall : chapters[chapterId];
  }

  get options(): SolveOptions & { algorithm: SearchId } {
    const { settings } = this.store;
    // A chapter's words are about one particular run.
    const { seed, walk } = this.chapter.example ? initialSettings : settings;
    return {
      algorithm: settings["lesson-algorithm"] ?? this.chapter.algorithm ?? "ltiu",
      seed,
      walk,
    };
  }

  get lesson(): Lesson {
    const { settings } = this.store;
    const start = settings["lesson-start"] ?? startOf(this.chapter);
    return {
      start: start && Int32Array.from(start),
      picks: settings["lesson-picks"],
      step: settings["lesson-step"],
    };
  }

  async load(signal: AbortSignal, lesson = this.lesson): Promise<Position> {
    const { options } = this;
    const instance = await this.loadInstance(signal);
    const explanation = await this.store.bridge.call(signal, "explain", instance, options, lesson);
    return { instance, explanation };
  }

  async loadInstance(signal: AbortSignal): Promise<Instance> {
    const { bridge, settings } = this.store;
    const { ownInstance, chapter } = this;
    if (ownInstance) return ownInstance;
    const { example = table1 } = chapter;
    if (typeof example !== "string") return bridge.call(signal, "generate", example);
    const { instance } = await bridge.call(signal, "read", [{ content: example }]);
    return chapter.example ? instance : withLabels(instance, settings.labels);
  }

  open(lesson: ChapterId): void {
    this.store.set({ ...freshChapter, lesson });
  }

  openWanderingInSmall(): void {
    this.store.set({ ...freshChapter, "lesson-start": startOf(wanderingInSmall) });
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

  /** Changes the place, but never the example. */
  private move(patch: Partial<Settings>): void {
    const { chapter, store } = this;
    const { "lesson-start": start } = { ...store.settings, ...patch };
    const isAdrift = chapter === wanderingInSmall && start === undefined;
    store.set(isAdrift ? { ...patch, "lesson-start": startOf(chapter) } : patch);
  }
}
