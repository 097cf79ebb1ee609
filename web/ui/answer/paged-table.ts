import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { counted, figure } from "../../formats/wording.js";
import { define, Part } from "../view.js";

const mostRowsPrinted = 5000;

export interface Rows {
  label: string;
  headings: readonly string[];
  count: number;
  pageSize: number;
  row(index: number): unknown;
}

/** A table that builds one page of its rows at a time, and all of them for the printer. */
class PagedTable extends Part {
  static override properties: PropertyDeclarations = { rows: {}, page: { state: true } };
  declare rows: Rows;
  declare private page: number | undefined;

  private isPrinting = false;
  private readonly onPrint = ({ type }: Event): void => {
    this.isPrinting = type === "beforeprint" && this.offsetParent !== null;
    // The browser lays the pages out as soon as this returns.
    this.requestUpdate();
    this.performUpdate();
  };

  override connectedCallback(): void {
    super.connectedCallback();
    for (const type of ["beforeprint", "afterprint"]) addEventListener(type, this.onPrint);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    for (const type of ["beforeprint", "afterprint"]) removeEventListener(type, this.onPrint);
  }

  protected override render(): TemplateResult {
    const { label, headings, count, pageSize, row } = this.rows;
    const lastPage = Math.max(0, Math.ceil(count / pageSize) - 1);
    const page = Math.min(this.page ?? 0, lastPage);
    const from = this.isPrinting ? 0 : page * pageSize;
    const to = Math.min(count, from + (this.isPrinting ? mostRowsPrinted : pageSize));
    // Not `disabled`, which would drop the focus on reaching the last page.
    const turn = (name: string, target: number): TemplateResult => {
      const exists = target >= 0 && target <= lastPage;
      const go = (): void => {
        if (exists) this.page = target;
      };
      return html`<button aria-disabled=${!exists} @click=${go}>${name}</button>`;
    };
    const pager = html`<div class="row pager" role="group" aria-label="Pages of ${label}">
      <span class="muted small" role="status">${figure(from + 1)}–${figure(to)} of ${figure(count)}</span>
      ${turn("Previous", page - 1)} ${turn("Next", page + 1)}
    </div>`;
    const unprinted = html`<p class="muted">The saved files have ${counted(count - to, "more row")}.</p>`;
    return html`<table aria-label=${label}>
        <thead><tr>${headings.map((heading) => html`<th scope="col">${heading}</th>`)}</tr></thead>
        <tbody>${Array.from({ length: to - from }, (_, at) => row(from + at))}</tbody>
      </table>
      ${to - from === count ? nothing : this.isPrinting ? unprinted : pager}`;
  }
}

define("smti-paged-table", PagedTable);

/** Rows of plain text, each headed by its first cell. If `hasPlaces`, the second is a person's place. */
export function textTable(
  rows: Omit<Rows, "row"> & { row(index: number): readonly string[] },
  hasPlaces = false,
): TemplateResult {
  const cell = (text: string, at: number): TemplateResult => {
    if (at === 0) return html`<th scope="row">${text}</th>`;
    return html`<td>${text || (hasPlaces && at === 1 ? html`<i class="muted">unplaced</i>` : "")}</td>`;
  };
  return pagedTable({ ...rows, row: (index) => html`<tr>${rows.row(index).map(cell)}</tr>` });
}

export function pagedTable(rows: Rows): TemplateResult {
  return html`<smti-paged-table .rows=${rows}></smti-paged-table>`;
}
