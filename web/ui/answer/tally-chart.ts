import { html, type TemplateResult } from "lit";
import { hasCapacities } from "../../engine/instance.js";
import type { Instance, SideIndex } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import { figure, groupName } from "../../formats/wording.js";
import { tally } from "../../reports/summary.js";

/** A bar for each choice. It is a table, so it reads aloud and prints as it looks. */
export function tallyChart(instance: Instance, outcome: Outcome, side: SideIndex): TemplateResult {
  const bands = tally(instance, outcome, side);
  const total = bands.reduce((sum, { count }) => sum + count, 0);
  const unit = side === 1 && hasCapacities(instance) ? "choice, by place" : "choice they got";
  return html`<table class="tally-chart">
    <caption><b>${groupName(instance, side)}</b> <span class="muted">${unit}</span></caption>
    <tbody>${bands.map(
      ({ name, count }) => html`<tr>
        <th scope="row">${name}</th>
        <td>${figure(count)}</td>
        <td aria-hidden="true">
          <div class="bar" ?hidden=${count === 0} .style=${`width:${(100 * count) / total}%`}></div>
        </td>
      </tr>`,
    )}</tbody>
  </table>`;
}
