import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import type { Detail } from "../../formats/understanding.js";
import { figure } from "../../formats/wording.js";
import type { Answer } from "../../placing/answer.js";
import { type Total, totalsBy, worthTotals } from "../../reports/totals.js";
import { select } from "../parts/fields.js";
import { define, Part } from "../view.js";
import { pagedTable } from "./paged-table.js";

const pageSize = 12;

function row({ value, placed, places, limit, excess }: Total, hasLimits: boolean): TemplateResult {
  const over =
    excess > 0 ? html`, <b class="error">over\u00A0by\u00A0${figure(excess)}</b>` : nothing;
  return html`<tr>
    <th scope="row">${value || html`<i class="muted">not given</i>`}</th>
    <td>${figure(placed)}\u00A0of\u00A0${figure(places)}</td>
    ${hasLimits ? html`<td>${limit === undefined ? "" : figure(limit)}${over}</td>` : nothing}
  </tr>`;
}

/** The people placed, by a detail of the owners. */
class Totals extends Part {
  static override properties: PropertyDeclarations = { answer: {}, chosen: { state: true } };
  declare answer: Answer;
  declare private chosen: number | undefined;

  protected override render(): TemplateResult {
    const { allocation, details } = this.answer;
    const all = [...new Set([...worthTotals(details[1]), ...details[1]])];
    const detail = (all[this.chosen ?? 0] ?? all[0]) as Detail;
    const totals = totalsBy(allocation, detail);
    const hasLimits = Boolean(detail.limits);
    const choose = (at: string): void => {
      this.chosen = Number(at);
    };
    const headings = new Map(all.map(({ heading }, at) => [String(at), heading]));
    return html`<div class="row spread">
        <h2>Totals</h2>
        ${all.length > 1 ? html`<span class="unprinted">${select("By", headings, String(all.indexOf(detail)), choose)}</span>` : nothing}
      </div>
      ${pagedTable({
        label: `Totals by ${detail.heading}`,
        headings: [detail.heading, "Filled", ...(hasLimits ? ["Limit"] : [])],
        count: totals.length,
        pageSize,
        row: (index) => row(totals[index] as Total, hasLimits),
      })}
      <p class="small muted">Limits on these totals are not applied. To keep to one, lower some places.</p>`;
  }
}

define("smti-totals", Totals);

export function totals(answer: Answer): unknown {
  return answer.details[1].length > 0
    ? html`<smti-totals class="card" .answer=${answer}></smti-totals>`
    : nothing;
}
