import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { bothSides } from "../../engine/instance.js";
import type { Answer } from "../../placing/answer.js";
import { headline, rules } from "../../reports/summary.js";
import { aimPicker } from "../parts/aim-picker.js";
import { banner, button } from "../parts/fields.js";
import { ChangeWatch, define, View } from "../view.js";
import { changes } from "./changes.js";
import { Desk } from "./desk.js";
import { leftOver } from "./left-over.js";
import { assurances, progress } from "./overview.js";
import { printWhole } from "./print.js";
import "./publisher.js";
import "./roster.js";
import { Saver } from "./saver.js";
import { adoptStyles } from "./styles.js";
import { tallyChart } from "./tally-chart.js";
import { totals } from "./totals.js";

/** One allocation to act on: the largest that is stable, and then the best by the reader's aim. */
class AnswerView extends View {
  private tools: { desk: Desk; saver: Saver } | undefined;
  private isPublishing = false;
  /** The control that made a change has gone, or is far from what it did. */
  private awaitsChange = false;
  private readonly lists = new ChangeWatch();

  private readonly publish = (): void => void this.setPublishing(true);

  override connectedCallback(): void {
    super.connectedCallback();
    adoptStyles(this);
    this.store.addEventListener("publish", this.publish);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.store.removeEventListener("publish", this.publish);
    this.tools?.desk.search?.stop();
  }

  private get held(): { desk: Desk; saver: Saver } {
    const desk = this.tools?.desk ?? new Desk(this.store, this.refresh);
    this.tools ??= { desk, saver: new Saver(this.store, desk) };
    return this.tools;
  }

  protected override willUpdate(): void {
    this.held.desk.follow();
    if (this.lists.changed(this.store.instance)) this.isPublishing = false;
  }

  protected override updated(): void {
    if (!this.awaitsChange || this.held.desk.isChanging) return;
    this.awaitsChange = false;
    const target = this.querySelector<HTMLElement>(".changes") ?? this.querySelector(".overview");
    target?.focus({ preventScroll: true });
    target?.scrollIntoView({ block: "nearest" });
  }

  private async setPublishing(isPublishing: boolean): Promise<void> {
    this.held.desk.settle();
    this.isPublishing = isPublishing;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLElement>(isPublishing ? ".link" : ".next-steps .primary")?.focus();
  }

  private readonly onChanging = (): void => {
    this.awaitsChange = true;
    this.requestUpdate();
  };

  private act(change: () => unknown): Promise<void> {
    return this.store.attempt(
      async () => {
        this.store.notify(undefined);
        await change();
        this.onChanging();
      },
      ({ message }) => {
        this.store.notify(message);
        this.parentElement?.scrollIntoView({ block: "start" });
      },
    );
  }

  protected override render(): TemplateResult {
    const { store } = this;
    const { desk, saver } = this.held;
    if (this.isPublishing && desk.answer) {
      return html`<div class="row unprinted">
          ${button("← Back to your record", () => this.setPublishing(false), "link")}
        </div>
        <smti-publisher .store=${store} .answer=${desk.answer} .saver=${saver}></smti-publisher>`;
    }
    const body = store.instance
      ? this.record()
      : html`<div class="loading muted">Preparing the instance…</div>`;
    return html`<div class="row spread unprinted">
        ${button("← Back to the editor", () => store.set({ answer: false }), "link")}
        ${button("Watch the race →", () => store.set({ view: "compare" }), "link")}
      </div>
      ${store.instanceError ? banner(store.instanceError) : body}`;
  }

  private record(): TemplateResult {
    const { store } = this;
    const { desk, saver } = this.held;
    const { answer, search, isChanging } = desk;
    const { isJudged, how = "" } = store.reading ?? {};
    const waiting = search?.state === "running" ? "Placing people…" : "No answer yet.";
    const mayChange = store.shows("settings");
    const undo = (step: number): unknown => this.act(() => desk.undo(step));
    return html`<p class="on-paper"><b>Your own record. It shows choices and ranks: do not publish it.</b></p>
      <section class="card overview" aria-label="The answer" aria-busy=${isChanging} tabindex="-1">
        <h2 class="headline" aria-live="polite">${answer ? headline(answer.allocation.instance, answer.outcome) : waiting}</h2>
        <div class="gist">
          ${answer && assurances(answer, isJudged ? [how] : [])}
          ${search?.error ? banner(search.error) : nothing} ${progress(desk)}
        </div>
        ${answer && bothSides.map((side) => tallyChart(answer.allocation.instance, answer.outcome, side))}
        ${this.nextSteps()}
      </section>
      ${answer && changes(answer, saver.button("Save the list of changes", "changes"), mayChange ? undo : undefined)}
      ${keyed(store.instance, answer && guard([answer.allocation, mayChange], () => this.tables(answer, mayChange)))}
      <p class="working unprinted" role="status">${isChanging ? "Working it out…" : ""}</p>`;
  }

  private nextSteps(): TemplateResult {
    const { store } = this;
    const { desk, saver } = this.held;
    const { instance, settings } = store;
    const group = (label: string, buttons: unknown): TemplateResult =>
      html`<div class="field" role="group" aria-label=${label}><span>${label}</span><div class="row">${buttons}</div></div>`;
    const print = (): void => {
      desk.settle();
      printWhole(this);
    };
    return html`<div class="next-steps unprinted">
      ${instance && store.shows("settings") ? aimPicker(store, instance, "Whose wishes count most?", settings.objective ?? "first") : nothing}
      ${
        desk.answer && [
          group("For everyone: no choices, no ranks", button("Publish…", this.publish, "primary")),
          group("For you alone: your record, with all ranks", [
            saver.button("Save as Excel", "record"),
            saver.button("CSV", "csv"),
            saver.button("JSON", "json"),
            button("Print", print),
          ]),
        ]
      }
    </div>`;
  }

  private tables(answer: Answer, mayChange: boolean): TemplateResult {
    const desk = mayChange ? this.held.desk : undefined;
    const fill = desk && ((): unknown => this.act(() => desk.giveWhatIsLeft()));
    const all = rules(answer.allocation.instance, answer.outcome);
    return html`<div class="tables" @changing=${this.onChanging}>
      ${leftOver(answer, desk, fill)}
      <div class="everyone">
        <smti-roster class="card" .answer=${answer} .desk=${desk}></smti-roster>
        <div class="aside">
          ${totals(answer)}
          <section class="card rules">
            <h2>How it was decided</h2>
            <ol>${all.map(([name, text]) => html`<li><b>${name}</b> ${text}</li>`)}</ol>
          </section>
        </div>
      </div>
    </div>`;
  }
}

define("smti-answer", AnswerView);
