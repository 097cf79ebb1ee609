import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { coupleCount, tiesOf } from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import type { Candidate, Explanation, Pair } from "../../engine/views.js";
import { counted } from "../../formats/wording.js";
import { define } from "../view.js";
import { type Board, blockingIn, boardOf, couplesIn, type Position, toggled } from "./board.js";
import {
  buttonRow,
  type Choice,
  choices,
  figureOf,
  narration,
  stepButton,
  success,
  told,
} from "./figure.js";
import { candidateFor, hasPair, pairName, storyOf } from "./pair-story.js";
import { onward } from "./path.js";
import { meterOf, searchButtons, searchFold } from "./search-card.js";
import { Stage } from "./stage.js";
import { betterOffer, dominatedIn, leftSingle, stepStory, takenIn } from "./step-story.js";

interface Loaded extends Position {
  /** The last few positions before this one. */
  history: Explanation[];
}

const remembered = 4;

function pairsOf(instance: Instance): Pair[] {
  return instance.sides[0].names.flatMap((_, first) =>
    tiesOf(instance, 0, first)
      .flat()
      .map((second): Pair => [first, second]),
  );
}

/** A small marriage in which the reader makes the moves. */
class PuzzleStage extends Stage<Loaded> {
  static override properties: PropertyDeclarations = {
    pointed: { state: true },
    asked: { state: true },
  };
  /** The move under the pointer, by its place among the choices. */
  declare private pointed: number | undefined;
  /** A pair that the reader asked about. It holds until the board changes. */
  declare private asked: { pair: Pair; on: Loaded } | undefined;

  /** A larger marriage is not reached through blocking pairs, so any two may be paired. */
  private get pairsFreely(): boolean {
    return this.session.page.couples !== undefined;
  }

  protected inputs(): unknown[] {
    const { options, lesson } = this.session;
    return [JSON.stringify([options, lesson])];
  }

  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { session } = this;
    const position = await session.load(signal);
    const { step } = position.explanation;
    const steps = Array.from({ length: Math.min(step, remembered) }, (_, back) => step - 1 - back);
    const history = await Promise.all(
      steps.reverse().map((each) => session.explain(signal, position.instance, each)),
    );
    return { ...position, history };
  }

  protected show(loaded: Loaded): TemplateResult {
    const { session } = this;
    const { page, store } = session;
    const { instance, explanation } = loaded;
    const isWon = session.isWon(explanation);
    const moves = isWon ? [] : this.movesIn(loaded);
    const asked = this.asked?.on === loaded ? this.asked.pair : undefined;
    const selected = moves[this.pointed ?? -1] ?? asked;
    const make = (pair: Pair): void =>
      this.pairsFreely
        ? session.startFrom(toggled(explanation.partners, pair))
        : session.pick(explanation, pair);
    const ask = (pair: Pair): void => {
      this.asked = { pair, on: loaded };
    };
    const board: Board = {
      ...{ instance, explanation, blocking: blockingIn(explanation), marry: make },
      dominated: page.knows ? [] : dominatedIn(explanation),
      passedOver: page.knows ? undefined : stepStory(instance, loaded.history).passedOver,
      selected: selected ? [selected] : [],
      select: page.knows === "blocking" && !this.pairsFreely ? ask : undefined,
    };
    const choice = (pair: Pair, at: number): Choice => ({
      name: `${this.pairsFreely ? "Pair" : "Marry"} ${pairName(instance, pair)}`,
      ...this.describe(loaded, pair),
      act: () => make(pair),
      point: (isPointed) => {
        this.pointed = isPointed ? at : undefined;
      },
    });
    const words = asked ? told(storyOf(instance, explanation, asked, false)) : this.words(loaded);
    const figure = figureOf({
      ...{ goal: page.goal, isWon, meter: meterOf(session, explanation) },
      colour: store.algorithm("ltiu").colour,
      picture: boardOf(board),
      panel: [
        narration(words),
        moves.length > 0 ? choices("Moves", moves.map(choice)) : nothing,
        isWon ? onward(session) : nothing,
        this.waysBack(explanation, moves.length === 0 && !isWon),
      ],
    });
    return html`${figure} ${page.knows === "blocking" ? nothing : searchFold(session, board, searchButtons(session, explanation))}`;
  }

  private movesIn({ instance, explanation }: Loaded): Pair[] {
    if (!this.pairsFreely) return blockingIn(explanation);
    return pairsOf(instance).filter((pair) => !hasPair(couplesIn(explanation.partners), pair));
  }

  /** Each page gives the one reason that it is about. */
  private describe(
    { instance, explanation }: Loaded,
    pair: Pair,
  ): Pick<Choice, "reason" | "score"> {
    const { knows } = this.session.page;
    if (this.pairsFreely) return {};
    if (knows === "blocking")
      return { reason: storyOf(instance, explanation, pair, false).slice(1).join(" ") };
    const candidate = candidateFor(explanation, pair) as Candidate;
    const { f, blockingPairs } = candidate;
    const score = `f → ${f}`;
    if (knows === "f") {
      return {
        score,
        reason: `Leaves ${counted(blockingPairs, "blocking pair")} + ${f - blockingPairs} idle.`,
      };
    }
    const better = betterOffer(instance, candidate);
    return {
      score,
      reason: better
        ? html`<span class="error">▲ Dominated:</span> ${better}.`
        : "Neither has a better offer.",
    };
  }

  private words({ instance, explanation, history }: Loaded): unknown {
    const { session } = this;
    const { moral, knows, moves } = session.page;
    const { step, score, partners } = explanation;
    const feat = this.pairsFreely
      ? `Stable, with ${counted(coupleCount(partners), "couple")}.`
      : `Stable in ${counted(step, "move")}.`;
    if (session.isWon(explanation)) return success(feat, moral);
    if (score.blockingPairs === 0) {
      return told([
        feat,
        moves ? `It can be done in ${moves}.` : "Nothing blocks, but there is room for more.",
      ]);
    }
    const before = history.at(-1);
    const taken = before && takenIn(before);
    if (!taken)
      return this.pairsFreely
        ? told(["Not stable.", "A dashed line is a blocking pair."])
        : nothing;
    if (!knows) return told(stepStory(instance, history).words);
    const hasGrown = score.blockingPairs > before.score.blockingPairs;
    return told([
      `${pairName(instance, taken.pair)} marry.`,
      leftSingle(instance, before, taken.pair),
      hasGrown ? "That makes new blocking pairs." : "",
    ]);
  }

  private waysBack({ step }: Explanation, isDeadEnd: boolean): unknown {
    const { session } = this;
    if (step === 0 && !session.store.settings["lesson-start"]) return nothing;
    return buttonRow(
      stepButton(
        isDeadEnd ? "Try again" : "Start over",
        true,
        () => session.startFrom(undefined),
        isDeadEnd ? "primary" : "link",
      ),
      step > 0 ? stepButton("Undo", true, () => session.goTo(step - 1), "link") : nothing,
    );
  }
}

define("smti-puzzle-stage", PuzzleStage);
