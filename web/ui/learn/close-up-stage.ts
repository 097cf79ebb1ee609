import { html, type TemplateResult } from "lit";
import { bothSides } from "../../engine/instance.js";
import type { FollowedMove } from "../../engine/lesson-views.js";
import type { Instance } from "../../engine/types.js";
import { counted, figure, percent } from "../../formats/wording.js";
import "../parts/chart.js";
import { segmented, tinted } from "../parts/fields.js";
import { legend } from "../parts/legend.js";
import type { Chart } from "../parts/plot.js";
import { define } from "../view.js";
import { buttonRow, figureOf, fold, narration, stepButton, success } from "./figure.js";
import { fateOf, isDominated, ledgerOf, moveHeadline, offersOf } from "./move-story.js";
import { onward } from "./path.js";
import { type SearchId, searchNames } from "./session.js";
import { Stage } from "./stage.js";

/** Both searches go on from where LTI is after this many steps. */
const stuckAt = 3000;
/** More moves are followed than shown, to see how long the couples last. */
const [followed, shown] = [2000, 110];

const searches = ["lti", "ltiu"] as const;
const dashes = { lti: [], ltiu: [5, 3] };
const roles = { lti: "going on", ltiu: "taking over from LTI" };

interface Loaded extends Record<SearchId, FollowedMove[]> {
  instance: Instance;
}

function medianLifetime(moves: FollowedMove[]): string {
  const lifetimes = moves.map(({ lasted }) => lasted ?? followed).sort((one, other) => one - other);
  return figure(lifetimes[Math.floor(lifetimes.length / 2)] ?? 0);
}

/** What a search's moves come to. */
function tally(moves: FollowedMove[]): [headline: string, details: string] {
  const dominated = moves.filter(isDominated);
  const share = `${percent(dominated.length / moves.length)} of its moves are dominated.`;
  const mean = (count: "made" | "removed"): string =>
    (moves.reduce((sum, move) => sum + move[count], 0) / moves.length).toFixed(1);
  const balance = `The average move ends ${mean("removed")} blocking pairs and makes ${mean("made")}.`;
  if (moves.at(-1)?.blockingPairs === 0) {
    return [`is stable ${counted(moves.length, "step")} later.`, `${share} ${balance}`];
  }
  const others = moves.filter((move) => !isDominated(move));
  const lifetimes = `Their couples typically last ${medianLifetime(dominated)} steps, and the others ${medianLifetime(others)}.`;
  return [
    `is no nearer ${counted(moves.length, "step")} later.`,
    `${share} ${lifetimes} ${balance}`,
  ];
}

/** A run in which LTI is stuck, move by move, beside LTIU's way out of the same marriage. */
class CloseUpStage extends Stage<Loaded> {
  protected inputs(): unknown[] {
    return [];
  }

  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { store, options } = this.session;
    const instance = await this.session.loadInstance(signal);
    const follow = (algorithm: SearchId): Promise<FollowedMove[]> =>
      store.bridge.call(signal, "moves", instance, { ...options, algorithm }, stuckAt, followed);
    return { instance, lti: await follow("lti"), ltiu: await follow("ltiu") };
  }

  protected show(loaded: Loaded): TemplateResult {
    const { session } = this;
    const { store, options, page } = session;
    const { instance, [options.algorithm]: moves } = loaded;
    const last = Math.min(shown, moves.length) - 1;
    const at = Math.min(last, store.settings["lesson-move"]);
    const move = moves[at] as FollowedMove;
    const isWon = move.blockingPairs === 0;
    const seek = ({ detail }: CustomEvent<number>): void =>
      this.goTo(Math.round(detail * shown) - 1);
    const marks = searches.map((id) => ({
      mark: dashes[id],
      colour: store.algorithm(id).colour,
      text: `${searchNames[id]}, ${roles[id]}`,
    }));
    const picture = html`<smti-chart .chart=${this.chart(loaded)} .playhead=${(at + 1) / shown} @seek=${seek}></smti-chart>
      ${legend(marks)}`;
    const words = html`${moveHeadline(instance, move)} ${this.fate(instance, moves, at)}`;
    const offers = html`<div class="offers">
      <p class="muted">Their offers, best first</p>
      <ul>${bothSides.map((side) => offersOf(instance, move, side))}</ul>
    </div>`;
    const tallies = searches.map((id) => {
      const [headline, details] = tally(loaded[id]);
      return html`<p class="moves">${tinted(store.algorithm(id))} <b>${headline}</b> ${details}</p>`;
    });
    return html`${figureOf({
      ...{ goal: page.goal, isWon, picture, colour: store.algorithm(options.algorithm).colour },
      meter: `Step ${figure(stuckAt + at + 1)} · ${counted(move.blockingPairs, "blocking pair")}`,
      panel: [
        buttonRow(
          segmented("Algorithm", searchNames, options.algorithm, (id) => this.goTo(0, id)),
          stepButton("← Back", at > 0, () => this.goTo(at - 1)),
          stepButton("Forward →", at < last, () => this.goTo(at + 1), isWon ? "" : "primary"),
          stepButton("To the end", at < last, () => this.goTo(last)),
        ),
        narration(isWon ? success("Stable.", page.moral) : words),
        isWon ? onward(session) : offers,
      ],
    })}
    ${fold("In figures", [html`<p><b>This move.</b> ${ledgerOf(instance, move)}</p>`, tallies])}`;
  }

  private goTo(move: number, algorithm = this.session.options.algorithm): void {
    const place = Math.max(0, Math.min(shown - 1, move));
    this.session.move({ "lesson-algorithm": algorithm, "lesson-move": place });
  }

  private chart(loaded: Loaded): Chart {
    const { store } = this.session;
    const lines = searches.map((id) => {
      const moves = loaded[id].slice(0, shown);
      return {
        colour: store.algorithm(id).colour,
        dash: dashes[id],
        x: moves.map((_, at) => stuckAt + at + 1),
        y: moves.map(({ blockingPairs }) => blockingPairs),
      };
    });
    return {
      description: searches.map((id) => `${searchNames[id]} ${tally(loaded[id])[0]}`).join(" "),
      x: {
        label: "Steps",
        min: stuckAt,
        max: stuckAt + shown,
        ticks: [0, 25, 50, 75, 100].map((move) => stuckAt + move),
      },
      y: { label: "Blocking pairs", min: 0 },
      lines,
      palette: store.palette,
    };
  }

  private fate(instance: Instance, moves: FollowedMove[], at: number): TemplateResult {
    const move = moves[at];
    const end = move?.lasted ? moves[at + move.lasted] : undefined;
    if (move?.lasted && end) {
      return html`<b>The couple lasts ${counted(move.lasted, "step")}.</b> ${fateOf(instance, move, end)}`;
    }
    if (moves.at(-1)?.blockingPairs !== 0) {
      return html`<b>The couple lasts more than ${counted(moves.length - at - 1, "step")}.</b>`;
    }
    return html`<b>The couple lasts.</b> ${move?.blockingPairs === 0 ? "Nothing blocks any more." : ""}`;
  }
}

define("smti-close-up-stage", CloseUpStage);
