import { html, nothing, type TemplateResult } from "lit";
import { bothSides, hasCapacities, nameOf, nobody, rankOf } from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import { figure } from "../../formats/wording.js";
import { Allocation } from "../../reports/allocation.js";
import { whyLeftOver } from "../../reports/reasons.js";
import { scrollable } from "../parts/fields.js";

/** The page shows this many; the saved files have everyone. */
const mostCouples = 1000;
const mostSinglesASide = 100;
const mostNamed = 8;
const mostOnPaper = 15;

function table(headings: string[], rows: TemplateResult[], count: number): unknown {
  if (rows.length === 0) return nothing;
  const isCut = count > mostOnPaper;
  return html`<table>
    ${isCut ? html`<caption class="on-paper">The first ${mostOnPaper} of ${figure(count)} rows. The saved files have them all.</caption>` : nothing}
    <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
    <tbody>${rows.slice(0, mostOnPaper)}</tbody>
    <tbody class="on-screen">${rows.slice(mostOnPaper)}</tbody>
  </table>`;
}

/** The couples with both ranks, then the singles with their reasons. */
export function couplesTable(instance: Instance, { partners }: Outcome): TemplateResult {
  const allocation = new Allocation(instance, partners);
  const married = allocation.everyone(0).filter((first) => partners[first] !== nobody);
  const singles = [allocation.leftOver(0), allocation.leftOver(1)] as const;

  const coupleRows = married.slice(0, mostCouples).map((first) => {
    const second = partners[first] ?? nobody;
    return html`<tr>
      <th scope="row">${nameOf(instance, 0, first)}</th>
      <td>${nameOf(instance, 1, second)}</td>
      <td class="muted">${rankOf(instance, 0, first, second)} and ${rankOf(instance, 1, second, first)}</td>
    </tr>`;
  });
  const singleRows = bothSides.flatMap((side) =>
    singles[side].slice(0, mostSinglesASide).map(
      (person) => html`<tr>
        <th scope="row">${nameOf(instance, side, person)}</th>
        <td>${instance.sides[side].label}</td>
        <td>${whyLeftOver(allocation, side, person, mostNamed)}</td>
      </tr>`,
    ),
  );
  const singleCount = singles[0].length + singles[1].length;
  const hidden = married.length + singleCount - coupleRows.length - singleRows.length;
  const [name, single] = hasCapacities(instance)
    ? ["The placed and the unplaced", "Unplaced, or has room"]
    : ["Couples and singles", "Single"];
  return scrollable(
    name,
    html`${table([...instance.sides.map(({ label }) => label), "How they rank each other"], coupleRows, married.length)}
      ${table([single, "Side", "Why"], singleRows, singleCount)}
      ${hidden > 0 ? html`<p class="muted on-screen">${figure(hidden)} more rows are in the saved files.</p>` : nothing}`,
  );
}
