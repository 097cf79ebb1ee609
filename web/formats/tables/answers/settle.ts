// Tries each answer to each question. A question is put only if its answers lead to different instances.
import { hasNote } from "../../understanding.js";
import { type Answer, type Finding, warning } from "../findings/finding.js";
import { merged, type Plan } from "../plan/plan.js";
import { writePlan } from "../plan/text.js";
import { questionsIn, type Trial } from "../trial.js";
import { isSameInstance, unreturned } from "./compare.js";

export type Tried = Answer & { trial: Trial };

/** A trial in which all is answered that needs no asking. */
export interface Settled {
  trial: Trial;
  said: Plan;
  open: (Finding & { tried: Tried[] })[];
}

export type Follows = (said: Plan) => Trial;

const mostQuestionsTried = 8;
const mostRounds = 32;

/** The answers that can be read, one for each instance. */
export function differing<T extends Tried>(answers: readonly T[]): T[] {
  const isSame = ({ trial: one }: Tried, { trial: other }: Tried): boolean =>
    Boolean(one.read && other.read && isSameInstance(one.read.instance, other.read.instance));
  return answers.filter(
    (each, at) => each.trial.read && !answers.slice(0, at).some((earlier) => isSame(earlier, each)),
  );
}

/** Lists that are all returned are no accident, so they rule out a reading with many that are not. */
function withoutOneSided(answers: readonly Tried[]): readonly Tried[] {
  const shares = answers.map(({ trial: { read } }) =>
    read && !hasNote(read, "no-preferences") ? unreturned(read.instance) : undefined,
  );
  const isMutual = answers.some(
    ({ trial }, at) =>
      shares[at]?.share === 0 &&
      shares[at].entries >= 12 &&
      !trial.plan.parts.some(({ scale }) => scale === "scores"),
  );
  return answers.filter((_, at) => !isMutual || (shares[at]?.share ?? 0) < 0.25);
}

/** The answer that needs no asking, if there is one. With a layout named, custom settles the rest. */
function evidentAnswer(
  { hasCustom, code, answers: all }: Finding,
  answers: readonly Tried[],
  isNamed: boolean,
): Tried | undefined {
  const [usual] = answers;
  const left = hasCustom ? withoutOneSided(differing(answers)) : differing(answers);
  if (isNamed && usual?.trial.read && (hasCustom || answers.length === 1))
    return code === "maybe-places" || left.includes(usual) ? usual : left[0];
  if (left.length !== 1 || all.length === 1) return undefined;
  const isClear = code === "numbers" && left.every(({ trial }) => questionsIn(trial).length === 0);
  return answers.every(({ trial }) => trial.read) || (hasCustom && (usual?.trial.read || isClear))
    ? left[0]
    : undefined;
}

/** With `byCustom`, the usual answer is taken wherever there is one. */
export function settle(follows: Follows, said: Plan, byCustom: boolean, round = 0): Settled {
  const trial = follows(said);
  const open: Settled["open"] = [];
  for (const question of questionsIn(trial).slice(0, mostQuestionsTried)) {
    const answers = question.answers.filter(({ isLastResort }) => !isLastResort || trial.error);
    const tried = answers.map((answer) => ({
      ...answer,
      trial: follows(merged(said, answer.plan)),
    }));
    const taken = round < mostRounds ? evidentAnswer(question, tried, byCustom) : undefined;
    if (taken) return settle(follows, merged(said, taken.plan), byCustom, round + 1);
    const presumed = tried.find(({ presumption }) => presumption);
    const next = presumed && settle(follows, merged(said, presumed.plan), byCustom, round + 1);
    if (presumed?.presumption && next?.trial.read && questionsIn(next.trial).length === 0) {
      const answers = differing([presumed, ...tried]).map(({ label, plan }) => ({ label, plan }));
      next.trial.findings.unshift(
        warning(question.code, presumed.presumption, question.at, answers),
      );
      return next;
    }
    if (differing(tried).length > 0) open.push({ ...question, tried });
  }
  return { trial, said, open };
}

/** Whether further answers can bring this plan to a reading. A long chain is taken on trust, if it has met no dead end. */
function leadsOn(
  follows: Follows,
  said: Plan,
  trial: Trial,
  trials = { left: mostRounds, areSmooth: true },
): boolean {
  const [question] = questionsIn(trial);
  if (!trial.read || !question) return Boolean(trial.read);
  if (trials.left <= 0) return trials.areSmooth;
  const leads = question.answers.some(({ plan }) => {
    const next = merged(said, plan);
    trials.left--;
    return writePlan(next) !== writePlan(said) && leadsOn(follows, next, follows(next), trials);
  });
  trials.areSmooth &&= leads;
  return leads;
}

/** An answer is no use if it raises a further question that has none. */
export function withoutDeadEnds(follows: Follows, { said, open }: Settled): Settled["open"] {
  for (const [at, question] of open.entries()) {
    const tried = question.tried.filter(
      ({ plan, trial }) => !trial.read || leadsOn(follows, merged(said, plan), trial),
    );
    if (differing(tried).length > 0) return [{ ...question, tried }, ...open.slice(at + 1)];
  }
  return [];
}
