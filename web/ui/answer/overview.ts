// The top of the answer: what is claimed, and beside it what was assumed or left out.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { counted, duration, figure, sideSizes } from "../../formats/wording.js";
import type { Answer } from "../../placing/answer.js";
import { remarksOn } from "../../reports/remarks.js";
import { claims } from "../../reports/summary.js";
import { button } from "../parts/fields.js";
import type { Desk } from "./desk.js";
import { isProved } from "./search.js";

function remarks(answer: Answer, how: string[]): TemplateResult {
  const [caveats, notes] = remarksOn(answer);
  const lines = [...notes, ...how, sideSizes(answer.allocation.instance)];
  const lesser = html`<ul>${lines.map((text) => html`<li>${text}</li>`)}</ul>`;
  const folded = html`<details class="fold unprinted">
      <summary>${counted(notes.length, "more note")} on what was read</summary>${lesser}
    </details>
    <div class="on-paper">${lesser}</div>`;
  return html`${caveats.map(({ text, isWarning }) => html`<li class=${isWarning ? "warning" : "assumed"}>${text}</li>`)}
    <li class="lesser">${notes.length > 0 ? folded : lesser}</li>`;
}

export function assurances(answer: Answer, how: string[]): TemplateResult {
  const items = claims(answer.allocation.instance, answer.outcome).map(
    ({ text, isProved, isWarning }) =>
      html`<li class=${isProved ? "proved" : isWarning ? "warning" : ""}>${text}</li>`,
  );
  return html`<ul class="assurances" aria-live="polite">
    ${items} ${guard([answer.allocation], () => remarks(answer, how))}
  </ul>`;
}

/** The warnings once more, where the answer is about to leave the desk. */
export function lastWarnings(answer: Answer): unknown {
  const all = [...claims(answer.allocation.instance, answer.outcome), ...remarksOn(answer)[0]];
  const items = all.flatMap(({ text, isWarning }) =>
    isWarning ? html`<li class="warning">${text}</li>` : [],
  );
  if (items.length === 0) return nothing;
  return html`<div class="last-warnings">
    <h3>Before you publish</h3>
    <ul class="assurances note">${items}</ul>
  </div>`;
}

/** One button stops and resumes, so that it keeps the focus. */
export function progress(desk: Desk): unknown {
  const { search, answer } = desk;
  if (answer && (isProved(answer.outcome) || desk.isChanging)) return nothing;
  const isRunning = search?.state === "running";
  const act = (): void => (isRunning ? search.stop() : desk.keepLooking());
  const status = isRunning
    ? html`<progress aria-label="Time used" max=${search.timeLimit} .value=${search.seconds}></progress>
        Looking for better: ${figure(Math.floor(search.seconds))} of ${duration(1000 * search.timeLimit)}`
    : `The search has ${search?.state ?? "ended"}.${answer ? " This answer can be used as it is." : ""}`;
  const label = isRunning ? "Stop" : `Keep looking for ${duration(1000 * desk.nextTimeLimit)}`;
  return html`<div class="row unprinted">
    ${button(label, act)} <span class="row muted note">${status}</span>
  </div>`;
}
