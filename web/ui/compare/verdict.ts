import { html, nothing, type TemplateResult } from "lit";
import { hasCapacities } from "../../engine/instance.js";
import type { Outcome } from "../../engine/views.js";
import { counted, figure, optimality, sizeInWords } from "../../formats/wording.js";
import { openChapter } from "../learn/open-chapter.js";
import { button, tinted } from "../parts/fields.js";
import type { Store } from "../store.js";
import type { Race } from "./race.js";

function achievement(
  store: Store,
  { instance, lanes }: Race,
  outcome: Outcome,
  showsSize: boolean,
): string {
  const { algorithm, stable, size, steps, firstStableStep, stop } = outcome;
  const { bestStep, optimal } = outcome;
  if (!stable) {
    const when = stop === "cancelled" ? "when cancelled after" : "after";
    const last = lanes.find(({ id }) => id === algorithm)?.result?.score ?? outcome;
    return `still had ${counted(last.blockingPairs, "blocking pair")} ${when} ${counted(steps, "step")}`;
  }
  if (store.algorithm(algorithm).family !== "local-search") {
    return hasCapacities(instance)
      ? `placed ${figure(size)} stably`
      : `found ${counted(size, "stable couple")}`;
  }
  const reached = firstStableStep
    ? `was stable after ${counted(firstStableStep, "step")}`
    : "was stable from the start";
  // A search that cannot marry everyone goes on to its limit, even if it has the optimum.
  const wentOn = optimal && stop !== "finished";
  if (bestStep !== null && bestStep !== firstStableStep) {
    const best = wentOn ? "the optimum" : sizeInWords(instance, size);
    return `${reached} and had ${best} after ${figure(bestStep)}`;
  }
  if (wentOn) return `${reached}, already at the optimum`;
  return showsSize ? `${reached} and reached ${sizeInWords(instance, size)}` : reached;
}

/** A search that never got there returns its best marriage, which is seldom its last. */
function nearMisses(store: Store, { lanes }: Race): string[] {
  return lanes.flatMap(({ id, outcome, result }) => {
    if (!outcome || outcome.bestStep === null) return [];
    if (outcome.blockingPairs === result?.score.blockingPairs) return [];
    return `${store.algorithm(id).name}’s best, at step ${figure(outcome.bestStep)}, had ${figure(outcome.blockingPairs)}. `;
  });
}

function quality(store: Store, race: Race, best: Outcome): TemplateResult {
  const { proof, instance } = race;
  const exact = proof?.outcome;
  if (proof && !proof.hasEnded) {
    return html`Solving exactly… ${button("Cancel", () => race.cancel())}`;
  }
  const settle = button("Settle it", () => store.attempt(() => race.settle()));
  if (exact && (!best.stable || exact.size > best.size)) {
    return html`The exact solver found a stable marriage of ${sizeInWords(instance, exact.size)}.
      ${optimality(instance, exact)} ${exact.failure} ${exact.failure && settle}`;
  }
  const found = best.stable
    ? `The best stable marriage found has ${sizeInWords(instance, best.size)}.`
    : "No stable marriage was found.";
  return html`${found} ${optimality(instance, best)} ${proof?.error}
    ${best.optimal ? nothing : settle}`;
}

/** The way to the chapter that explains it, if LTI ran out of steps and the tabs lead back. */
function why(store: Store, { outcomes }: Race): unknown {
  const isStuck = outcomes.some(
    ({ algorithm, stable, stop }) => algorithm === "lti" && !stable && stop === "step-limit",
  );
  if (!isStuck || !store.shows("views")) return nothing;
  return button("Why?", () => openChapter(store, "wandering"), "link");
}

function challenge(store: Store, { lanes }: Race): unknown {
  if (!store.shows("views") || !lanes.some(({ id }) => id === "ltiu")) return nothing;
  return button("Can you beat LTIU?", () => openChapter(store, "own-search"), "link");
}

/** What can be said at a step, without giving the end away. */
export function commentary(
  store: Store,
  { outcomes }: Race,
  step: number,
  skip: () => void,
): TemplateResult {
  const through = outcomes.flatMap(({ algorithm, firstStableStep: first }) =>
    first !== null && first <= step
      ? html`${tinted(store.algorithm(algorithm))} is stable after ${counted(first, "step")}. `
      : [],
  );
  const question =
    outcomes.length > 1
      ? "Which gets to 0 blocking pairs first?"
      : "Will it get to 0 blocking pairs?";
  return html`<p class="headline">${through.length > 0 ? through : question}</p>
    ${store.shows("playback") ? html`<p>${button("Skip to the result", skip, "link")}</p>` : nothing}`;
}

/** What happened, in a sentence or two. */
export function verdict(store: Store, race: Race): TemplateResult {
  if (!race.hasEnded) {
    const running = race.lanes.filter((lane) => !lane.hasEnded);
    const progress = running.map(
      ({ id, steps }) => `${store.algorithm(id).name} is at step ${figure(steps)}`,
    );
    return html`<div class="row">
        <p class="headline">Running…</p>
        ${button("Cancel", () => race.cancel())}
      </div>
      <p class="muted" aria-hidden="true">${race.isLive ? `${progress.join("; ")}.` : ""}</p>`;
  }

  const { best, outcomes } = race;
  const firstStable = ({ firstStableStep }: Outcome): number => firstStableStep ?? Number.MAX_VALUE;
  const sizesDiffer =
    new Set(outcomes.filter(({ stable }) => stable).map(({ size }) => size)).size > 1;
  const clauses = outcomes
    .sort((one, other) => firstStable(one) - firstStable(other))
    .map((outcome, index) => {
      const text =
        achievement(store, race, outcome, sizesDiffer) + (index + 1 < outcomes.length ? "; " : ".");
      return html`<span>${tinted(store.algorithm(outcome.algorithm))} ${text}</span>`;
    });
  return html`<div class="finding">
      <p class="headline ${clauses.length > 2 ? "many" : ""}">${clauses}</p> ${why(store, race)}
    </div>
    ${best ? html`<p class="muted">${nearMisses(store, race)}${quality(store, race, best)} ${challenge(store, race)}</p>` : nothing}`;
}
