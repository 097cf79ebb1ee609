// What must be answered before solving, and what may be: each beside the cells that it is about.
import { html, nothing, type TemplateResult } from "lit";
import { repeat } from "lit/directives/repeat.js";
import type { ExaminedTables } from "../../formats/examine.js";
import { counted } from "../../formats/wording.js";
import { button, scrollable } from "../parts/fields.js";
import { cellsTable } from "./cells.js";
import type { DataSession } from "./session.js";

type Shown = ExaminedTables["findings"][number];

export interface QuestionsActions {
  solve(): unknown;
  /** Is told of each change that takes a question away. */
  after(change: unknown): unknown;
  /** Missing if the cells are showing. */
  showCells: (() => void) | undefined;
}

export function openFindings({ found, waved }: DataSession): Shown[] {
  return (
    found?.tables?.findings.filter(
      ({ kind, text }) => kind === "question" || (kind === "warning" && !waved.has(text)),
    ) ?? []
  );
}

function item(
  session: DataSession,
  finding: Shown,
  index: number,
  { after }: QuestionsActions,
): TemplateResult {
  const { kind, text, fault, answers, excerpt } = finding;
  const wave = button(answers.length > 0 ? "Leave it so" : "Understood", () =>
    after(session.waved.add(text)),
  );
  return html`<li class=${kind}>
    <div role="group" aria-labelledby="finding-${index}">
      <p id="finding-${index}"><span class="unseen">${kind === "warning" ? "Warning: " : ""}</span>${text}</p>
      ${fault ? html`<p class="small error">Or mend the file: ${fault}</p>` : nothing}
      <div class="row">
        ${answers.map(({ label, plan }) => button(label, () => after(session.say(plan))))}
        ${kind === "warning" ? wave : nothing}
      </div>
    </div>
    ${excerpt ? html`<figure>${excerpt.name ? html`<figcaption class="small muted">${excerpt.name}</figcaption>` : nothing}${scrollable(`The cells of point ${index + 1}`, cellsTable(excerpt))}</figure>` : nothing}
  </li>`;
}

export function questions(session: DataSession, actions: QuestionsActions): unknown {
  const open = openFindings(session);
  const undo = session.canUndo
    ? button("Undo the last answer", () => actions.after(session.undo()), "link")
    : nothing;
  if (open.length === 0) return nothing;
  const asked = open.filter(({ kind }) => kind === "question").length;
  const counts = [
    asked > 0 ? counted(asked, "question") : [],
    open.length > asked ? `${counted(open.length - asked, "thing")} to check` : [],
  ];
  // Keyed, so that a button never turns into another finding's answer while it is being pressed.
  const items = repeat(
    open,
    ({ text, at }) => text + JSON.stringify(at),
    (finding, index) => item(session, finding, index, actions),
  );
  return html`<section class="card questions">
    <h2>Before solving: ${counts.flat().join(", and ")}</h2>
    <ol>${items}</ol>
    <div class="row spread">
      <div class="row links">
        ${actions.showCells && button("See or change the columns", actions.showCells, "link")} ${undo}
        ${session.files ? button("Close the files", () => session.closeFiles(), "link") : nothing}
      </div>
      ${session.found?.reading ? button("Solve as it is →", actions.solve, "primary") : nothing}
    </div>
  </section>`;
}
