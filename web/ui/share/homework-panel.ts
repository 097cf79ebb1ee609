import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { messageOf } from "../../engine/input-error.js";
import { type Task, tasks } from "../../engine/lesson-views.js";
import { counted } from "../../formats/wording.js";
import { questions } from "../learn/questions.js";
import { download } from "../parts/download.js";
import { banner, button, segmented, select, valueIn } from "../parts/fields.js";
import { scormMark } from "../quiz/hosts/packaged.js";
import { mostQuestions } from "../quiz/questions-setting.js";
import { hash, quizKey } from "../quiz/quiz.js";
import "../quiz/quiz-view.js";
import { initialSettings, parseSetting, type Settings } from "../settings.js";
import { define, View } from "../view.js";
import { copyBox } from "./copy-box.js";
import { type Draft, draftOf } from "./draft.js";
import { fragmentOf } from "./link.js";
import { notHosted, placeholderSite } from "./not-hosted.js";
import { canCopyPage, copyOfPage } from "./one-file.js";
import { elementSnippet, frameSnippet } from "./snippets.js";

const ways = { scorm: "SCORM", link: "Link", frame: "Iframe", script: "Script tag" };

const countChoices = new Map(
  Array.from({ length: mostQuestions / tasks.length + 1 }, (_, count) => [`${count}`, `${count}`]),
);

/** Where a lecturer sets a quiz, tries it, and takes it to their course. */
class HomeworkPanel extends View {
  static override properties: PropertyDeclarations = {
    way: { state: true },
    isPreviewing: { state: true },
    error: { state: true },
  };
  declare private way: keyof typeof ways | undefined;
  declare private isPreviewing: boolean;
  declare private error: string;

  private edit(patch: Partial<Draft>): void {
    Object.assign(draftOf(this.store), patch);
    this.requestUpdate();
  }

  /** The quiz as settings, or why there is none. */
  private compose(): Settings | string {
    const { counts, seed } = draftOf(this.store);
    const kinds = tasks.flatMap((task) => Array<Task>(counts[task]).fill(task));
    if (kinds.length === 0) return "Choose at least one question.";
    try {
      const { theme } = this.store.settings;
      return {
        ...initialSettings,
        ...parseSetting("seed", seed),
        theme,
        lesson: "quiz",
        questions: kinds,
      };
    } catch (error) {
      return `Quiz number: ${messageOf(error)}`;
    }
  }

  private async savePackage(quiz: Settings): Promise<void> {
    try {
      const { scormPackage } = await import("./scorm-package.js");
      const page = await copyOfPage(this.store, fragmentOf(quiz), scormMark);
      const identifier = `smti-quiz-${hash(new TextEncoder().encode(quizKey(quiz)))}`;
      const title = `Stable matching: quiz ${quiz.seed}`;
      download(`smti-quiz-${quiz.seed}.zip`, scormPackage(identifier, title, page));
      this.error = "";
    } catch (error) {
      this.error = messageOf(error);
    }
  }

  private async showPreview(isPreviewing: boolean): Promise<void> {
    this.isPreviewing = isPreviewing;
    await this.updateComplete;
    this.querySelector<HTMLElement>(".preview-switch")?.focus();
  }

  private choices(quiz: Settings | string): TemplateResult {
    const { counts, seed } = draftOf(this.store);
    const kinds = tasks.map((task) =>
      select(questions[task].title, countChoices, `${counts[task]}`, (count) =>
        this.edit({ counts: { ...counts, [task]: Number(count) } }),
      ),
    );
    return html`<fieldset>
        <legend>How many questions of each kind</legend>
        <div class="quiz-kinds">${kinds}</div>
      </fieldset>
      <div class="row">
        <label for="quiz-seed">Quiz number</label>
        <input id="quiz-seed" type="text" class="narrow" inputmode="numeric" autocomplete="off"
          aria-describedby="quiz-seed-hint" .value=${seed} @input=${(event: Event) => this.edit({ seed: valueIn(event) })}>
        <span id="quiz-seed-hint" class="small muted">Another number gives everyone new questions.</span>
        ${
          typeof quiz === "string"
            ? nothing
            : html`<button class="preview-switch end" @click=${() => this.showPreview(true)}>Preview</button>`
        }
      </div>`;
  }

  private scorm(quiz: Settings): TemplateResult {
    const { siteUrl } = this.store.environment;
    const elsewhere = siteUrl
      ? html`To download it, open Share on <a href=${siteUrl} target="_blank" rel="noopener">the site itself</a>.`
      : "To download it, open Share in smti-lab.html or on a hosted site.";
    return html`<p class="note">
        For Moodle, Canvas or Blackboard. Upload it as a SCORM 1.2 activity, and the marks go to the
        gradebook. It needs no network.
      </p>
      <p class="note">${canCopyPage(this.store) ? button("Download the package", () => this.savePackage(quiz), "primary") : elsewhere}</p>
      ${this.error ? banner(this.error) : nothing}`;
  }

  private handOut(quiz: Settings): TemplateResult {
    const { way = "scorm" } = this;
    const { siteUrl } = this.store.environment;
    const site = siteUrl ?? placeholderSite;
    const link = `${site}#${fragmentOf(quiz)}`;
    const [hint, text] = {
      scorm: [],
      link: ["Students hand in a receipt, which you paste under Mark receipts.", link],
      frame: [
        "A host that speaks SPLICE, such as Runestone, gets the marks. In any other, students get a receipt.",
        frameSnippet(link, { hasStorage: true }),
      ],
      script: [
        "Your page gets the event smti-score, and students get a receipt.",
        elementSnippet(site, quiz, false),
      ],
    }[way];
    const choose = (chosen: keyof typeof ways): void => {
      this.way = chosen;
    };
    return html`<section class="share-step">
      <h3>Hand out ${counted(quiz.questions.length, "question")}</h3>
      ${segmented("How to hand it out", ways, way, choose)}
      ${hint && text ? copyBox(ways[way], hint, text) : this.scorm(quiz)}
      ${text && !siteUrl ? notHosted : nothing}
    </section>`;
  }

  protected override render(): TemplateResult {
    const quiz = this.compose();
    if (this.isPreviewing) {
      return html`<div class="row spread">
          <p class="note muted">The quiz as a student sees it. Nothing is saved or sent.</p>
          <button class="preview-switch" @click=${() => this.showPreview(false)}>End the preview</button>
        </div>
        <div class="quiz-preview"><smti-quiz .store=${this.store} .preview=${quiz}></smti-quiz></div>`;
    }
    return html`<p>
        A quiz that marks itself. Each student gets their own questions, and their first answer counts.
        <b>Marking happens in the student’s browser, so a student can cheat: use it for low stakes.</b>
      </p>
      ${this.choices(quiz)} ${typeof quiz === "string" ? banner(quiz) : this.handOut(quiz)}`;
  }
}

define("smti-share-homework", HomeworkPanel);
