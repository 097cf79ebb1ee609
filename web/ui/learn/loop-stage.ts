import { html, nothing, type TemplateResult } from "lit";
import type { Instance } from "../../engine/types.js";
import type { Explanation } from "../../engine/views.js";
import { counted } from "../../formats/wording.js";
import { button } from "../parts/fields.js";
import { define } from "../view.js";
import { blockingIn, boardOf } from "./board.js";
import { buttonRow, figureOf, narration, stepButton, success, told } from "./figure.js";
import { loopMap, type Way } from "./loop-map.js";
import { pairName } from "./pair-story.js";
import { onward } from "./path.js";
import { type SearchId, searchNames } from "./session.js";
import { Stage } from "./stage.js";
import { dominatedIn, stepStory, takenIn } from "./step-story.js";

/** Each search's positions, from the start until it is stable or back at the start. */
interface Loaded extends Record<SearchId, Explanation[]> {
  instance: Instance;
}

/** LTI going round, and LTIU getting out, from one start. */
class LoopStage extends Stage<Loaded> {
  protected inputs(): unknown[] {
    return [];
  }

  protected async load(signal: AbortSignal): Promise<Loaded> {
    const { session } = this;
    const instance = await session.loadInstance(signal);
    const follow = async (algorithm: SearchId): Promise<Explanation[]> => {
      const [positions, seen] = [[] as Explanation[], new Set<string>()];
      for (let step = 0; ; step++) {
        const lesson = { start: session.firstMarriage, picks: [], step };
        const position = await session.store.bridge.call(
          signal,
          "explain",
          instance,
          { ...session.options, algorithm },
          lesson,
        );
        positions.push(position);
        if (position.score.blockingPairs === 0 || seen.has(`${position.partners}`))
          return positions;
        seen.add(`${position.partners}`);
      }
    };
    return { instance, lti: await follow("lti"), ltiu: await follow("ltiu") };
  }

  protected show(loaded: Loaded): TemplateResult {
    const { session } = this;
    const { store, page } = session;
    const { algorithm } = session.options;
    const { instance, [algorithm]: positions } = loaded;
    const length = positions.length - 1;
    const asked = store.settings["lesson-step"];
    const step = algorithm === "lti" ? asked : Math.min(asked, length);
    const at = step && ((step - 1) % length) + 1;
    const explanation = positions[at] as Explanation;
    const isWon = explanation.score.blockingPairs === 0;
    const latest = positions[at - 1]?.next?.pair;
    const wayOf = (id: SearchId): Way => ({
      colour: store.algorithm(id).colour,
      moves: loaded[id]
        .slice(1)
        .map((_, move) => stepStory(instance, loaded[id].slice(0, move + 1))),
    });
    const ways = { lti: wayOf("lti"), ltiu: wayOf("ltiu") };
    return figureOf({
      ...{ goal: page.goal, isWon, colour: store.algorithm(algorithm).colour },
      meter: html`Move ${step} · ${counted(explanation.score.blockingPairs, "blocking pair")}`,
      picture: boardOf({
        ...{ instance, explanation, blocking: blockingIn(explanation) },
        dominated: algorithm === "ltiu" ? dominatedIn(explanation) : [],
        selected: latest && !isWon ? [latest] : [],
        selectedAs: "last move",
        passedOver: ways[algorithm].moves[at - 1]?.passedOver,
      }),
      footer: loopMap("wide", ways, algorithm, step),
      panel: [
        loopMap("narrow", ways, algorithm, step),
        this.buttons(step, at === length),
        narration(this.words(loaded, at)),
        isWon ? onward(session) : nothing,
      ],
    });
  }

  private buttons(step: number, isAtEnd: boolean): TemplateResult {
    const { session } = this;
    const { algorithm } = session.options;
    const isRound = algorithm === "lti";
    const forward = (): void => session.goTo(session.store.settings["lesson-step"] + 1);
    const other = isRound ? "ltiu" : "lti";
    const handsOver = isRound && isAtEnd;
    return buttonRow(
      stepButton(
        `${searchNames[algorithm]}’s next move →`,
        isRound || !isAtEnd,
        forward,
        isAtEnd ? "" : "primary",
      ),
      step > 0 ? button("← Back", () => session.goTo(step - 1)) : nothing,
      button(
        handsOver ? "Now try LTIU →" : `Switch to ${searchNames[other]}`,
        () => session.useAlgorithm(other),
        handsOver ? "primary" : "link",
      ),
    );
  }

  private words(loaded: Loaded, at: number): unknown {
    const { options, page } = this.session;
    const { instance, [options.algorithm]: positions } = loaded;
    const isRound = options.algorithm === "lti";
    if (at === 0) {
      const first = takenIn(positions[0] as Explanation);
      const pair = first && pairName(instance, first.pair);
      return isRound
        ? told([
            "A picked trap, with LTI’s chance of a random move set to 0.",
            `Marrying ${pair} would leave only ${counted(first?.blockingPairs ?? 0, "blocking pair")}, so LTI chooses them.`,
          ])
        : told([
            "The same start.",
            `LTIU drops the pairs in which someone would settle, and marries ${pair}.`,
          ]);
    }
    if (at < positions.length - 1) return told(stepStory(instance, positions.slice(0, at)).words);
    if (!isRound) return success(`Stable in ${counted(at, "move")}.`, page.moral);
    return told([
      "↻ Back at the start.",
      `Every couple that settled has broken up, and all is as it was ${at} moves ago. With no random move, LTI goes round for ever.`,
    ]);
  }
}

define("smti-loop-stage", LoopStage);
