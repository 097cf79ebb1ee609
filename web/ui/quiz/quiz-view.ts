import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { counted, percent } from "../../formats/wording.js";
import { questions } from "../learn/questions.js";
import { banner, button } from "../parts/fields.js";
import type { Store } from "../store.js";
import { ChangeWatch, define, View } from "../view.js";
import { deliveryAtEnd, deliveryWarning } from "./delivery.js";
import { Homework } from "./homework.js";
import { outcomeLooks, outcomeStrip } from "./outcomes.js";
import "./question.js";
import {
  type Answer,
  isFinished,
  type Marked,
  type Quiz,
  questionAt,
  quizKey,
  rightCount,
  scoreOf,
} from "./quiz.js";
import { markerOf, surroundingsOf } from "./surroundings.js";

const rules = "Your first answer counts, and “Show me” gives the question up.";

/** A view ends with its workers, but the student's work must not. */
const underWay = new WeakMap<Store, Homework>();

/** Who the student is, then each question in turn, then the mark. */
class QuizView extends View {
  static override properties: PropertyDeclarations = { shown: { state: true } };
  /** A quiz to try out, in place of the settings'. Nothing of it is saved or sent. */
  declare preview: Quiz | undefined;
  /** An answered question whose explanation is on screen. Otherwise the quiz shows what comes next. */
  declare private shown: number | undefined;

  private homework: Homework | undefined;
  private isReady = false;
  private nameError = "";
  private wantsFocus = false;
  private readonly quizWatch = new ChangeWatch();
  private readonly studentWatch = new ChangeWatch();

  private get quiz(): Quiz {
    const { questions, seed } = this.preview ?? this.store.settings;
    return { questions, seed };
  }

  protected override willUpdate(): void {
    // A rehearsal for printing is no visit by the student.
    if (!this.store.isRehearsing && this.quizWatch.changed(quizKey(this.quiz))) void this.open();
    if (this.studentWatch.changed(this.homework, this.homework?.sitting?.student)) {
      this.shown = undefined;
    }
  }

  protected override updated(): void {
    if (!this.wantsFocus) return;
    this.wantsFocus = false;
    this.querySelector<HTMLElement>("h2")?.focus({ preventScroll: true });
    this.querySelector(".quiz-top")?.scrollIntoView({ block: "nearest" });
  }

  private homeworkFor(quiz: Quiz): Homework {
    const { store } = this;
    if (this.preview) return new Homework(quiz, { marker: markerOf(store) });
    let homework = underWay.get(store);
    if (!homework || quizKey(homework.quiz) !== quizKey(quiz)) {
      const { host: lab } = this.getRootNode() as ShadowRoot;
      homework = new Homework(quiz, surroundingsOf(lab, store, quiz));
      underWay.set(store, homework);
    }
    return homework;
  }

  private async open(): Promise<void> {
    const homework = this.homeworkFor(this.quiz);
    this.homework = homework;
    this.isReady = false;
    await this.store.attempt(async () => {
      await homework.open();
      this.isReady = true;
    });
    // The wait may never end, so it is not one of the element's tasks.
    if (await homework.isHostLate()) await this.store.attempt(() => homework.open());
  }

  private turnTo(shown: number | undefined): void {
    this.shown = shown;
    this.wantsFocus = true;
    this.requestUpdate();
  }

  private start(homework: Homework | undefined): TemplateResult {
    const begin = (): Promise<void> =>
      this.store.attempt(
        async () => {
          await homework?.begin((this.querySelector("input") as HTMLInputElement).value);
          this.nameError = "";
          this.turnTo(undefined);
        },
        ({ message }) => {
          this.nameError = message;
        },
      );
    // No form, which a sandboxed frame would refuse to submit.
    const onKey = (event: KeyboardEvent): unknown =>
      event.key === "Enter" && !event.isComposing && begin();
    return html`<section class="card quiz-start quiz-top">
      <div class="prose">
        <h2 tabindex="-1">A quiz on stable matching</h2>
        <p>${counted(this.quiz.questions.length, "question")}, made for you. ${rules} An explanation follows either way.</p>
      </div>
      <div class="field">
        <label for="quiz-student">Your name or student number</label>
        <div class="row tight">
          <input id="quiz-student" type="text" class="wide" autocomplete="off" spellcheck="false"
            aria-invalid=${Boolean(this.nameError)} aria-describedby="quiz-student-error" @keydown=${onKey}>
          ${button("Start", begin, "primary")}
        </div>
        <p id="quiz-student-error" class="error" role="alert">${this.nameError}</p>
      </div>
      <p class="note muted">It goes into your receipt. The same name always gets the same questions.</p>
    </section>`;
  }

