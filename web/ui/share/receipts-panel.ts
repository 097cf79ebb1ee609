import { html, nothing, type TemplateResult } from "lit";
import { anySignal } from "../../engine/signals.js";
import { counted } from "../../formats/wording.js";
import { questions } from "../learn/questions.js";
import { download } from "../parts/download.js";
import { button, scrollable, valueIn } from "../parts/fields.js";
import { type ClassList, classCsv, type Entry, markClass } from "../quiz/class-list.js";
import { outcomeLooks, outcomeStrip } from "../quiz/outcomes.js";
import { type Quiz, rightCount } from "../quiz/quiz.js";
import { markerOf } from "../quiz/surroundings.js";
import { ChangeWatch, define, View } from "../view.js";
import { draftOf } from "./draft.js";

const mostLinesNamed = 8;

function kindsIn(quiz: Quiz): string {
  const count = (task: string): number => quiz.questions.filter((each) => each === task).length;
  return [...new Set(quiz.questions)]
    .map((task) => `${count(task)} × ${questions[task].title}`)
    .join(", ");
}

function groupTable(entries: Entry[]): TemplateResult {
  const { quiz } = entries[0] as Entry;
  const rows = entries.map(
    (entry) => html`<tr>
      <th scope="row"><bdi>${entry.student}</bdi>
        ${entry.note ? html`<p class="small error">Line ${entry.line}: ${entry.note}</p>` : nothing}</th>
      <td class="mark">${rightCount(entry)} of ${quiz.questions.length}</td>
      <td>${outcomeStrip(entry)}</td>
    </tr>`,
  );
  const table = html`<table>
    <thead><tr><th scope="col">Student</th><th scope="col">Mark</th><th scope="col">Questions</th></tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
  return html`<section class="share-step">
    <p><b>Quiz ${quiz.seed}</b> <span class="small muted">${kindsIn(quiz)}</span></p>
    ${scrollable(`Marks for quiz ${quiz.seed}`, table)}
  </section>`;
}

function summaryOf({ groups, unreadable, passedOver }: ClassList): string {
  const lines = passedOver.slice(0, mostLinesNamed).join(", ");
  const more = passedOver.length > mostLinesNamed ? " and more" : "";
  return [
    `${counted(groups.flat().length, "receipt")} marked.`,
    groups.length > 1 && `They are for ${groups.length} different quizzes.`,
    unreadable.length > 0 && `${unreadable.length} could not be read.`,
    lines && `No receipt on line${passedOver.length > 1 ? "s" : ""} ${lines}${more}.`,
  ]
    .filter(Boolean)
    .join(" ");
}

/** Where a lecturer pastes a class's receipts, and gets the marks. */
class ReceiptsPanel extends View {
  /** Undefined while the receipts are being marked. */
  private list: ClassList | undefined;
  private marking = new AbortController();
  private readonly pasted = new ChangeWatch();

  protected override willUpdate(): void {
    const { store } = this;
    const { receipts } = draftOf(store);
    if (!this.pasted.changed(receipts)) return;
    this.list = undefined;
    this.marking.abort();
    this.marking = new AbortController();
    const signal = anySignal(this.marking.signal, store.signal);
    void store.attempt(async () => {
      const list = await markClass(markerOf(store, signal), receipts);
      if (!signal.aborted) this.list = list;
    });
  }

  private marks(list: ClassList): TemplateResult {
    const { groups, unreadable } = list;
    const key = Object.values(outcomeLooks).map(
      ({ mark, word }) => `${mark} ${word.toLowerCase()}`,
    );
    return html`${unreadable.map(({ line, excerpt, reason }) => html`<p class="note error">Line ${line}, “<bdi>${excerpt}</bdi>…”: ${reason}</p>`)}
      ${groups.map(groupTable)}
      ${groups.length > 0 ? html`<p class="small muted">${key.join(" · ")}</p>` : nothing}`;
  }

  protected override render(): TemplateResult {
    const { list } = this;
    const draft = draftOf(this.store);
    const paste = (event: Event): void => {
      draft.receipts = valueIn(event);
      this.requestUpdate();
    };
    const save = list?.groups.length
      ? button("Save as CSV", () => download("quiz-marks.csv", classCsv(list)), "primary")
      : nothing;
    return html`<p>
        Paste your class’s receipts, with or without other text around them. The answers in them are
        marked again here, and go nowhere else. A receipt does not prove who answered, or at which try.
      </p>
      <textarea aria-label="Receipts" rows="5" wrap="off" placeholder="SMTI1-…" spellcheck="false"
        .value=${draft.receipts} @input=${paste}></textarea>
      <div class="row spread">
        <p class="note" role="status">${draft.receipts.trim() && (list ? summaryOf(list) : "Marking…")}</p>
        ${save}
      </div>
      ${list ? this.marks(list) : nothing}`;
  }
}

define("smti-share-receipts", ReceiptsPanel);
