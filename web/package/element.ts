import chunks from "@build/web/worker-chunk-urls.js";
import type { Result } from "../engine/types.js";
import { defineLab } from "../ui/lab.js";
import { spawnInBrowser } from "../worker/spawn-in-browser.js";
import { highsUrl } from "./highs-url.js";

/** Fired when the Compare view's runs have all ended. */
export type SmtiDoneEvent = CustomEvent<{ results: Result[] }>;

/** Fired by a quiz after each answer, and when it resumes with some. */
export type SmtiScoreEvent = CustomEvent<{
  /** From 0 to 1. A question that is still open counts as wrong. */
  score: number;
  right: number;
  total: number;
  finished: boolean;
  student: string;
  receipt: string;
}>;

declare global {
  interface HTMLElementTagNameMap {
    /** Set up through its attributes. */
    "smti-lab": HTMLElement;
  }
  interface GlobalEventHandlersEventMap {
    "smti-done": SmtiDoneEvent;
    "smti-score": SmtiScoreEvent;
  }
}

defineLab({ spawn: spawnInBrowser({ chunks, highs: highsUrl }), siteUrl: undefined });
