import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { isAcceptable, nobody } from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import type { Explanation, Pair } from "../../engine/views.js";
import { button } from "../parts/fields.js";
import { define } from "../view.js";
import { type Board, blockingIn, boardOf, type Position, toggled } from "./board.js";
import { buttonRow, figureOf, narration, success, told } from "./figure.js";
import { candidateFor, isSamePair, storyOf } from "./pair-story.js";
import { onward } from "./path.js";
import { meterOf, nextStep, searchButtons, searchFold } from "./search-card.js";
import { Stage } from "./stage.js";
import { dominatedIn } from "./step-story.js";

/** The real search on the board, one step at a time. */
class SearchStage extends Stage<Position> {
  static override properties: PropertyDeclarations = { tapped: { state: true } };
  /** It holds for as long as the reader's own instance, if any, stays the same. */
  declare private tapped: { pair: Pair; own: Instance | undefined } | undefined;

  protected inputs(): unknown[] {
    const { ownInstance, options, lesson, store } = this.session;
    return [ownInstance, JSON.stringify([options, lesson, store.settings.labels])];
  }

  protected load(signal: AbortSignal): Promise<Position> {
    return this.session.load(signal);
  }

  protected show(position: Position): TemplateResult {
    const { session } = this;
    const { store, page, options, ownInstance: own } = session;
    const { explanation } = position;
    const tapped = this.tapped?.own === own ? this.tapped?.pair : undefined;
    const board: Board = {
      ...position,
      blocking: blockingIn(explanation),
      dominated: page.knows ? [] : dominatedIn(explanation),
      selected: tapped ? [tapped] : [],
      select: (pair) => {
        this.tapped = isSamePair(tapped, pair) ? undefined : { pair, own };
      },
    };
    const isWon = page.moral !== undefined && session.isWon(explanation);
    const allSingle = explanation.partners.map(() => nobody);
    const waysBack = buttonRow(
      button("Start over", () => session.startFrom(undefined), "link"),
      page.moral ? nothing : button("Make all single", () => session.startFrom(allSingle), "link"),
    );
    const figure = figureOf({
      ...{ goal: page.goal, isWon, meter: meterOf(session, explanation) },
      colour: store.algorithm(options.algorithm).colour,
      picture: boardOf(board),
      panel: [
        searchButtons(session, explanation),
        narration(isWon ? success("Two couples.", page.moral) : nextStep(session, position)),
        html`<div class="story" role="status">${tapped && this.story(position, tapped)}</div>`,
        isWon ? onward(session) : nothing,
        waysBack,
      ],
      pinsPanel: tapped !== undefined,
    });
    return html`${figure} ${searchFold(session, board)}`;
  }

  /** The selected pair in words, with what the reader can do about it. */
  private story({ instance, explanation }: Position, pair: Pair): TemplateResult {
    const words = told(storyOf(instance, explanation, pair, !this.session.page.knows));
    return html`<p>${words}</p> ${isAcceptable(instance, ...pair) ? this.action(explanation, pair) : nothing}`;
  }

  private action(explanation: Explanation, pair: Pair): TemplateResult {
    const { session } = this;
    const { partners } = explanation;
    if (candidateFor(explanation, pair)) {
      return button("Marry them", () => session.pick(explanation, pair));
    }
    return button(partners[pair[0]] === pair[1] ? "Part them" : "Pair them anyway", () =>
      session.startFrom(toggled(partners, pair)),
    );
  }
}

define("smti-search-stage", SearchStage);
