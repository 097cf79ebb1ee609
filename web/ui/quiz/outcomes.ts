import { html, type TemplateResult } from "lit";
import type { Marked, Outcome } from "./quiz.js";

export const outcomeLooks: Record<Outcome | "open", { mark: string; word: string; look: string }> =
  {
    right: { mark: "✓", word: "Right", look: "fine" },
    wrong: { mark: "✕", word: "Wrong", look: "error" },
    "given up": { mark: "–", word: "Given up", look: "muted" },
    open: { mark: "○", word: "Not answered", look: "muted" },
  };

/** A sign for each question. */
export function outcomeStrip({ quiz, outcomes }: Marked): TemplateResult {
  const looks = quiz.questions.map((_, at) => outcomeLooks[outcomes[at] ?? "open"]);
  return html`<span class="outcomes" role="img" aria-label=${looks.map(({ word }) => word).join(", ")}>
    ${looks.map(({ mark, look }) => html`<span class=${look}>${mark}</span>`)}
  </span>`;
}
