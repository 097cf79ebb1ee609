import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { writeRecords } from "../../formats/csv.js";
import { Batch } from "../../study/batch.js";
import type { Study } from "../../study/study.js";
import { summaryOf } from "../../study/summary.js";
import { moreButton, moreSettings } from "../parts/controls.js";
import { download } from "../parts/download.js";
import { banner, button, select, tinted } from "../parts/fields.js";
import { ChangeWatch, define, View } from "../view.js";
import { Attempt } from "./attempt.js";
import { type ExperimentId, experiments } from "./catalogue.js";
import { claimsCard } from "./claims-card.js";
import { type Figure, figureCard } from "./figure.js";
import { filesCard } from "./files-card.js";
import { furtherGridFigures, mainGridFigures } from "./grid-figures.js";
import { openingGrid } from "./opening-grid.js";
import { repeatCard } from "./repeat-card.js";
import { experimentFields, experimentPicker } from "./setup.js";

const folds = { further: "More of the paper’s figures", repeat: "Repeat or cite this" };
type Fold = keyof typeof folds;
type Card = [title: string, content: TemplateResult];

/** Many runs at once, drawn as they arrive. Each experiment keeps its latest results. */
class ExperimentsView extends View {
  static override properties: PropertyDeclarations = {
    showsMore: { state: true },
    p1: { state: true },
    card: { state: true },
    unfolded: { state: true },
  };
  declare private showsMore: boolean | undefined;
  /** The value of p1 that the line charts show; all together if undefined. */
  declare private p1: number | undefined;
  /** The title of the one card that shows when the element has a given height. */
  declare private card: string | undefined;
  declare private unfolded: Partial<Record<Fold, boolean>> | undefined;

  private readonly attempts = new Map<ExperimentId, Attempt>();
  private readonly inputs = new ChangeWatch();
  /** What the current settings ask for. It is never run itself. */
  private wanted: Study | Batch | undefined;
  private hasShownGrid = false;

  private get experiment(): (typeof experiments)[ExperimentId] {
    return experiments[this.store.settings.experiment];
  }

  private get attempt(): Attempt | undefined {
    return this.attempts.get(this.store.settings.experiment);
  }

  private get isOutdated(): boolean {
    return this.wanted !== undefined && !this.attempt?.workload.isSameAs(this.wanted);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.cancel();
  }

  protected override willUpdate(): void {
    const { store, experiment } = this;
    this.hasShownGrid ||= store.settings.experiment === "custom";
    if (!this.inputs.changed(store.settings, store.instance, store.chosenAlgorithms.join())) return;
    this.wanted = experiment.workload(store);
    if (this.isOutdated && (experiment.startsAtOnce || !store.shows("playback"))) this.run();
  }

  private choose(experiment: ExperimentId): void {
    const { store } = this;
    const isFresh = experiment === "custom" && !this.hasShownGrid;
    store.set({ experiment, ...(isFresh && openingGrid(store.settings)) });
  }

  private cancel(): void {
    for (const attempt of this.attempts.values()) attempt.cancel();
  }

  private run(): void {
    const { store } = this;
    const workload = this.experiment.workload(store);
    if (!workload) return;
    this.cancel();
    this.attempts.set(store.settings.experiment, new Attempt(store, workload, this.refresh));
    this.requestUpdate();
  }

  protected override render(): TemplateResult {
    const { store, attempt, experiment } = this;
    const toggleMore = (): void => {
      this.showsMore = !this.showsMore;
    };
    const error =
      attempt?.error ?? (store.settings.experiment === "seeds" ? store.instanceError : undefined);
    const drawn = [
      attempt,
      attempt?.revision,
      this.p1,
      this.card,
      this.unfolded,
      store.palette,
      store.isFitted,
    ];
    return html`${
      store.shows("settings")
        ? html`<div class="controls picker on-screen">
              ${experimentPicker(store, (id) => this.choose(id))} ${store.isFitted ? this.progress() : nothing}
              <div class="beside end">${moreButton(Boolean(this.showsMore), toggleMore)}</div>
            </div>
            ${this.showsMore ? moreSettings(store) : nothing}`
        : nothing
    }
      ${
        store.isFitted && attempt
          ? nothing
          : html`<section class="prose"><h2>${experiment.name}</h2><p>${experiment.summary}</p></section>`
      }
      ${experimentFields(store)}
      ${store.isFitted && store.shows("settings") ? nothing : this.progress()}
      ${error ? banner(error) : nothing}
      ${attempt ? guard(drawn, () => this.results(attempt.workload)) : nothing}`;
  }

