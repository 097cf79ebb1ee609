// A plan followed to its end.
import type { Engine } from "../../engine/engine.js";
import { InputError } from "../../engine/input-error.js";
import type { Table } from "../cells/table.js";
import type { Validated } from "../packed-rows.js";
import { apply, sidesOf } from "./apply/apply.js";
import { refuseErrorCells } from "./apply/people.js";
import { audit } from "./audit/audit.js";
import type { Whole } from "./audit/subject.js";
import type { Finding } from "./findings/finding.js";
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
