import { html, type TemplateResult } from "lit";
import "./compare/compare-view.js";
import type { Store } from "./store.js";

interface ViewEntry {
  /** Defines its element. Only Compare is in the first download. */
  load?: () => Promise<unknown>;
  render(store: Store, hidden: boolean): TemplateResult;
}

export const tabNames = {
  compare: "Compare",
  learn: "Learn",
  experiments: "Experiments",
  data: "Your data",
};

const table = {
  compare: {
    render: (store, hidden) =>
      html`<smti-compare .store=${store} ?hidden=${hidden}></smti-compare>`,
  },
  learn: {
    load: () => import("./learn/learn-view.js"),
    render: (store, hidden) => html`<smti-learn .store=${store} ?hidden=${hidden}></smti-learn>`,
  },
  experiments: {
    load: () => import("./experiments/experiments-view.js"),
    render: (store, hidden) =>
      html`<smti-experiments .store=${store} ?hidden=${hidden}></smti-experiments>`,
  },
  data: {
    load: () => import("./data/data-view.js"),
    render: (store, hidden) => html`<smti-data .store=${store} ?hidden=${hidden}></smti-data>`,
  },
  answer: {
    load: () => import("./answer/answer-view.js"),
    render: (store, hidden) => html`<smti-answer .store=${store} ?hidden=${hidden}></smti-answer>`,
  },
  published: {
    load: () => import("./answer/published-view.js"),
    render: (store, hidden) =>
      html`<smti-published .store=${store} ?hidden=${hidden}></smti-published>`,
  },
  quiz: {
    load: () => import("./quiz/quiz-view.js"),
    render: (store, hidden) => html`<smti-quiz .store=${store} ?hidden=${hidden}></smti-quiz>`,
  },
  share: {
    load: () => import("./share/share-dialog.js"),
    render: (store) => html`<smti-share .store=${store}></smti-share>`,
  },
} satisfies Record<string, ViewEntry>;

/** Its element is `smti-` and this name. */
export type ViewName = keyof typeof table;

export const views: Record<ViewName, ViewEntry> = table;

export function currentView({ settings }: Store): ViewName {
  if (settings.lesson === "quiz") return "quiz";
  if (settings.published) return "published";
  return settings.view === "data" && settings.answer ? "answer" : settings.view;
}