  private progress(): unknown {
    const { store, attempt } = this;
    if (!attempt && !this.wanted) return nothing;
    const toggle = (): void => (attempt?.isRunning ? this.cancel() : this.run());
    const label = attempt?.isRunning ? "Cancel" : `Run${attempt ? " again" : ""}`;
    const control = store.shows("playback")
      ? button(label, toggle, attempt ? "" : "primary")
      : nothing;
    return html`<div class="row progress">${control} ${attempt ? this.status(attempt) : this.lineUp()}</div>`;
  }

  /** Before there is a legend to say so. */
  private lineUp(): TemplateResult {
    const { store } = this;
    const names = store.chosenAlgorithms.map((id, at) => [
      at > 0 ? ", " : "",
      tinted(store.algorithm(id)),
    ]);
    return html`<span class="muted">It will run ${names}.</span>`;
  }

  private status({ workload, isRunning, ending }: Attempt): TemplateResult {
    const { total, done, progress } = workload;
    const csv = (): string =>
      workload instanceof Batch ? workload.csv() : writeRecords(summaryOf(workload));
    return html`<progress max=${total} .value=${done} aria-label="Progress"></progress>
      <span class="muted">${isRunning ? progress : ""}</span>
      <span class="muted" role="status">
        ${ending} ${this.isOutdated ? "These figures are for earlier settings." : ""}
      </span>
      ${button("Save as CSV", () => download("experiment.csv", csv()), "end")}`;
  }

  private results(workload: Study | Batch): unknown {
    const { store, experiment } = this;
    const repeat = (): TemplateResult => repeatCard(store, workload);
    if (workload instanceof Batch) {
      return [filesCard(store, workload), store.isFitted ? nothing : this.fold("repeat", repeat)];
    }

    const isGrid = !experiment.figures;
    const p1 = workload.valuesOn("p1").find((value) => value === this.p1);
    const cardsOf = (figures: Figure | Figure[]): Card[] =>
      [figures].flat().map((figure) => [figure.title, figureCard(store, workload, figure)]);
    const main = cardsOf(
      experiment.figures?.(store, workload) ?? mainGridFigures(store, workload, p1),
    );
    if (isGrid) main.push(["The paper’s claims", claimsCard(workload)]);
    const further = (): Card[] => (isGrid ? cardsOf(furtherGridFigures(store, workload, p1)) : []);
    const linesPicker = isGrid ? this.linesPicker(workload, p1) : undefined;
    if (store.isFitted) return this.oneOf([...main, ...further()], linesPicker);

    const contents = (cards: Card[]): TemplateResult[] => cards.map(([, content]) => content);
    return html`${linesPicker ? html`<div class="row spread inline-field">${linesPicker}</div>` : nothing}
      ${contents(main)} ${isGrid ? this.fold("further", () => contents(further())) : nothing}
      ${this.fold("repeat", repeat)}`;
  }

  private oneOf(all: Card[], beside: unknown): TemplateResult {
    const cards = new Map(all);
    const titles = [...cards.keys()];
    const shown = titles.find((title) => title === this.card) ?? titles[0] ?? "";
    const choose = (title: string): void => {
      this.card = title;
    };
    if (titles.length === 1) return html`${cards.get(shown)}`;
    return html`<div class="row spread inline-field">
        ${select("Figure", new Map(titles.map((title) => [title, title])), shown, choose)} ${beside}
      </div>
      ${cards.get(shown)}`;
  }

  private fold(fold: Fold, content: () => unknown): TemplateResult {
    const isOpen = Boolean(this.unfolded?.[fold]);
    const toggle = (): void => {
      this.unfolded = { ...this.unfolded, [fold]: !isOpen };
    };
    return html`<div class="row on-screen">
        <button class="disclosure" aria-expanded=${isOpen} @click=${toggle}>${folds[fold]}</button>
      </div>
      ${isOpen ? content() : nothing}`;
  }

  private linesPicker(study: Study, p1: number | undefined): TemplateResult {
    const choices = new Map([
      ["all", "all values of p₁"],
      ...study.valuesOn("p1").map((value) => [`${value}`, `p₁ = ${value}`] as const),
    ]);
    const choose = (value: string): void => {
      this.p1 = value === "all" ? undefined : Number(value);
    };
    return html`${select("Lines show", choices, String(p1 ?? "all"), choose)}
      <p class="small muted">Select a cell of a heat map to watch one of its runs in Compare.</p>`;
  }
}

define("smti-experiments", ExperimentsView);
