// cells → a profile of each column → a proposed plan → apply → the one validation → the audit.
// A question is put only if its answers lead to different instances.
import type { Engine } from "../../engine/engine.js";
import { InputError, limitError } from "../../engine/input-error.js";
import { mostTables, type Table } from "../cells/table.js";
import { hasNote, type Note, type Understanding } from "../understanding.js";
import { type Finding, warning } from "./audit/finding.js";
import { withLimits } from "./audit/limits.js";
import { subjectsOf } from "./audit/subject.js";
import { howOf, sampleOf } from "./describe.js";
import { merged, type Part, type Plan, saying } from "./plan/plan.js";
import { printPlan, readPlan, writePlan } from "./plan/text.js";
import {
  type DraftPart,
  fitsNames,
  type LayoutName,
  planOfDraft,
  readLayoutNames,
} from "./plan/version2.js";
import {
  differing,
  evidentAnswer,
  faultAmong,
  follow,
  questionsIn,
  type Trial,
  type Tried,
} from "./trial.js";

export interface Outcome extends Pick<Trial, "plan" | "profiles" | "findings"> {
  /** What the plan was proposed from. */
  said: Plan;
  read?: Omit<Understanding, "format"> | undefined;
  error?: InputError | undefined;
}

/** A trial in which all is answered that needs no asking. */
interface Settled {
  trial: Trial;
  said: Plan;
  open: (Finding & { tried: Tried[] })[];
}

type Follows = (said: Plan) => Trial;

const mostQuestionsTried = 8;
const mostRounds = 32;

/** With `byCustom`, the usual answer is taken wherever there is one. */
function settle(follows: Follows, said: Plan, byCustom: boolean, round = 0): Settled {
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

/** Whether further answers can bring this plan to a reading. A long chain is taken on trust. */
function leadsOn(
  follows: Follows,
  said: Plan,
  trial: Trial,
  trials = { left: mostRounds },
): boolean {
  const [question] = questionsIn(trial);
  if (!trial.read || !question || trials.left <= 0) return Boolean(trial.read);
  return question.answers.some(({ plan }) => {
    const next = merged(said, plan);
    trials.left--;
    return writePlan(next) !== writePlan(said) && leadsOn(follows, next, follows(next), trials);
  });
}

/** An answer is no use if it raises a further question that has none. */
function withoutDeadEnds(follows: Follows, { said, open }: Settled): Settled["open"] {
  for (const [at, question] of open.entries()) {
    const tried = question.tried.filter(
      ({ plan, trial }) => !trial.read || leadsOn(follows, merged(said, plan), trial),
    );
    if (differing(tried).length > 0) return [{ ...question, tried }, ...open.slice(at + 1)];
  }
  return [];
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

/** An answer is added to `said`, so what needed no asking is looked at afresh with it. */
function outcomeOf(follows: Follows, settled: Settled, said: Plan): Outcome {
  const [{ trial }, open] = [settled, withoutDeadEnds(follows, settled)];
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

/** An answer is given without the name, so it must say what the name made of each table. */
function afterName(follows: Follows, { trial, said: given }: Settled): Outcome {
  const made = trial.plan.parts.map(({ kind, from, scale, ...area }) =>
    saying(area, { kind, from, scale: typeof scale === "string" ? scale : undefined }),
  );
  const said = merged(...made, given);
  return outcomeOf(follows, settle(follows, said, false), said);
}

/** A layout's number counted the readings of a file. Where it raises one question, it counts the answers. */
function byNumber(follows: Follows, layout: string, way: number): { said: Plan; notes: Note[] } {
  const { said, open, trial } = settle(follows, { parts: [] }, false);
  const [question, another] = open;
  const takenAs = (meaning: string): Note[] => {
    const text = `The layout “${layout}” was taken to ${meaning}. Check that, and give a plan in its place.`;
    return [{ code: "guess", text, isWarning: true }];
  };
  if (!question && way === 1) return { said, notes: [] };
  // Version 2 first offered a sheet of several tables as one.
  if (!question && way === 2 && trial.plan.parts.some(({ rows }) => rows))
    return { said, notes: takenAs("mean tables that stand under each other") };
  const taken = question && !another ? differing(question.tried)[way - 1] : undefined;
  if (!question || !taken) {
    throw new InputError(
      `The layout “${layout}” was a place in a list of readings that is no longer made. Leave it out, and answer what is asked.`,
    );
  }
  const notes = takenAs(`answer “${question.text}” with “${taken.label}”`);
  return { said: merged(said, taken.plan), notes };
}

/** A layout of version 2. */
function readByName(follows: (said: Plan, names: LayoutName[]) => Trial, layout: string): Outcome {
  const { names, way } = readLayoutNames(layout);
  const named: Follows = (said) => follows(said, names);
  const { said, notes } = way ? byNumber(named, layout, way) : { said: { parts: [] }, notes: [] };
  const settled = settle(named, said, true);
  if (settled.open.length > 0) return afterName((plan) => follows(plan, []), settled);
  const { read, ...outcome } = outcomeOf(named, settled, settled.said);
  if (!read) return outcome;
  if (!fitsNames(outcome.plan, names))
    return { ...outcome, error: new InputError(`This does not fit the layout “${layout}”.`) };
  // Without the name, a table that it left out might be read.
  const parts = outcome.plan.parts.map((part): Part => ({ ...part, kind: part.kind ?? "unused" }));
  const plan = printPlan({ ...outcome.plan, parts });
  return { ...outcome, read: { ...read, notes: [...notes, ...read.notes], layout: plan } };
}

export function readTables(
  engine: Engine,
  tables: readonly Table[],
  layout: string | readonly DraftPart[] = "",
): Outcome {
  if (tables.length > mostTables) throw limitError(`${mostTables} sheets or variables.`);
  const follows = (said: Plan, names: LayoutName[] = []): Trial =>
    follow(engine, tables, said, names);
  const isDraft = typeof layout !== "string";
  if (!isDraft && layout.trim() && !layout.includes("=")) return readByName(follows, layout);
  const said = isDraft ? planOfDraft(tables, layout) : readPlan(layout);
  return outcomeOf(follows, settle(follows, said, isDraft), said);
}
