import { html, nothing, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { keyed } from "lit/directives/keyed.js";
import { bothSides } from "../../engine/instance.js";
import { defaultSeconds } from "../../engine/options.js";
import type { Instance, Objective } from "../../engine/types.js";
import type { Outcome } from "../../engine/views.js";
import { duration, figure, sideSizes } from "../../formats/wording.js";
import { Allocation } from "../../reports/allocation.js";
import type { MarriageFormat } from "../../reports/report.js";
import { claims, headline, rules } from "../../reports/summary.js";
import { aimPicker } from "../parts/aim-picker.js";
import { banner, button } from "../parts/fields.js";
import { saveMarriage } from "../parts/save-marriage.js";
import { ChangeWatch, define, View } from "../view.js";
import { leftOver } from "./left-over.js";
import "./roster.js";
import { Search } from "./search.js";
import { tallyChart } from "./tally-chart.js";

const rehearsalSeconds = 2;

/** One allocation to act on: the largest that is stable, and then the best by the reader's aim. */
class AnswerView extends View {
  private search: Search | undefined;
  private readonly inputs = new ChangeWatch();
  private readonly saving = new Set<MarriageFormat>();

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.search?.stop();
  }

  private get objective(): Objective {
    return this.store.settings.objective ?? "first";
  }

  protected override willUpdate(): void {
    const { store, objective } = this;
    const { instance, settings } = store;
    const { seed, "time-limit": limit = defaultSeconds } = settings;
    const seconds = store.isRehearsing ? Math.min(limit, rehearsalSeconds) : limit;
    if (!this.inputs.changed(instance, objective, seed, seconds)) return;
    this.search?.stop();
    const search =
      instance &&
      new Search(
        store.workers.newBridge(),
        store.signal,
        instance,
        { objective, seed },
        seconds,
        this.refresh,
      );
    this.search = search;
    if (search) void store.attempt(() => search.run());
  }

  protected override render(): TemplateResult {
    const { store, search } = this;
    const body = search
      ? this.answer(search)
      : html`<div class="loading muted">Preparing the instance…</div>`;
    return html`<div class="row spread unprinted">
        ${button("← Back to the editor", () => store.set({ answer: false }), "link")}
        ${button("Watch the race →", () => store.set({ view: "compare" }), "link")}
      </div>
      ${store.instanceError ? banner(store.instanceError) : body}`;
  }

  private answer(search: Search): TemplateResult {
    const { store, objective } = this;
    const { instance, outcome, error } = search;
    const { notes = [], isJudged, how = "" } = store.reading ?? {};
    const warnings = notes.filter(({ isWarning }) => isWarning);
    const remarks = [
      sideSizes(instance),
      ...(isJudged ? [how] : []),
      ...notes.flatMap(({ isWarning, text }) => (isWarning ? [] : text)),
    ];
    const waiting = search.state === "running" ? "Placing people…" : "No answer yet.";
    const details = outcome && guard([outcome.partners], () => this.details(instance, outcome));
    return html`<section class="card overview" aria-label="The answer">
        <h2 class="headline" aria-live="polite">${outcome ? headline(instance, outcome) : waiting}</h2>
        <div class="gist">
          <ul class="assurances" aria-live="polite">${
            outcome &&
            claims(instance, outcome).map(
              ({ text, isProved }) => html`<li class=${isProved ? "proved" : ""}>${text}</li>`,
            )
          }
          ${warnings.map(({ text }) => html`<li class="warning">${text}</li>`)}</ul>
          ${error ? banner(error) : nothing} ${this.progress(search)}
          <div class="next-steps unprinted">
            ${store.shows("settings") ? aimPicker(store, instance, "Whose wishes count most?", objective) : nothing}
            ${outcome && this.saves(instance, outcome)}
          </div>
        </div>
        ${outcome && bothSides.map((side) => tallyChart(instance, outcome, side))}
      </section>
      ${keyed(instance, details)}
      ${remarks.map((note) => html`<p class="note muted">${note}</p>`)}`;
  }

  /** One button stops and resumes, so that it keeps the focus. */
  private progress(search: Search): unknown {
    const isRunning = search.state === "running";
    if (search.isProved) return nothing;
    const act = (): unknown =>
      isRunning ? search.stop() : this.store.attempt(() => search.keepLooking());
    const limit = duration(1000 * search.timeLimit);
    const status = isRunning
      ? html`<progress aria-label="Time used" max=${search.timeLimit} .value=${search.seconds}></progress>
          Looking for better: ${figure(Math.floor(search.seconds))} of ${limit}`
      : `The search has ${search.state}.${search.outcome ? " This answer can be used as it is." : ""}`;
    const label = isRunning ? "Stop" : `Keep looking for ${duration(1000 * search.nextTimeLimit)}`;
    return html`<div class="row unprinted">
      ${button(label, act)} <span class="row muted note">${status}</span>
    </div>`;
  }

  private saves(instance: Instance, outcome: Outcome): TemplateResult {
    const saveButton = (format: MarriageFormat, label: string): TemplateResult => {
      const save = async (): Promise<void> => {
        if (this.saving.has(format)) return;
        this.saving.add(format);
        this.refresh();
        await saveMarriage(this.store, "allocation", format, instance, outcome);
        this.saving.delete(format);
        this.refresh();
      };
      return button(
        this.saving.has(format) ? "Saving…" : label,
        save,
        format === "xlsx" ? "primary" : "",
      );
    };
    return html`<div class="row">
      ${saveButton("xlsx", "Save as Excel")} ${saveButton("csv", "CSV")} ${saveButton("json", "JSON")}
      ${button("Print", () => this.printWhole())}
    </div>`;
  }

  /** Asked for here, a print is not cut to the height that the element was given. */
  private printWhole(): void {
    const { host } = this.getRootNode() as ShadowRoot;
    host.toggleAttribute("data-printing", true);
    addEventListener("afterprint", () => host.removeAttribute("data-printing"), { once: true });
    print();
  }

  private details(instance: Instance, outcome: Outcome): TemplateResult {
    const allocation = new Allocation(instance, outcome.partners);
    return html`${leftOver(allocation)}
      <div class="everyone">
        <smti-roster class="card" .allocation=${allocation}></smti-roster>
        <section class="card rules">
          <h2>How it was decided</h2>
          <ol>${rules(instance, outcome).map(([name, text]) => html`<li><b>${name}</b> ${text}</li>`)}</ol>
        </section>
      </div>`;
  }
}

define("smti-answer", AnswerView);
