import { html, type TemplateResult } from "lit";
import { InputError } from "../../../engine/input-error.js";
import { anySignal } from "../../../engine/signals.js";
import { figure } from "../../../formats/wording.js";
import { duelOf, duelSettings, duelStudy } from "../../../study/duel.js";
import type { Study } from "../../../study/study.js";
import { runOnPool } from "../../../worker/pool.js";
import "../../parts/chart.js";
import { button } from "../../parts/fields.js";
import { legend } from "../../parts/legend.js";
import type { Chart } from "../../parts/plot.js";
import { define } from "../../view.js";
import { buttonRow, figureOf, narration, success, told } from "../figure.js";
import { duelTable, duelVerdict } from "./duel-words.js";
import { OwnStage } from "./own-stage.js";

const { instances, maxSteps } = duelSettings;
const mostWorkers = 4;
const axis = { scale: "log", ticks: [100, 150, 200, 250, 300, 400, 500, 1000, maxSteps] } as const;

interface Loaded {
  study: Study;
  /** The reader's chance of a random move, unless it is LTIU's. */
  walk: string | undefined;
}

/** The reader's search and LTIU on the same instances. The step of the lesson is the round. */
class DuelStage extends OwnStage<Loaded> {
  protected inputs(): unknown[] {
    const { ownSearch, store } = this.session;
    return [ownSearch, store.settings["lesson-step"]];
  }

  /** It fills in as its runs end. */
  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { store, ownSearch } = this.session;
    const { name, family, changes } = await store.bridge.call(signal, "readId", ownSearch);
    if (family !== "local-search")
      throw new InputError(`${name} is not a local search, so it has no rule.`);
    const study = duelStudy(ownSearch, store.settings["lesson-step"], changes.walk);
    const size = Math.min(mostWorkers, navigator.hardwareConcurrency || 1);
    const pool = { spawn: store.environment.spawn, size };
    void store.attempt(() =>
      runOnPool(study, pool, anySignal(signal, store.signal), () => this.requestUpdate()),
    );
    return { study, walk: changes.walk };
  }

  protected show({ study, walk }: Loaded): TemplateResult {
    const { session } = this;
    const duel = duelOf(study);
    const isDone = duel.instances === instances;
    const isWon = isDone && duel.steps?.challengerHas === "less";
    const verdict = duelVerdict(duel, walk);
    // A poor rule makes slow steps, so its verdict need not wait. A screen reader is spared each change.
    const soFar =
      duel.steps && duel.steps.challengerHas !== "unclear" ? `So far: ${verdict[0]}` : "";
    const running = html`<b>Running…</b> <span aria-hidden="true">${duel.instances} of ${instances}. ${soFar}</span>`;
    const { firstSeed } = study.plan;
    const fresh = (): void => session.goTo(session.store.settings["lesson-step"] + 1);
    const marks = [
      { mark: "○", colour: this.colour, text: "an instance: below the line, yours is first" },
      { mark: "↻", colour: "var(--blocking)", text: `stuck for ${figure(maxSteps)} steps` },
    ];
    return figureOf({
      ...{ goal: session.page.goal, isWon, colour: this.colour },
      meter: `Seeds ${figure(firstSeed)} to ${figure(firstSeed + instances - 1)}`,
      picture: html`<smti-chart .chart=${this.chart(study, duel.wins[0])}></smti-chart> ${legend(marks)}`,
      panel: [
        narration(isWon ? success(...verdict) : isDone ? told(verdict) : running),
        duelTable(duel),
        buttonRow(
          button("100 fresh instances", fresh, isWon ? "primary" : ""),
          this.toFigure("race", "Back to the race", false),
        ),
        this.elsewhere(),
      ],
    });
  }

  private chart(study: Study, wins: number): Chart {
    const { palette } = this.session.store;
    const [own = [], ltiu = []] = study.plan.algorithms.map((id) =>
      study.runsOf(id).map(({ firstStableStep }) => firstStableStep),
    );
    const x = ltiu.map((steps) => steps ?? maxSteps);
    const diagonal = x.length > 0 ? [Math.min(...x), Math.max(...x)] : [];
    return {
      description: `Steps to a stable marriage, yours against LTIU’s. Yours is first on ${wins} of ${own.length} instances.`,
      x: { ...axis, label: "LTIU’s steps" },
      y: { ...axis, label: "Your steps" },
      lines: [
        { colour: palette.border, x: diagonal, y: diagonal, dash: [4, 4] },
        { colour: this.colour, look: "rings", x, y: own },
        {
          colour: palette.blocking,
          look: "loops",
          x,
          y: own.map((steps) => (steps === null ? maxSteps : null)),
        },
      ],
      palette,
    };
  }
}

define("smti-duel-stage", DuelStage);
