import { html, nothing, type TemplateResult } from "lit";
import { bothSides, capacityOf, hasCapacities } from "../../engine/instance.js";
import type { SideIndex } from "../../engine/types.js";
import { figure } from "../../formats/wording.js";
import type { Answer } from "../../placing/answer.js";
import { whyLeftOver } from "../../reports/reasons.js";
import { button } from "../parts/fields.js";
import type { Desk } from "./desk.js";
import { type People, peopleTable } from "./people-table.js";

const pageSize = 8;
/** The rest are a click away, in the person's whole list. */
const mostNamed = 8;

function card(answer: Answer, side: SideIndex, desk: Desk | undefined, offer: unknown): unknown {
  const { allocation } = answer;
  const { instance } = allocation;
  const people = allocation.leftOver(side);
  if (people.length === 0) return nothing;
  const label = side === 0 ? "Unplaced" : "Empty places";
  const count = people.reduce((sum, person) => sum + allocation.emptyPlaces(side, person), 0);
  const empty = (owner: number): string =>
    `${figure(allocation.emptyPlaces(1, owner))}\u00A0of\u00A0${figure(capacityOf(instance, 1, owner))}`;
  const columns: People["columns"] = [
    ["Empty", empty],
    ["Reason", (person) => whyLeftOver(allocation, side, person, mostNamed)],
  ];
  const showsPlaces = side === 1 && hasCapacities(instance);
  return html`<section class="card" aria-label=${label}>
    <h2>${label}: ${figure(count)}</h2>
    ${peopleTable({ label, answer, desk, side, people, pageSize, columns: columns.slice(showsPlaces ? 0 : 1) })}
    ${offer}
  </section>`;
}

/** The unplaced and the empty places, each with the reason. */
export function leftOver(answer: Answer, desk?: Desk, fill?: () => unknown): TemplateResult {
  const offer =
    fill &&
    answer.allocation.leftOver(1).length > 0 &&
    html`<div class="row unprinted">
      ${button("Give them what is left", fill)}
      <span class="small muted">It pins them by lot, whether or not they asked for the place.</span>
    </div>`;
  const cards = bothSides.map((side) => card(answer, side, desk, (side === 0 && offer) || nothing));
  return html`<div class="columns left-over">${cards}</div>`;
}
