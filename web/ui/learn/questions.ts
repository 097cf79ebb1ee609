import type { Task } from "../../engine/lesson-views.js";

/** Each can be answered by someone who has read nothing else. */
export const questions: Record<Task, { title: string; text: string; goal: string }> = {
  "find-blocking": {
    title: "Find a blocking pair",
    text: "Two people block if each lists the other, and is single or prefers them to their partner. Names in one box are equals: neither is better.",
    goal: "Find two who block, and select one’s name in the other’s list.",
  },
  "pick-undominated": {
    title: "Pick the undominated pairs",
    text: "A blocking pair is dominated if one of the two has a better offer: another blocking pair, with someone whom they strictly prefer.",
    goal: "Choose every blocking pair that is not dominated.",
  },
  "predict-move": {
    title: "Predict the next move",
    text: "LTIU drops the dominated blocking pairs. Of the rest it marries the one that leaves the lowest f: the blocking pairs, plus the singles who are in none.",
    goal: "Choose the pair that LTIU marries.",
  },
  "reach-largest": {
    title: "Reach a largest stable marriage",
    text: "This marriage is stable, but another stable one has more couples. Select a name in someone’s list to marry or part the two.",
    goal: "Build a stable marriage with as many couples as can be.",
  },
};
