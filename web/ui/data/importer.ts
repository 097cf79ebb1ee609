// The cells behind a reading, with each column's role marked and open to change.
import { html, nothing } from "lit";
import type { ExaminedTables } from "../../formats/examine.js";
import { hasLists, isSameArea, isUsed, type Part, saying } from "../../formats/tables/plan/plan.js";
import type { Preview } from "../../formats/tables/preview.js";
import { hasNote } from "../../formats/understanding.js";
import { counted } from "../../formats/wording.js";
import { banner, button, scrollable, segmented } from "../parts/fields.js";
import { cellsTable } from "./cells.js";
import { mainFields, type PartEditor, rareFields, roleMenu } from "./part-fields.js";
import { overallFields, planText } from "./plan-fields.js";
import type { DataSession } from "./session.js";

function tabNames(previews: readonly Preview[]): Record<string, string> {
  const isShared = (name: string): boolean =>
    previews.filter((each) => each.name === name).length > 1;
  return Object.fromEntries(
    previews.map(({ name }, at) => [
      at,
      name && !isShared(name) ? name : `${name ? `${name}: table` : "Table"} ${at + 1}`,
    ]),
  );
}

/** In the plan's order, which the reading's may not be. */
function labelsOf({ found }: DataSession, { plan }: ExaminedTables): string[] {
  const read = found?.reading?.instance.sides.map(({ label }) => label) ?? [];
  if (found?.reading && hasNote(found.reading, "sides-swapped")) read.reverse();
  return ["First side", "Second side"].map(
    (fallback, side) => plan.labels?.[side] || (read[side] ?? fallback),
  );
}

export interface ImporterState {
  /** The table that the reader picked. Until then it is the one with the fault, or the first used. */
  tab: number | undefined;
  pick(tab: number): void;
  close(): void;
}

export function importer(session: DataSession, { tab, pick, close }: ImporterState): unknown {
  const { found, files, error } = session;
  if (!found?.tables) return nothing;
  const { plan, previews } = found.tables;
  const isFault = error && found.refusal?.code !== "question";
  const place = found.refusal?.place.label ?? "";
  const faulty = previews.findIndex(({ name }) => name && place.includes(`${name},`));
  const likeliest = faulty < 0 ? Math.max(0, plan.parts.findIndex(hasLists)) : faulty;
  const shown = tab !== undefined && tab < previews.length ? tab : likeliest;
  const [preview, part, labels] = [
    previews[shown] as Preview,
    plan.parts[shown] as Part,
    labelsOf(session, found.tables),
  ];
  const restate = (own: Partial<Part>): void => {
    pick(shown);
    void session.restate(saying(part, own).parts[0] as Part);
  };
  const editor: PartEditor = {
    ...{ part, preview, labels },
    change: (more) =>
      restate({ ...session.said.parts.find((each) => isSameArea(each, part)), ...more }),
    restart: (kind) => restate({ kind }),
  };
  const fault = place.startsWith("cell ") || preview.name === previews[faulty]?.name ? place : "";
  const cells = cellsTable(preview, {
    roleOf: (at) => `role-${isUsed(part) ? (part.roles[at] ?? "detail") : "ignore"}`,
    menuOf: (at, label) => (isUsed(part) ? roleMenu(editor, at, label) : nothing),
    isFault: (column, row) =>
      fault.endsWith(`cell ${part.kind === "columns" ? row + column : column + row}`),
  });
  const hidden = preview.rowCount - preview.rows.length;

  return html`<section class="card importer">
    <div class="row spread">
      <h2>How the cells are read</h2>
      <div class="row">
        ${session.layout ? button("Detect again", () => session.chooseLayout(undefined), "link") : nothing}
        ${files && isFault ? button("Cancel", () => session.closeFiles()) : button("Hide", close)}
      </div>
    </div>
    ${files && isFault ? banner(error.message) : nothing}
    ${previews.length > 1 ? segmented("Table", tabNames(previews), String(shown), (value) => pick(Number(value))) : nothing}
    ${mainFields(editor)} ${scrollable("The first cells", cells)}
    <p class="small muted">
      ${part.kind === "columns" ? "Shown turned, with a row for each person." : ""}
      ${hidden > 0 ? `And ${counted(hidden, "more row")}.` : ""}
      ${isUsed(part) && !Object.values(part.roles).includes("name") ? "With no column of names, people are numbered." : ""}
    </p>
    <details><summary>More about this table</summary>${rareFields(editor)}</details>
    <details><summary>Both sides: their names, places, and what is not listed</summary>${overallFields(session, plan, labels)}</details>
    <details><summary>The plan as text</summary>${planText(session, plan)}</details>
  </section>`;
}
