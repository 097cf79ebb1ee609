// cells → a profile of each column → a proposed plan → apply → the one validation → the audit.
// A question is put only if its answers lead to different instances.
import type { Engine } from "../../engine/engine.js";
import { InputError, type LayoutChoice, limitError } from "../../engine/input-error.js";
import { mostTables, type Table } from "../cells/table.js";
import type { Validated } from "../packed-rows.js";
import { hasNote, type Note, type Understanding } from "../understanding.js";
import { apply, sidesOf } from "./apply/apply.js";
import { refuseErrorCells } from "./apply/people.js";
import { audit } from "./audit/audit.js";
import type { Answer, Finding } from "./audit/finding.js";
import type { Whole } from "./audit/subject.js";
import { isSameInstance, unreturned } from "./compare.js";
import { howOf, sampleOf } from "./describe.js";
import { hasLists, merged, type Plan, rolesFor } from "./plan/plan.js";
import { printPlan, readPlan, writePlan } from "./plan/text.js";
import {
  type DraftPart,
  type LayoutName,
  layoutNameOf,
  planOfDraft,
  readLayoutNames,
} from "./plan/version2.js";
import { type Proposal, propose } from "./propose/propose.js";
import { range } from "./values/sets.js";

/** A plan, followed to the end whatever is still in doubt. */
interface Trial extends Proposal {
  whole?: Whole;
  read?: Validated;
  error?: InputError;
  findings: Finding[];
}

type Tried = Answer & { trial: Trial };

export interface Outcome extends Pick<Trial, "plan" | "profiles" | "findings"> {
  /** What the plan was proposed from. */
  said: Plan;
  read?: Omit<Understanding, "format">;
  error?: InputError;
}

const noPlan =
  "No choices were found here. Give each person a row: a name, then their choices, best first. The template under Your data shows how.";
const mostQuestionsTried = 8;

function follow(
  engine: Engine,
  tables: readonly Table[],
  said: Plan,
  names: readonly LayoutName[],
): Trial {
  const proposal = propose(tables, said, names);
  const { plan, profiles, doubts } = proposal;
  const trial: Trial = { ...proposal, findings: doubts };
  try {
    if (!plan.parts.some(hasLists)) {
      for (const { table, width } of profiles)
        refuseErrorCells(table, { table: 0, roles: rolesFor(range(0, width), "choice") });
      throw new InputError(noPlan);
    }
    trial.whole = { plan, profiles, sides: sidesOf(plan, profiles) };
    trial.read = apply(engine, plan, profiles, trial.whole.sides);
  } catch (error) {
    // No other plan would make the input smaller.
    if (!(error instanceof InputError) || (error.code === "limit" && !plan.unlistedLast))
      throw error;
    trial.error = error;
  }
  if (trial.whole) trial.findings = [...doubts, ...audit(trial.whole, trial.read)];
  return trial;
}

function questionsIn({ findings }: Pick<Trial, "findings">): Finding[] {
  return findings.filter(({ kind }) => kind === "question");
}

/** The answers that can be read, one for each instance. */
function differing(answers: readonly Tried[]): Tried[] {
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
  { hasCustom, code }: Finding,
  answers: readonly Tried[],
  isNamed: boolean,
): Tried | undefined {
  const [usual] = answers;
  const left = hasCustom ? withoutOneSided(differing(answers)) : differing(answers);
  if (isNamed && usual?.trial.read && (hasCustom || answers.length === 1))
    return code === "maybe-places" || left.includes(usual) ? usual : left[0];
  if (left.length !== 1 || answers.length === 1) return undefined;
  const isClear = code === "numbers" && left.every(({ trial }) => questionsIn(trial).length === 0);
  return answers.every(({ trial }) => trial.read) || (hasCustom && (usual?.trial.read || isClear))
    ? left[0]
    : undefined;
}

function notesOf({ read, findings }: Trial): Note[] {
  const own = findings.map(({ kind, code, text }) => ({
    code,
    text,
    isWarning: kind === "warning",
  }));
  return [...own, ...(read?.notes ?? [])];
}

/** A slip in a name may be all that speaks against an answer. */
function faultAmong(answers: readonly Tried[]): InputError | undefined {
  return answers.find(({ trial }, at) =>
    at === 0 ? trial.error : trial.error?.code === "unknown-name",
  )?.trial.error;
}

