import { html, nothing, type TemplateResult } from "lit";
import { duration, figure } from "../../formats/wording.js";
import { ending } from "../../reports/ending.js";
import type { Batch, FileResult } from "../../study/batch.js";
import { commonError, type FileRun } from "../../study/file-runs.js";
import type { Figures } from "../../study/run-rows.js";
import { scrollable, stabilityBadge, tinted } from "../parts/fields.js";
import type { Store } from "../store.js";

const columns: Record<string, (outcome: Figures) => unknown> = {
  Result: ({ stable }) => stabilityBadge(stable),
  Size: ({ size }) => figure(size),
  "Upper bound": ({ optimal, upperBound }) => `${figure(upperBound)}${optimal ? ", reached" : ""}`,
  Steps: ({ steps }) => figure(steps),
  Time: ({ milliseconds }) => duration(milliseconds),
  Ended: ending,
};
const columnNames = Object.keys(columns);

function errorCell(error: string | undefined, span: number): TemplateResult {
  return html`<td class="error" colspan=${span}>${error}</td>`;
}

function cellsOf(store: Store, { algorithm, outcome, error }: FileRun): TemplateResult {
  const figures = outcome
    ? Object.values(columns).map((cell) => html`<td>${cell(outcome)}</td>`)
    : errorCell(error, columnNames.length);
  return html`<td>${tinted(store.algorithm(algorithm))}</td>${figures}`;
}

function rowsOf(store: Store, { file, notes, runs }: FileResult): TemplateResult {
  const error = commonError(runs);
  const rows = error
    ? [errorCell(error, columnNames.length + 1)]
    : runs.map((run) => cellsOf(store, run));
  const heading = html`<th scope="rowgroup" rowspan=${rows.length}>
    ${file.name} ${notes.map((note) => html`<p class="small muted">${note}</p>`)}
  </th>`;
  return html`<tbody>${rows.map((cells, index) => html`<tr>${index === 0 ? heading : nothing}${cells}</tr>`)}</tbody>`;
}

export function filesCard(store: Store, batch: Batch): TemplateResult {
  const headings = ["File", "Algorithm", ...columnNames];
  return html`<section class="card files">${scrollable(
    "A row for each run",
    html`<table>
      <thead><tr>${headings.map((name) => html`<th scope="col">${name}</th>`)}</tr></thead>
      ${batch.results.map((result) => rowsOf(store, result))}
    </table>`,
  )}</section>`;
}
