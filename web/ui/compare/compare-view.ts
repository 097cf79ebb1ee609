import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { guard } from "lit/directives/guard.js";
import { resultOf } from "../../engine/views.js";
import { figure } from "../../formats/wording.js";
import type { Bridge } from "../../worker/bridge.js";
import "../parts/chart.js";
import { controls } from "../parts/controls.js";
import { banner, button, scrollable, select, stabilityBadge, tinted } from "../parts/fields.js";
import { legend } from "../parts/legend.js";
import { describeMarriage } from "../parts/marriage.js";
import { ChangeWatch, define, View } from "../view.js";
import { curvesChart, curvesLegend, measureNames } from "./curves.js";
import { type Fold, unfolders } from "./folds.js";
import { intro } from "./intro.js";
import type { Lane } from "./lane.js";
import { Pace } from "./pace.js";
import { drawingFor, drawings, heading, momentOf, orderHint, sceneOf } from "./pictures.js";
import { Playback } from "./playback.js";
import { Race } from "./race.js";
import { restartSizesTable } from "./restart-sizes.js";
import { results } from "./results.js";
import { timeline } from "./timeline.js";
import { commentary, verdict } from "./verdict.js";

/** The algorithms side by side on one instance. */
class CompareView extends View {
  static override properties: PropertyDeclarations = {
    showsMore: { state: true },
    unfolded: { state: true },
    tabled: { state: true },
  };
  declare private showsMore: boolean | undefined;
  /** The algorithm whose marriage the reader chose to see as a table. */
  declare private tabled: string | undefined;

  /** Within a given height, the secondary part that the reader asked for. */
  declare private unfolded: Fold | undefined;

  private race: Race | undefined;
  private readonly bridges: Bridge[] = [];
  private readonly playback = new Playback(() => this.showFrames());
  private readonly inputs = new ChangeWatch();
  private readonly stepSetting = new ChangeWatch();

  override connectedCallback(): void {
    super.connectedCallback();
    this.store.addEventListener("print", this.prepareForPaper);
  }

  override disconnectedCallback(): void {
    super.disconnectedCallback();
    this.store.removeEventListener("print", this.prepareForPaper);
    this.playback.pause();
    this.race?.abandon();
    for (const bridge of this.bridges) bridge.stop();
  }

  protected override willUpdate(): void {
    const { instance, settings, chosenAlgorithms } = this.store;
    const {
      seed,
      walk,
      proposers,
      "max-steps": maxSteps,
      "time-limit": timeLimit,
      step,
    } = settings;
    if (
      this.inputs.changed(
        instance,
        chosenAlgorithms.join(),
        seed,
        walk,
        proposers,
        settings.objective,
        maxSteps,
        timeLimit,
      )
    ) {
      this.startRace();
    }
    if (this.stepSetting.changed(step) && step !== undefined && step !== this.playback.step) {
      if (this.race?.hasEnded) this.playback.seekStep(step);
    }
  }

  private startRace(): void {
    const { store, bridges, playback } = this;
    this.race?.abandon();
    this.race = undefined;
    playback.rewind();
    const count = store.chosenAlgorithms.length;
    for (const spare of bridges.splice(count)) spare.stop();
    while (bridges.length < count) bridges.push(store.workers.newBridge());
    if (!store.instance) return;

    const race = new Race(store, store.instance, bridges, this.refresh);
    this.race = race;
    void store.attempt(async () => {
      await race.run();
      playback.pace = new Pace(race.lastStep, race.firstFinish);
      const isStill = matchMedia("(prefers-reduced-motion: reduce)").matches || store.isRehearsing;
      const plays = !isStill && !race.isLive && race.lastStep > 0;
      const step = store.settings.step ?? (plays ? undefined : race.lastStep);
      if (store.isRehearsing) await race.show(step ?? 0);
      playback.seekStep(step ?? 0);
      if (step === undefined) playback.play();

      const detail = { results: race.outcomes.map((outcome) => resultOf(race.instance, outcome)) };
      await this.updateComplete;
      if (race !== this.race || store.isRehearsing) return;
      this.dispatchEvent(new CustomEvent("smti-done", { detail, bubbles: true, composed: true }));
    });
  }

  private showFrames(): void {
    this.race?.show(this.playback.step).catch((error) => this.store.workers.fail(error));
    this.requestUpdate();
  }

  private readonly prepareForPaper = (): void => {
    const { playback, race } = this;
    if (playback.isPlaying) playback.seek(1);
    else if (race?.hasEnded) playback.isInSuspense = false;
  };

  /** The button goes with the suspense, so it hands the focus on. */
  private readonly skipToEnd = (): void => {
    this.playback.seek(1);
    this.store.set({ step: undefined });
    this.querySelector<HTMLElement>(".play")?.focus();
  };

  private readonly recordStep = (): void =>
    this.store.set({ step: this.playback.isPlaying ? undefined : this.playback.step });

