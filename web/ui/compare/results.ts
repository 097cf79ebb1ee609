import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { button, segmented, stabilityBadge } from "../parts/fields.js";
import type { Store } from "../store.js";
import { couplesTable } from "./couples-table.js";
import type { Lane } from "./lane.js";
import { bestOf, type Race } from "./race.js";
import { resultsTable } from "./results-table.js";
import { saves } from "./saves.js";

function marriageCard(store: Store, race: Race, lane: Lane, choose: (id: string) => void): unknown {
  const { id, outcome } = lane;
  if (!outcome) return nothing;
  const names = Object.fromEntries(
    race.reported.map((each) => [each.id, store.algorithm(each.id).name]),
  );
  const toAnswer = (): void => store.set({ view: "data", answer: true });
  return html`<section class="card couples">
    <div class="row spread">
      <h2>Who has whom</h2>
      <div class="row">${stabilityBadge(outcome.stable)} ${segmented("Marriage of", names, id, choose)}</div>
    </div>
    ${guard([outcome], () => couplesTable(race.instance, outcome))}
    ${
      store.shows("views")
        ? html`<div class="note on-screen">${button("Find the best allocation to act on →", toAnswer, "link")}</div>`
        : nothing
    }
  </section>`;
}

/** The figures of the finished runs, one of their marriages as a table, and the ways to save them. */
export function results(
  store: Store,
  race: Race,
  chosen: string,
  choose: (id: string) => void,
): TemplateResult {
  const outcomes = race.reported.flatMap((lane) => race.outcomeOf(lane) ?? []);
  const withId = (id?: string): Lane | undefined => race.reported.find((each) => each.id === id);
  const lane = withId(chosen) ?? withId(bestOf(outcomes)?.algorithm);
  return html`${lane && saves(store, race, lane)}
    <div class="columns ${outcomes.length > 3 ? "stacked" : ""}">
      <section class="card">
        <h2>Results <span class="small muted">of each one’s best marriage</span></h2>
        ${resultsTable(store, race.instance, outcomes)}
      </section>
      ${lane && marriageCard(store, race, lane, choose)}
    </div>`;
}
