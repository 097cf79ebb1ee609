// The frame of every figure, and the pieces that stand in it.
import { html, nothing, type TemplateResult } from "lit";

export interface Figure {
  goal: string;
  isWon?: boolean;
  /** How far the goal is. */
  meter?: unknown;
  /** Of the couples. */
  colour: string;
  picture: unknown;
  /** What to do, and what came of it. */
  panel?: unknown;
  /** Across the whole width, below both. */
  footer?: unknown;
  /** Whether to hold the panel on the screen where it would be out of sight. */
  pinsPanel?: boolean;
}

export function figureOf(figure: Figure): TemplateResult {
  const { goal, isWon, meter, colour, picture, panel, footer, pinsPanel } = figure;
  return html`<section class="card lesson" aria-label="Figure" .style=${`--algorithm:${colour}`}>
    <div class="goal ${isWon ? "won" : ""}">
      <p><b>${isWon ? "✓ Done" : "Goal"}</b> ${goal}</p>
      <p class="meter" role="status">${meter}</p>
    </div>
    <div class="figure-body">
      <div class="picture">${picture}</div>
      ${panel ? html`<div class="reply ${pinsPanel ? "pinned" : ""}">${panel}</div>` : nothing}
    </div>
    ${footer}
  </section>`;
}

/** A headline and its reasons. */
export function told([headline, ...reasons]: readonly unknown[]): TemplateResult {
  return html`<b>${headline}</b> ${reasons.join(" ")}`;
}

/** The words that an action changes. */
export function narration(words: unknown): TemplateResult {
  return html`<p class="narration" role="status">${words}</p>`;
}

export function success(headline: string, moral = ""): TemplateResult {
  return html`<span class="success"><b class="fine">✓ ${headline}</b> ${moral}</span>`;
}

/** Not `disabled`, which would drop the keyboard's focus at either end of a run. */
export function stepButton(
  label: string,
  isPossible: boolean,
  act: () => unknown,
  look: "" | "primary" | "link" = "",
): TemplateResult {
  return html`<button class=${look} aria-disabled=${!isPossible}
    @click=${() => isPossible && act()}>${label}</button>`;
}

export function buttonRow(...buttons: unknown[]): TemplateResult {
  return html`<div class="row buttons on-screen">${buttons}</div>`;
}

export function fold(summary: string, content: unknown): TemplateResult {
  return html`<details class="fold aside"><summary>${summary}</summary><div>${content}</div></details>`;
}

export interface Choice {
  name: string;
  reason?: unknown;
  score?: unknown;
  /** Given for a choice that stays chosen. */
  isChosen?: boolean;
  act(): void;
  /** Told when the pointer or the focus comes and goes. */
  point?(isPointed: boolean): void;
}

/** Moves to choose from, each with its reason. */
export function choices(label: string, all: readonly Choice[]): TemplateResult {
  const card = ({ name, reason, score, isChosen, act, point }: Choice): TemplateResult => {
    const [enter, leave] = [() => point?.(true), () => point?.(false)];
    return html`<button class="choice" aria-pressed=${isChosen ?? nothing} @click=${act}
        @mouseenter=${enter} @mouseleave=${leave} @focus=${enter} @blur=${leave}>
      <b>${name}</b> ${score === undefined ? nothing : html`<span class="score">${score}</span>`}
      ${reason ? html`<span class="reason">${reason}</span>` : nothing}
    </button>`;
  };
  return html`<div class="choices" role="group" aria-label=${label}>${all.map(card)}</div>`;
}
