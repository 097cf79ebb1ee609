import { InputError } from "../../engine/input-error.js";
import { type Task, tasks } from "../../engine/lesson-views.js";
import { parseNumber } from "../../engine/ranges.js";

export const mostQuestions = 20;

function parseRun(text: string): Task[] {
  const [, kind, count = "1"] = /^([^:]*)(?::(.*))?$/.exec(text.toLowerCase()) ?? [];
  const task = tasks.find((each) => each === kind);
  if (!task) throw new InputError(`Use some of ${tasks.join(", ")}.`);
  return Array(parseNumber(count, { min: 0, max: mostQuestions, whole: true })).fill(task);
}

/** The kind of each of a quiz's questions, written as `find-blocking:2,predict-move`. */
export const questionsSetting = {
  initial: [
    "find-blocking",
    "pick-undominated",
    "predict-move",
    "reach-largest",
  ] as readonly Task[],

  parse(text: string): readonly Task[] {
    const kinds = (text.match(/[^\s,]+/g) ?? []).flatMap(parseRun);
    if (kinds.length === 0 || kinds.length > mostQuestions) {
      throw new InputError(`A quiz has from 1 to ${mostQuestions} questions.`);
    }
    return kinds;
  },

  format(kinds: readonly Task[]): string {
    const starts = [...kinds.keys()].filter((at) => kinds[at] !== kinds[at - 1]);
    return starts
      .map((start, run) => {
        const count = (starts[run + 1] ?? kinds.length) - start;
        return count > 1 ? `${kinds[start]}:${count}` : kinds[start];
      })
      .join(",");
  },
};
