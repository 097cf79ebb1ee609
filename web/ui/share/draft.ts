import { type Task, tasks } from "../../engine/lesson-views.js";
import type { Store } from "../store.js";

/** What a lecturer has entered in Share. It outlasts the dialog, which a stray Escape closes. */
export interface Draft {
  counts: Record<Task, number>;
  seed: string;
  receipts: string;
}

const drafts = new WeakMap<Store, Draft>();

export function draftOf(store: Store): Draft {
  const counts = Object.fromEntries(tasks.map((task) => [task, 1])) as Draft["counts"];
  const draft = drafts.get(store) ?? { counts, seed: "1", receipts: "" };
  drafts.set(store, draft);
  return draft;
}