  protected override render(): TemplateResult {
    const { store, race } = this;
    const toggleMore = (): void => {
      this.showsMore = !this.showsMore;
    };
    const chooseTabled = (id: string): void => {
      this.tabled = id;
    };
    const unfold = (fold: Fold | undefined): void => {
      this.unfolded = fold;
    };
    const { isInSuspense, step } = this.playback;
    const { isFitted } = store;
    const tables =
      race?.hasEnded &&
      (isFitted || !isInSuspense) &&
      race.reported.length > 0 &&
      store.shows("results")
        ? html`${guard([race, race.proof?.outcome, this.tabled, store.palette], () =>
            results(store, race, this.tabled ?? "", chooseTabled),
          )}`
        : undefined;
    const stage = store.instanceError ? banner(store.instanceError) : this.stage();
    const words =
      race?.hasEnded && isInSuspense
        ? commentary(store, race, step, this.skipToEnd)
        : race && verdict(store, race);
    const isFolded = this.unfolded !== "settings" && !store.instanceError;
    return html`${intro(store)}
      <p class="on-paper muted">${race && heading(store, race).subtitle}</p>
      <div class="folding on-screen ${isFolded ? "folded" : ""}">
        ${controls(store, Boolean(this.showsMore), toggleMore)}
      </div>
      ${isFitted && tables && this.unfolded === "tables" ? scrollable("Tables", tables) : stage}
      <div class="outcome">
        <div class="verdict" role="status">${words}</div>
        ${isFitted ? unfolders(store, this.unfolded, unfold) : nothing}
      </div>
      ${isFitted ? nothing : tables}
      ${race?.lanes.map(({ outcome }) => outcome?.failure && banner(outcome.failure))}
      ${store.instanceNotes.map((note) => html`<p class="note muted">${note}</p>`)}`;
  }

  private stage(): TemplateResult {
    const { store, race } = this;
    if (!race) return html`<div class="race loading muted">Preparing the instance…</div>`;
    const drawing = drawingFor(store, race.instance);
    const other = drawing === "matrix" ? "lines" : "matrix";
    const redraw = button(`Draw as ${other}`, () => store.set({ drawing: other }), "link");
    return html`<div class="race ${race.lanes.length > 2 ? "crowded" : ""}">
      <section class="card marriages" aria-label="Marriages">
        <div class="lanes ${drawing}">${race.lanes.map((lane) => this.lane(race, lane))}</div>
        <div class="key small">
          ${legend(drawings[drawing].legend(store.palette, race.instance))}
          <p class="muted secondary">${drawing === "matrix" ? orderHint(race) : ""}</p>
          ${store.shows("playback") ? redraw : nothing}
        </div>
      </section>
      ${this.curves(race)}
    </div>`;
  }

  private lane(race: Race, lane: Lane): TemplateResult {
    const { store } = this;
    const algorithm = store.algorithm(lane.id);
    const { frame, outcome, error, showsResult } = lane;
    return html`<div class="lane">
      <div class="row spread">
        <h2>${tinted(algorithm)}</h2>
        ${outcome && showsResult ? stabilityBadge(outcome.stable) : nothing}
      </div>
      <p class="small muted summary">${algorithm.summary}</p>
      ${
        error && !outcome
          ? banner(
              error,
              algorithm.family === "local-search"
                ? ["Run Chain", () => race.runChain()]
                : undefined,
            )
          : guard(
              [frame, race, race.order, store.palette, store.settings.drawing],
              () =>
                html`<smti-marriage .name=${`${algorithm.name}’s marriage`}
              .scene=${sceneOf(store, race, lane)}
              .drawing=${drawings[drawingFor(store, race.instance)]}></smti-marriage>`,
            )
      }
      <p class="tally">${frame && describeMarriage(frame, race.instance)}
        <span class="small muted">${momentOf(lane)}</span></p>
    </div>`;
  }

  private curves(race: Race): TemplateResult {
    const { store, playback } = this;
    const { measure } = store.settings;
    const isPlayable = race.hasEnded && store.shows("playback");
    const seek = (event: CustomEvent<number>): void => {
      if (!isPlayable) return;
      playback.seek(event.detail);
      this.recordStep();
    };
    const shownStep = race.hasEnded ? playback.step : race.isLive ? race.lastStep : 0;
    const until = playback.isInSuspense ? shownStep : undefined;
    const inputs = [
      until,
      measure,
      store.palette,
      ...race.lanes.map(({ curve, outcome }) => outcome ?? curve),
    ];
    return html`<section class="card curves ${playback.isInSuspense ? "in-suspense" : ""}" aria-label="Convergence">
      <div class="row spread">
        <h2>Step ${figure(shownStep)}</h2>
        ${
          store.shows("playback")
            ? select("Measure", measureNames, measure, (chosen) => store.set({ measure: chosen }))
            : nothing
        }
      </div>
      <smti-chart .chart=${guard(inputs, () => curvesChart(store, race.lanes, until))}
        .playhead=${race.hasEnded ? playback.position : undefined} @seek=${seek}></smti-chart>
      ${isPlayable ? timeline(playback, this.recordStep) : nothing}
      ${legend(curvesLegend(store, race.lanes))}
      ${race.isLive || until === undefined ? guard(inputs, () => restartSizesTable(store, race.lanes)) : nothing}
    </section>`;
  }
}

define("smti-compare", CompareView);
