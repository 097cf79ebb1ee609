import { coupleCount } from "../../engine/instance.js";
import type { Mark, Task } from "../../engine/lesson-views.js";
import type { Candidate, Pair } from "../../engine/views.js";
import { counted } from "../../formats/wording.js";
import type { Position } from "./board.js";
import { candidateFor, dominanceOf, pairName, storyOf } from "./pair-story.js";

function outcomeOf({ instance }: Position, { pair, blockingPairs, f }: Candidate): string {
  const idle = counted(f - blockingPairs, "idle single");
  return `Marrying ${pairName(instance, pair)} leaves ${counted(blockingPairs, "blocking pair")} and ${idle}, so f = ${f}.`;
}

/** Why a right answer is right. */
export function reasonsFor(task: Task, position: Position, [pair]: readonly Pair[]): string[] {
  const { instance, explanation } = position;
  const { candidates, partners } = explanation;
  const kept = candidates.filter(({ isNeighbour }) => isNeighbour);
  switch (task) {
    case "find-blocking":
      return pair ? storyOf(instance, explanation, pair, false) : [];
    case "pick-undominated":
      return [
        `The undominated pairs are ${kept.map((each) => pairName(instance, each.pair)).join("; ")}.`,
        "In each of the others, someone has a better offer.",
      ];
    case "predict-move":
      return [
        "LTIU chooses between two undominated pairs.",
        ...kept.map((candidate) => outcomeOf(position, candidate)),
      ];
    case "reach-largest":
      return [
        `Nothing blocks, and no stable marriage has more than ${counted(coupleCount(partners), "couple")}.`,
      ];
  }
}

/** The core's objection to an answer, in words. */
export function objection({ verdict, pair }: Mark, position: Position): string[] {
  const { instance, explanation } = position;
  if (verdict === "too-small") {
    return [
      `This is stable with ${counted(coupleCount(explanation.partners), "couple")}, but a larger one exists.`,
      "Look for a tie that lets someone change partners at no loss.",
    ];
  }
  const candidate = candidateFor(explanation, pair);
  const both = pairName(instance, pair);
  if (verdict === "missed") {
    return [`You left out ${both}.`, "They block, and neither has a better blocking pair."];
  }
  if (verdict === "dominated" && candidate) {
    return [`${both} are a dominated pair.`, ...dominanceOf(instance, candidate)];
  }
  if (verdict === "not-least" && candidate) {
    return [outcomeOf(position, candidate), "The other undominated pair leaves less."];
  }
  return storyOf(instance, explanation, pair, false);
}
