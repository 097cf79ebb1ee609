// A plan followed to its end, and what the trials of a question's answers show.
import type { Engine } from "../../engine/engine.js";
import { InputError } from "../../engine/input-error.js";
import type { Table } from "../cells/table.js";
import type { Validated } from "../packed-rows.js";
import { hasNote } from "../understanding.js";
import { apply, sidesOf } from "./apply/apply.js";
import { refuseErrorCells } from "./apply/people.js";
import { audit } from "./audit/audit.js";
import type { Answer, Finding } from "./audit/finding.js";
import type { Whole } from "./audit/subject.js";
import { isSameInstance, unreturned } from "./compare.js";
import { hasLists, type Plan, rolesFor } from "./plan/plan.js";
import type { LayoutName } from "./plan/version2.js";
import { type Proposal, propose } from "./propose/propose.js";
import { range } from "./values/sets.js";

/** A plan, followed to the end whatever is still in doubt. */
export interface Trial extends Proposal {
  whole?: Whole;
  read?: Validated;
  error?: InputError;
  findings: Finding[];
}

export type Tried = Answer & { trial: Trial };

const noPlan =
  "No choices were found here. Give each person a row: a name, then their choices, best first. The template under Your data shows how.";

export function follow(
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

export function questionsIn({ findings }: Pick<Trial, "findings">): Finding[] {
  return findings.filter(({ kind }) => kind === "question");
}

/** The answers that can be read, one for each instance. */
export function differing(answers: readonly Tried[]): Tried[] {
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
export function evidentAnswer(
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

/** A slip in a name may be all that speaks against an answer. */
export function faultAmong(answers: readonly Tried[]): InputError | undefined {
  return answers.find(({ trial }, at) =>
    at === 0 ? trial.error : trial.error?.code === "unknown-name",
  )?.trial.error;
}
