import { html, nothing, type TemplateResult } from "lit";
import type { Term } from "../../../engine/rules.js";
import type { Candidate } from "../../../engine/views.js";
import { counted, figure } from "../../../formats/wording.js";
import { scrollable } from "../../parts/fields.js";
import { define } from "../../view.js";
import { blockingIn, boardOf, type Position } from "../board.js";
import { traps } from "../examples.js";
import { buttonRow, figureOf, narration, stepButton, success, told } from "../figure.js";
import { pairName } from "../pair-story.js";
import { startOf } from "../session.js";
import { betterOffer, dominatedIn, settlerIn, takenIn } from "../step-story.js";
import { OwnStage } from "./own-stage.js";

interface Loaded extends Position {
  /** Those that the rule uses. */
  terms: Term[];
  start: Int32Array;
}

type Board = Pick<Loaded, "instance" | "start">;

const trappedAfter = 200;

function scoreOf({ byRule, f }: Candidate): number {
  return byRule?.score ?? f;
}

function scores({ instance, explanation, terms }: Loaded): unknown {
  if (explanation.candidates.length === 0) return nothing;
  const taken = takenIn(explanation);
  const row = (candidate: Candidate): TemplateResult =>
    html`<tr class=${candidate === taken ? "chosen" : ""}>
      <th scope="row">${pairName(instance, candidate.pair)}
        ${settlerIn(candidate) === undefined ? nothing : html`<span class="error" role="img" aria-label="someone settles">▲</span>`}</th>
      ${terms.map((term) => html`<td>${candidate.byRule?.terms[term]}</td>`)}
      <td>${candidate.isNeighbour ? html`<b>${figure(scoreOf(candidate))}</b>` : "dropped"}</td>
    </tr>`;
  const ordered = [...explanation.candidates].sort((one, other) => scoreOf(one) - scoreOf(other));
  return scrollable(
    "Scores",
    html`<table class="scores">
      <thead><tr><th scope="col">Pair</th>${terms.map((term) => html`<th scope="col">${term}</th>`)}<th scope="col">Score</th></tr></thead>
      <tbody>${ordered.map(row)}</tbody>
    </table>`,
  );
}

/** Why the next step takes the pair that it does. */
function reason(
  { instance, explanation }: Loaded,
  taken: Candidate,
  isBack: boolean,
): TemplateResult {
  const equals = explanation.candidates.filter(
    (each) => each.isNeighbour && scoreOf(each) === scoreOf(taken),
  );
  const lowest =
    equals.length > 1
      ? `${equals.length} pairs tie for the lowest score, and they won the draw`
      : "the lowest score";
  const why = explanation.next?.kind === "walk" ? "a random move" : lowest;
  const better = betterOffer(instance, taken);
  return told([
    `${isBack ? "↻ Back at the start. " : ""}Next, ${pairName(instance, taken.pair)}: ${why}.`,
    better ? `▲ But ${better}.` : "Nobody settles.",
  ]);
}

/** The reader's search on a board on which it goes round, if there is one, with the score of each blocking pair. */
class RuleScoresStage extends OwnStage<Loaded> {
  protected inputs(): unknown[] {
    const { ownSearch, store } = this.session;
    return [ownSearch, store.settings["lesson-step"]];
  }

  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { store, ownSearch: algorithm } = this.session;
    const { instance, start } = await this.loadBoard(signal);
    const lesson = { start, picks: [], step: store.settings["lesson-step"] };
    const explanation = await store.bridge.call(signal, "explain", instance, { algorithm }, lesson);
    return { instance, start, explanation, terms: await this.loadTerms(signal) };
  }

  /** The first that traps the search, or else the first of all. */
  private async loadBoard(signal: AbortSignal): Promise<Board> {
    const { store, ownSearch: algorithm } = this.session;
    const options = { algorithm, maxSteps: trappedAfter };
    const escaped: Board[] = [];
    for (const trap of traps) {
      const { instance } = await store.bridge.call(signal, "read", [{ content: trap.example }]);
      const start = Int32Array.from(startOf(trap) ?? []);
      const lesson = { start, picks: [], step: 0, onToStable: true };
      const { score } = await store.bridge.call(signal, "explain", instance, options, lesson);
      if (score.blockingPairs > 0) return { instance, start };
      escaped.push({ instance, start });
    }
    return escaped[0] as Board;
  }

  protected show(loaded: Loaded): TemplateResult {
    const { session } = this;
    const { instance, explanation } = loaded;
    const { step, score } = explanation;
    const taken = takenIn(explanation);
    const isWon = score.blockingPairs === 0;
    const isBack = step > 0 && `${explanation.partners}` === `${loaded.start}`;
    const asked = (): number => session.store.settings["lesson-step"];
    return figureOf({
      ...{ goal: session.page.goal, isWon, colour: this.colour },
      meter: `Move ${step} · ${counted(score.blockingPairs, "blocking pair")}`,
      picture: boardOf({
        ...{ instance, explanation, blocking: blockingIn(explanation) },
        dominated: dominatedIn(explanation),
        selected: taken ? [taken.pair] : [],
        selectedAs: "next move",
      }),
      panel: [
        buttonRow(
          stepButton("← Back", step > 0, () => session.goTo(Math.min(step, asked()) - 1)),
          stepButton(
            "Next move →",
            !isWon,
            () => session.goTo(asked() + 1),
            isWon ? "" : "primary",
          ),
        ),
        narration(
          taken
            ? reason(loaded, taken, isBack)
            : success(`Stable in ${counted(step, "move")}.`, "A small board is easy, though."),
        ),
        scores(loaded),
        buttonRow(
          this.toFigure("race", "Back to the race", false),
          this.toFigure("duel", "Try it on 100 instances →", isWon),
        ),
      ],
    });
  }
}

define("smti-rule-scores-stage", RuleScoresStage);
