import { html, nothing, type TemplateResult } from "lit";
import type { Preview } from "../../formats/tables/preview.js";

export interface CellsOptions {
  /** The class of a column's cells, and what stands under its letter. */
  roleOf?(column: number): string;
  menuOf?(column: number, label: string): unknown;
  isFault?(column: string, row: string): boolean;
}

/** Some cells as a spreadsheet shows them. */
export function cellsTable(
  { columns, rows }: Preview,
  { roleOf, menuOf, isFault }: CellsOptions = {},
): TemplateResult {
  const hasMarks = [...columns, ...rows].some(({ isMarked }) => isMarked);
  const inColumns = columns.some(({ isMarked }) => isMarked);
  const inRows = rows.some(({ isMarked }) => isMarked);
  return html`<table class="cells">
    <thead><tr>
      <td></td>
      ${columns.map(({ at, label }) => html`<th scope="col" class=${roleOf?.(at) ?? ""}><span>${label}</span>${menuOf?.(at, label)}</th>`)}
    </tr></thead>
    <tbody>
      ${rows.map(
        (row) => html`<tr class=${row.isHeader ? "heading" : ""}>
          <th scope="row">${row.label}</th>
          ${columns.map((column, index) => {
            const text = row.cells[index] ?? "";
            const isMarked =
              hasMarks && (column.isMarked || !inColumns) && (row.isMarked || !inRows);
            return html`<td class=${isMarked ? "asked" : (roleOf?.(column.at) ?? "")} title=${text || nothing}>
              ${isFault?.(column.label, row.label) ? html`<mark>${text || "empty"}</mark>` : text}
            </td>`;
          })}
        </tr>`,
      )}
    </tbody>
  </table>`;
}
