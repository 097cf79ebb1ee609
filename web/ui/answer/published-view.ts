import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { messageOf } from "../../engine/input-error.js";
import { isText, listOf, readChecked, tupleOf } from "../../formats/stored-json.js";
import { figure } from "../../formats/wording.js";
import { banner, valueIn } from "../parts/fields.js";
import { ChangeWatch, define, View } from "../view.js";
import { textTable } from "./paged-table.js";
import { searchable, searchBox } from "./search-box.js";
import { adoptStyles } from "./styles.js";

const pageSize = 100;

/** What the readers of a published link see: who goes where. The link holds nothing else. */
class PublishedView extends View {
  static override properties: PropertyDeclarations = { query: { state: true } };
  declare private query: string | undefined;

  private rows: string[][] = [];
  private error = "";
  private readonly text = new ChangeWatch();

  protected override willUpdate(): void {
    adoptStyles(this);
    const { published } = this.store.settings;
    if (!this.text.changed(published)) return;
    try {
      this.rows = readChecked(published, listOf(tupleOf(isText, isText)), "The published list");
      this.error = "";
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  protected override render(): TemplateResult {
    if (this.error) return banner(this.error);
    const [headings = [], ...all] = this.rows;
    const query = searchable(this.query ?? "");
    const rows = query
      ? all.filter((row) => row.some((name) => searchable(name).includes(query)))
      : all;
    const search = (event: Event): void => {
      this.query = valueIn(event);
    };
    const label = "Who goes where";
    const row = (index: number): string[] => rows[index] ?? [];
    return html`<section class="card">
      <div class="row spread"><h2>${label}</h2><span class="unprinted">${searchBox(search)}</span></div>
      <p class="small muted" role="status">${query ? `${figure(rows.length)} found.` : ""}</p>
      ${keyed(query, textTable({ label, headings, count: rows.length, pageSize, row }, true))}
    </section>`;
  }
}

define("smti-published", PublishedView);