function askingError({ text }: Finding, answers: readonly Tried[], said: Plan): InputError {
  const choices = differing(answers).map(
    ({ label, plan, trial }): LayoutChoice => ({
      layout: writePlan(merged(said, plan)),
      how: label,
      sample: trial.read ? sampleOf(trial.read.instance) : [],
    }),
  );
  const fault = faultAmong(answers);
  return fault
    ? new InputError(
        `${fault.reason} Mend that, or answer by a layout: ${text}`,
        fault.place,
        choices,
      )
    : new InputError(`${text} Answer by a layout.`, {}, choices);
}

/** `way` is the number of a layout of version 2, which counted the answers to its one question. */
function settle(
  engine: Engine,
  tables: readonly Table[],
  said: Plan,
  names: readonly LayoutName[],
  way?: number,
): Outcome {
  const fits = ({ plan }: Trial): boolean =>
    names.every((name) =>
      plan.parts.some((part) => hasLists(part) && layoutNameOf(part) === name),
    ) || names.length === 0;
  let settled = said;
  for (let round = 0; ; round++) {
    const trial = follow(engine, tables, settled, names);
    const open: [Finding, Tried[]][] = [];
    let taken: Tried | undefined;
    for (const question of questionsIn(trial).slice(0, mostQuestionsTried)) {
      const all = question.answers.map((answer) => ({
        ...answer,
        trial: follow(engine, tables, merged(settled, answer.plan), names),
      }));
      const answers =
        question.code === "scale" && all.some((each) => fits(each.trial))
          ? all.filter((each) => fits(each.trial))
          : all;
      const isNamed = names.length > 0 && way === undefined;
      taken = evidentAnswer(
        {
          ...question,
          hasCustom:
            question.hasCustom || (isNamed && question.code === "scale" && names.includes("ranks")),
        },
        answers,
        isNamed,
      );
      if (taken && round < 4 * mostQuestionsTried) break;
      if (differing(answers).length > 0) open.push([question, answers]);
      taken = undefined;
    }
    const [[question, answers = []] = []] = open;
    if (!taken && way !== undefined && (way > 1 || question)) {
      taken = open.length === 1 ? differing(answers)[way - 1] : undefined;
      if (!taken)
        throw new InputError(
          `The layout “${names}:${way}” was a place in a list of readings that is no longer made. Leave it out, and answer what is asked.`,
        );
      way = undefined;
    }
    if (taken) {
      settled = merged(settled, taken.plan);
      continue;
    }

    const { plan, profiles, read, whole } = trial;
    const asked = open.map(([each, tried]) => ({
      ...each,
      fault: faultAmong(tried)?.message,
      answers: differing(tried).map(({ label, plan: answer }) => ({ label, plan: answer })),
    }));
    const outcome = {
      plan,
      profiles,
      said,
      findings: [...asked, ...trial.findings.filter(({ kind }) => kind !== "question")],
    };
    if (question)
      return {
        ...outcome,
        error: askingError(question, answers, names.length > 0 ? settled : said),
      };
    if (!read || !whole || questionsIn(trial).length > 0)
      return {
        ...outcome,
        error: trial.error ?? new InputError(questionsIn(trial)[0]?.text ?? noPlan),
      };
    const labels = read.instance.sides.map(({ label }) => label);
    const how = howOf(whole, hasNote(read, "sides-swapped") ? labels.reverse() : labels);
    return {
      ...outcome,
      read: { ...read, how, notes: notesOf(trial), layout: printPlan(plan) },
    };
  }
}

export function readTables(
  engine: Engine,
  tables: readonly Table[],
  layout: string | readonly DraftPart[] = "",
): Outcome {
  if (tables.length > mostTables) throw limitError(`${mostTables} sheets or variables.`);
  if (typeof layout !== "string")
    return settle(engine, tables, planOfDraft(tables, layout), ["rows"]);
  if (layout.includes("=") || !layout.trim()) return settle(engine, tables, readPlan(layout), []);
  const { names, way } = readLayoutNames(layout);
  const outcome = settle(engine, tables, { parts: [] }, names, way);
  const read = outcome.plan.parts
    .filter(hasLists)
    .flatMap((part) => [
      layoutNameOf(part),
      part.kind,
      part.kind === "rows" && part.from === undefined ? "positions" : "",
    ]);
  if (!outcome.read || names.every((name) => read.includes(name))) return outcome;
  const { read: _, ...rest } = outcome;
  return { ...rest, error: new InputError(`This does not fit the layout “${layout}”.`) };
}
