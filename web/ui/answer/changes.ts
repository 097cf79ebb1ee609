import { html, nothing, type TemplateResult } from "lit";
import { counted, figure, people } from "../../formats/wording.js";
import type { Answer } from "../../placing/answer.js";
import { undoneIn } from "../../placing/standing.js";
import type { Move, Step } from "../../placing/work.js";
import { changeInWords, effectOf, passedOver } from "../../reports/changes.js";
import { pagedTable, textTable } from "./paged-table.js";

const pageSize = 8;
const mostUnfolded = 3;

function movesTable(answer: Answer, step: Step, at: number): unknown {
  const { moves } = step;
  if (moves.length === 0) return html`<p class="muted note">Nobody moved.</p>`;
  const none = html`<i class="muted">no place</i>`;
  return pagedTable({
    label: `Who moved in change ${at + 1}`,
    headings: ["Who moved", "Before", "After"],
    count: moves.length,
    pageSize,
    row(index) {
      const move = moves[index] as Move;
      const [person, from, to] = move;
      return html`<tr>
        <th scope="row">${person} <span class="muted effect">${effectOf(answer, move, step)}</span></th>
        <td>${from ?? none}</td>
        <td>${to ?? none}</td>
      </tr>`;
    },
  });
}

function passedOverTable(answer: Answer): unknown {
  const rows = passedOver(answer);
  if (rows.length === 0) return nothing;
  return html`<div class="passed-over">
    <h3>Passed over because places were fixed: ${people(rows.length)}</h3>
    ${textTable({
      label: "Passed over",
      headings: [answer.lists.sides[0].label, "Would rather have, and would be taken by"],
      count: rows.length,
      pageSize,
      row: (index) => rows[index] ?? [],
    })}
  </div>`;
}

/** The newest first. `undo` is missing where the reader may not change the answer. */
export function changes(
  answer: Answer,
  saveButton: TemplateResult,
  undo?: (step: number) => void,
): unknown {
  const { steps } = answer.work;
  if (steps.length === 0) return nothing;
  const undone = undoneIn(steps);
  const item = (step: Step, at: number): TemplateResult => {
    const canUndo = ["aim", "undo", "lists"].includes(step.change.kind)
      ? at === steps.length - 1 && step.before
      : !undone.has(at);
    const number = figure(at + 1);
    return html`<li class=${undone.has(at) ? "undone" : ""}>
      <div class="row spread tight">
        <p><span class="muted">${number}.</span> <b>${changeInWords(answer, step)}</b>
          ${step.keepsEveryone ? "Everyone else was kept." : ""}</p>
        ${undo && canUndo ? html`<button class="link" aria-label="Undo change ${number}" @click=${() => undo(at)}>Undo</button>` : nothing}
      </div>
      ${movesTable(answer, step, at)}
    </li>`;
  };
  const items = steps.map(item).reverse();
  const older = items.splice(mostUnfolded);
  const fold = html`<details class="fold">
    <summary>${counted(older.length, "earlier change")}</summary><ol>${older}</ol>
  </details>
  <p class="on-paper muted">The saved record has ${counted(older.length, "earlier change")}.</p>`;
  return html`<section class="card changes" aria-label="Changes" tabindex="-1">
    <div class="row spread"><h2>Changes</h2><span class="unprinted">${saveButton}</span></div>
    <div class="changes-body">
      <div><ol>${items}</ol>${older.length > 0 ? fold : nothing}</div>
      ${passedOverTable(answer)}
    </div>
  </section>`;
}
