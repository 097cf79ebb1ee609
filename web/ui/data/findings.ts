// "What was understood": the reading or the fault.
import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import type { InputError } from "../../engine/input-error.js";
import type { OutputFormat } from "../../engine/types.js";
import type { Understanding } from "../../formats/understanding.js";
import { button } from "../parts/fields.js";
import { openFindings } from "./questions.js";
import type { DataSession } from "./session.js";
import { excerpt, summaryOf, understood } from "./understood.js";

export type SaveFormat = OutputFormat | "lp";

type SaveChoice = [SaveFormat, label: string, file: string];

const everyday: readonly SaveChoice[] = [
  ["lists", "Lists", "instance.txt"],
  ["csv", "CSV", "instance.csv"],
  ["json", "JSON", "instance.json"],
];

const forResearch: readonly SaveChoice[] = [
  ["numeric", "Numeric", "instance-numeric.txt"],
  ["glasgow", "Glasgow", "instance-glasgow.txt"],
  ["lp", "LP model", "instance.lp"],
];

export interface FindingsActions {
  solve(): unknown;
  save(format: SaveFormat, file: string): unknown;
  goTo(error: InputError): void;
  /** Missing if there are no cells to show, or they are showing. */
  showCells: (() => void) | undefined;
}

function result(
  session: DataSession,
  reading: Understanding,
  { save, showCells }: FindingsActions,
): TemplateResult {
  // A numeric file has no room for capacities.
  const rare = forResearch.filter(
    ([format]) => format !== "numeric" || !reading.instance.sides[1].capacities,
  );
  const saveButton = ([format, label, file]: SaveChoice): TemplateResult =>
    button(label, () => save(format, file));
  const open = openFindings(session);
  const notes = reading.notes.filter(({ text }) => !open.some((finding) => finding.text === text));
  const links = [
    showCells && button("See or change the columns", showCells, "link"),
    session.canUndo ? button("Undo the last answer", () => session.undo(), "link") : nothing,
  ];
  return html`<p class="note how">${reading.how}</p>
    ${open.length === 0 && (showCells || session.canUndo) ? html`<div class="row links">${links}</div>` : nothing}
    ${notes.map(({ text, isWarning }) => html`<p class="note ${isWarning ? "warned" : "muted"}">${text}</p>`)}
    ${guard([reading], () => understood(reading.instance))}
    <div class="row saves">
      <span class="muted">Save as</span>
      ${everyday.map(saveButton)}
      <details class="fold research">
        <summary>For research tools</summary>
        <div class="row">${rare.map(saveButton)}</div>
      </details>
    </div>`;
}

function statusOf({ found, files, error }: DataSession): string | undefined {
  if (found?.reading) return `✓ ${summaryOf(found.reading)}`;
  if (found?.refusal?.code === "question")
    return "The lists will show here once the questions are answered.";
  return files && error && found?.tables
    ? "Nothing yet. Change how the cells are read, or mend the file and open it again."
    : error?.message;
}

export function findings(session: DataSession, actions: FindingsActions): TemplateResult {
  const { error, files, found, draft } = session;
  const { reading, refusal } = found ?? {};
  const isQuestion = refusal?.code === "question";
  return html`<section class="card findings">
    <div class="row spread">
      <h2>What was understood</h2>
      ${openFindings(session).length > 0 ? nothing : html`<button class="primary" ?disabled=${!reading} @click=${actions.solve}>Solve →</button>`}
    </div>
    <p role="status" class=${isQuestion ? "muted" : error ? "error" : "fine"}>${statusOf(session)}</p>
    ${
      error?.place.line && !files && !isQuestion
        ? html`${excerpt(draft.text, error)}
            <div class="row">
              ${button("Go to the place", () => actions.goTo(error))}
              ${actions.showCells && button("See or change the columns", actions.showCells, "link")}
            </div>`
        : nothing
    }
    ${refusal && !isQuestion && session.canUndo ? html`<div>${button("Undo the last answer", () => session.undo(), "link")}</div>` : nothing}
    ${reading ? result(session, reading, actions) : nothing}
  </section>`;
}
