// What the editor and the answer hand each other. It lives in memory, and in no link.
import type { SavedAllocation } from "../../formats/record.js";
import type { Papers } from "../../placing/answer.js";
import type { Work } from "../../placing/work.js";
import type { Store } from "../store.js";

export type Keeping = "most" | "everyone" | "nobody";

/** An allocation that newer lists may keep. */
export interface Earlier extends Pick<Work, "pairs" | "steps"> {
  /** Missing if it is the answer that was on screen. */
  file?: string;
  aim?: Pick<Work["proof"], "objective" | "seed"> | undefined;
  /** Of the answer that was on screen. */
  papers?: Papers;
  keeping: Keeping;
}

export const earlierAllocations = new WeakMap<Store, Earlier>();

/** Solve was pressed, with this to keep. An answer that nobody asked for came with a link. */
export const requests = new WeakMap<Store, { earlier: Earlier | undefined }>();

export function earlierFrom({ name, pairs, record }: SavedAllocation): Earlier {
  const { steps = [], proof } = record?.work ?? {};
  return { file: name, pairs, steps, aim: proof, keeping: "most" };
}

/** As settings. `first` is the answer's own default, and is not Compare's. */
export function aimSettings({ objective, seed }: NonNullable<Earlier["aim"]>) {
  return { objective: objective === "first" ? undefined : objective, seed };
}
