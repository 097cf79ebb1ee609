// What the reader is given: a reading, a question or a refusal.
import { InputError } from "../../engine/input-error.js";
import { hasNote, type Understanding } from "../understanding.js";
import {
  differing,
  type Follows,
  type Settled,
  type Tried,
  withoutDeadEnds,
} from "./answers/settle.js";
import { withLimits } from "./audit/limits.js";
import { type Subject, subjectsOf } from "./audit/subject.js";
import { howOf, sampleOf } from "./describe.js";
import type { Finding } from "./findings/finding.js";
import { hasLists, merged, type Plan } from "./plan/plan.js";
import { printPlan, writePlan } from "./plan/text.js";
import { namedIn } from "./profile/planned.js";
import { questionsIn, type Trial } from "./trial.js";
import { isInteger } from "./values/names.js";
import { shareOf } from "./values/sets.js";

export interface Outcome extends Pick<Trial, "plan" | "profiles" | "findings"> {
  /** What the plan was proposed from. */
  said: Plan;
  read?: Omit<Understanding, "format"> | undefined;
  error?: InputError | undefined;
}

/** Where hardly any name is known, the answer is at fault and not a cell. */
function hasSlip({ error, whole }: Trial): boolean {
  const knowsMost = (subject: Subject): boolean => {
    const chosen = [...namedIn(subject)];
    return (
      chosen.length === 0 || chosen.every(isInteger) || shareOf(chosen, subject.isTheirs) >= 0.3
    );
  };
  return (
    error?.code === "unknown-name" &&
    whole !== undefined &&
    subjectsOf(whole)
      .filter(({ part }) => hasLists(part))
      .every(knowsMost)
  );
}

/** A slip in a name may be all that speaks against an answer. */
function faultAmong(answers: readonly Tried[]): InputError | undefined {
  return answers.find(({ trial }, at) => (at === 0 ? trial.error : hasSlip(trial)))?.trial.error;
}

function askingError({ text, tried }: Settled["open"][number], said: Plan): InputError {
  const choices = differing(tried).map(({ label, plan, trial: { read } }) => ({
    layout: writePlan(merged(said, plan)),
    how: label,
    sample: read ? sampleOf(read.instance) : [],
  }));
  const fault = faultAmong(tried);
  const cause = fault
    ? `${fault.reason} Mend that, or answer by a layout: ${text}`
    : `${text} Answer by a layout.`;
  return new InputError(cause, fault?.place, choices);
}

function readingOf({ read, whole, findings, plan }: Trial): Outcome["read"] {
  if (!read?.details || !whole) return undefined;
  const labels = read.instance.sides.map(({ label }) => label);
  const notes = findings.map(({ kind, code, text }) => ({
    code,
    text,
    isWarning: kind === "warning",
  }));
  return {
    ...read,
    how: howOf(whole, hasNote(read, "sides-swapped") ? labels.reverse() : labels),
    notes: [...notes, ...read.notes],
    details: [read.details[0], withLimits(read.details[1], subjectsOf(whole))],
    layout: printPlan(plan),
  };
}

/**
 * An answer is added to `said`, so what needed no asking is looked at afresh with it. Where that
 * cannot be read, the answer takes along what it was tried with.
 */
function standingAlone(follows: Follows, settled: Settled, said: Plan, answer: Tried): Tried {
  if (settled.said === said || !answer.trial.read) return answer;
  return follows(merged(said, answer.plan)).read
    ? answer
    : { ...answer, plan: merged(settled.said, answer.plan) };
}

export function outcomeOf(follows: Follows, settled: Settled, said: Plan): Outcome {
  const { trial } = settled;
  const open = withoutDeadEnds(follows, settled).map((question) => ({
    ...question,
    tried: question.tried.map((answer) => standingAlone(follows, settled, said, answer)),
  }));
  const { plan, profiles, findings } = trial;
  const asked = open.map(({ tried, ...question }) => ({
    ...question,
    fault: faultAmong(tried)?.message,
    answers: differing(tried).map(({ trial: _, ...answer }) => answer),
  }));
  const outcome = {
    plan,
    profiles,
    said,
    findings: [...asked, ...findings.filter(({ kind }) => kind !== "question")],
  };
  const [[question], [unanswerable]] = [open, questionsIn(trial)];
  const faultIn = ({ answers: [usual], text }: Finding): InputError =>
    (usual && follows(merged(settled.said, usual.plan)).error) ?? new InputError(text);
  const error = question
    ? askingError(question, said)
    : (trial.error ?? (unanswerable && faultIn(unanswerable)));
  return error ? { ...outcome, error } : { ...outcome, read: readingOf(trial) };
}
