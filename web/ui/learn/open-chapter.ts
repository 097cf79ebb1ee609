import type { Settings } from "../settings.js";
import { freshLesson } from "../state/form.js";
import type { Store } from "../store.js";

export type ChapterId = Exclude<Settings["lesson"], "quiz" | undefined>;

/** Goes to a chapter's beginning, or to one of its further figures, from any view. */
export function openChapter(store: Store, lesson: ChapterId, example = 1): void {
  const further = example > 1 ? example : undefined;
  const fresh = { ...freshLesson, "lesson-algorithm": undefined, "lesson-move": 0 };
  store.set({ ...fresh, view: "learn", lesson, "lesson-example": further });
}
