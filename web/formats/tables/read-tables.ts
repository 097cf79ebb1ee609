// cells → a profile of each column → a proposed plan → apply → the one validation → the audit.
import type { Engine } from "../../engine/engine.js";
import { limitError } from "../../engine/input-error.js";
import { mostTables, type Table } from "../cells/table.js";
import { readByName } from "./answers/by-name.js";
import { revised } from "./answers/revise.js";
import { settle } from "./answers/settle.js";
import { type Outcome, outcomeOf } from "./outcome.js";
import type { Plan } from "./plan/plan.js";
import { readPlan } from "./plan/text.js";
import { type DraftPart, type LayoutName, planOfDraft } from "./plan/version2.js";
import { withNameShapes } from "./profile/cell-types.js";
import { follow, type Trial } from "./trial.js";

export function readTables(
  engine: Engine,
  given: readonly Table[],
  layout: string | readonly DraftPart[] = "",
): Outcome {
  if (given.length > mostTables) throw limitError(`${mostTables} sheets or variables.`);
  const tables = withNameShapes(given);
  const follows = (said: Plan, names: LayoutName[] = []): Trial =>
    follow(engine, tables, said, names);
  const isDraft = typeof layout !== "string";
  if (!isDraft && layout.trim() && !layout.includes("=")) return readByName(follows, layout);
  const said = isDraft ? planOfDraft(tables, layout) : readPlan(layout);
  return outcomeOf(follows, revised(follows, said, settle(follows, said, isDraft)), said);
}
