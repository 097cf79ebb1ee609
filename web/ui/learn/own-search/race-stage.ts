import { html, type TemplateResult } from "lit";
import type { FollowedMove } from "../../../engine/lesson-views.js";
import type { Term } from "../../../engine/rules.js";
import { counted, figure, percent } from "../../../formats/wording.js";
import { duelSettings } from "../../../study/duel.js";
import "../../parts/chart.js";
import { legend } from "../../parts/legend.js";
import type { Chart } from "../../parts/plot.js";
import { define } from "../../view.js";
import { buttonRow, figureOf, narration, success, told } from "../figure.js";
import { isDominated } from "../move-story.js";
import { OwnStage } from "./own-stage.js";

type Moves = readonly FollowedMove[];

interface Loaded extends Record<"own" | "ltiu", Moves> {
  terms: Term[];
}

/** How a stuck search spends its time is told by its last moves. */
const lastMoves = 500;

/** By the number of sides whose passed-over offers the rule counts. */
const hints = [
  "Could your rule count against that?",
  "Your rule counts that for one side only.",
  "Your rule counts that already. Could it weigh more?",
];

function finishes(moves: Moves): boolean {
  return moves.at(-1)?.blockingPairs === 0;
}

/** Why it does not finish, as far as its moves tell. */
function diagnosis(moves: Moves, terms: readonly Term[]): string {
  const last = moves.slice(-lastMoves);
  const settling = last.filter(isDominated).length / last.length;
  const pairs = new Set(last.map(({ pair }) => `${pair}`)).size;
  const circles =
    pairs < last.length / 10
      ? ` It marries the same ${counted(pairs, "couple")} again and again.`
      : "";
  const sides = terms.filter((term) => term === "passed1" || term === "passed2").length;
  const hint = settling >= 0.25 ? ` ${hints[sides]}` : "";
  return `In ${percent(settling)} of its last ${lastMoves} moves someone settles, passing over a better offer.${circles}${hint}`;
}

/** The reader's search against LTIU, on the instance of Compare's first race. */
class RuleRaceStage extends OwnStage<Loaded> {
  protected inputs(): unknown[] {
    return [this.session.ownSearch];
  }

  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { store, ownSearch } = this.session;
    const instance = await this.session.loadInstance(signal);
    const follow = (algorithm: string): Promise<Moves> =>
      store.bridge.call(signal, "moves", instance, { algorithm }, 0, duelSettings.maxSteps);
    const terms = await this.loadTerms(signal);
    return { own: await follow(ownSearch), ltiu: await follow("ltiu"), terms };
  }

  protected show(loaded: Loaded): TemplateResult {
    const { own, ltiu, terms } = loaded;
    const { page, store } = this.session;
    const isStable = finishes(own);
    const isWon = isStable && own.length < ltiu.length;
    const feat = `Stable after ${counted(own.length, "step")}.`;
    const rival = `LTIU needs ${figure(ltiu.length)}.`;
    const stuck = `Stuck: ${counted(own.at(-1)?.blockingPairs ?? 0, "blocking pair")} after ${counted(own.length, "step")}.`;
    const words = isWon
      ? success(feat, `${rival} But that is one instance.`)
      : told(isStable ? [feat, rival] : [stuck, diagnosis(own, terms)]);
    const marks = [
      { mark: [], colour: this.colour, text: "your rule" },
      { mark: [5, 3], colour: store.algorithm("ltiu").colour, text: "LTIU" },
    ];
    return figureOf({
      ...{ goal: page.goal, isWon, colour: this.colour },
      picture: html`<smti-chart .chart=${this.chart(loaded)}></smti-chart> ${legend(marks)}`,
      panel: [
        narration(words),
        buttonRow(
          this.toFigure("moves", "See how it chooses →", !isStable),
          this.toFigure("duel", "Try it on 100 instances →", isStable),
        ),
        this.elsewhere(),
      ],
    });
  }

  private chart({ own, ltiu }: Loaded): Chart {
    const { store } = this.session;
    const lineOf = (moves: Moves, colour: string) => ({
      colour,
      x: moves.map((_, at) => at + 1),
      y: moves.map(({ blockingPairs }) => blockingPairs),
    });
    return {
      description: `Blocking pairs against steps. Your rule ends with ${own.at(-1)?.blockingPairs} after ${own.length}, and LTIU with none after ${ltiu.length}.`,
      x: {
        label: "Steps",
        min: 0,
        max: Math.max(420, 1.05 * own.length),
      },
      y: { label: "Blocking pairs (log scale)", scale: "count", min: 0 },
      lines: [
        { ...lineOf(ltiu, store.algorithm("ltiu").colour), dash: [5, 3] },
        lineOf(own, this.colour),
      ],
      palette: store.palette,
    };
  }
}

define("smti-rule-race-stage", RuleRaceStage);
