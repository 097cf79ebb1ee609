import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { type Attempt, exerciseFigure, type Posed, pose } from "../learn/exercise.js";
import { button } from "../parts/fields.js";
import { ChangeWatch, define, View } from "../view.js";
import type { Answer, Question } from "./quiz.js";

/** An exercise that takes one answer. Each element is for one question. */
class QuizQuestion extends View {
  static override properties: PropertyDeclarations = {
    given: { attribute: false },
    onward: { attribute: false },
    draft: { state: true },
  };
  declare question: Question;
  /** The answer that counts, once there is one. */
  declare given: Answer | undefined;
  declare give: (answer: Answer) => void;
  /** The button that follows the explanation. */
  declare onward: [label: string, act: () => void];
  declare private draft: Answer | undefined;

  private posed: Posed | undefined;
  private posing = new AbortController();
  private readonly inputs = new ChangeWatch();

  private get attempt(): Attempt | undefined {
    const { given, draft } = this;
    if (given) return { pairs: given, state: given.length > 0 ? "checked" : "shown" };
    return draft && { pairs: draft, state: "open" };
  }

  protected override willUpdate(): void {
    if (!this.inputs.changed(this.given, this.draft)) return;
    this.posing.abort();
    this.posing = new AbortController();
    const { store, question } = this;
    void store.attempt(async () => {
      this.posed = await pose(
        store,
        this.posing.signal,
        question.task,
        question.seed,
        this.attempt,
      );
    });
  }

  /** Check turns into the way onward, and so keeps the focus. */
  private buttons(isOpen: boolean): TemplateResult {
    const { draft = [] } = this;
    const [label, act] = isOpen ? ["Check", () => this.give(draft)] : this.onward;
    const isPossible = !isOpen || draft.length > 0;
    // The second half of a double click would skip the explanation.
    const press = ({ detail }: MouseEvent): unknown => isPossible && detail < 2 && act();
    const giveUp = (): void => {
      this.querySelector<HTMLElement>(".onward-button")?.focus();
      this.give([]);
    };
    const startOver = (): void => {
      this.draft = undefined;
    };
    const builds = this.question.task === "reach-largest";
    return html`<button class="primary onward-button" aria-disabled=${!isPossible} @click=${press}>${label}</button>
      ${isOpen ? [button("Show me", giveUp), builds ? button("Start over", startOver, "link") : nothing] : nothing}`;
  }

  protected override render(): unknown {
    const { posed } = this;
    if (!posed) return nothing;
    const isOpen = (posed.attempt?.state ?? "open") === "open";
    const choose = (pairs: Answer): void => {
      this.draft = pairs;
    };
    return exerciseFigure(this.store, posed, {
      latest: this.draft,
      choose: isOpen ? choose : undefined,
      buttons: this.buttons(isOpen),
      reveals: true,
    });
  }
}

define("smti-quiz-question", QuizQuestion);