  private student(homework: Homework, { student }: Marked): TemplateResult {
    const leave = (): void => {
      homework.leave();
      this.turnTo(undefined);
    };
    return html`<p class="quiz-student note muted">
      <bdi>${student}</bdi> ${homework.isNamedByHost ? nothing : button("Not you?", leave, "link")}
    </p>`;
  }

  private question(homework: Homework, sitting: Marked, at: number): TemplateResult {
    const question = questionAt(sitting, at);
    const { title, text } = questions[question.task];
    const give = (answer: Answer): void => {
      this.shown = at;
      void this.store.attempt(() => homework.give(at, answer));
    };
    const label = isFinished(sitting) ? "See your mark" : "Next question";
    const figure = html`<smti-quiz-question .store=${this.store} .question=${question} .give=${give}
      .given=${sitting.answers[at]} .onward=${[label, () => this.turnTo(undefined)]}></smti-quiz-question>`;
    return html`<div class="row quiz-top">
        <p><b>Question ${at + 1} of ${sitting.quiz.questions.length}</b></p>
        ${outcomeStrip(sitting)} ${this.student(homework, sitting)}
      </div>
      <section class="prose">
        <h2 tabindex="-1">${title}</h2>
        <p>${text}</p>
        ${at === 0 && homework.isNamedByHost ? html`<p class="note muted">${rules}</p>` : nothing}
      </section>
      ${keyed(`${question.task} ${question.seed}`, figure)}`;
  }

  private end(homework: Homework, sitting: Marked): TemplateResult {
    const rows = sitting.outcomes.map((outcome, at) => {
      const { mark, word, look } = outcomeLooks[outcome];
      const { title } = questions[questionAt(sitting, at).task];
      return html`<tr>
        <th scope="row">${button(`${at + 1}. ${title}`, () => this.turnTo(at), "link")}</th>
        <td class=${look}><span aria-hidden="true">${mark}</span> ${word}</td>
      </tr>`;
    });
    return html`<div class="quiz-end">
      <div class="row prose quiz-top">
        <h2 tabindex="-1">Your mark: ${rightCount(sitting)} of ${rows.length} (${percent(scoreOf(sitting))})</h2>
        ${this.student(homework, sitting)}
      </div>
      ${deliveryAtEnd(homework, sitting)}
      <section class="card">
        <table>
          <thead><tr><th scope="col">Question, with its explanation</th><th scope="col">Outcome</th></tr></thead>
          <tbody>${rows}</tbody>
        </table>
      </section>
    </div>`;
  }

  protected override render(): unknown {
    const { homework, shown } = this;
    if (!homework) return this.start(undefined);
    if (!this.isReady) return html`<p class="loading muted" role="status">Opening your quiz…</p>`;
    const { sitting, notice } = homework;
    const dismiss = (): void => {
      homework.notice = undefined;
      this.turnTo(shown);
    };
    const isAtEnd = sitting && shown === undefined && isFinished(sitting);
    const screen = !sitting
      ? this.start(homework)
      : isAtEnd
        ? this.end(homework, sitting)
        : this.question(homework, sitting, shown ?? sitting.answers.length);
    return html`${notice ? banner(notice, ["Dismiss", dismiss]) : nothing}
      ${isAtEnd || this.preview ? nothing : deliveryWarning(homework)} ${screen}`;
  }
}

define("smti-quiz", QuizView);
