// Where a plan is refused, or makes nothing of a table, one of its decisions may be at fault and not a cell.

import type { Validated } from "../../packed-rows.js";
import { hasNote } from "../../understanding.js";
import { type Subject, subjectsOf } from "../audit/subject.js";
import { type Answer, answer, type Finding, question, warning } from "../findings/finding.js";
import { columnNames, layoutLabels, tableName } from "../findings/mentions.js";
import {
  type Area,
  columnsWith,
  hasLists,
  holdsBothSides,
  isSameArea,
  merged,
  type Part,
  type Plan,
} from "../plan/plan.js";
import { namedIn, openColumns, type Planned } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";
import { questionsIn, type Trial } from "../trial.js";
import { differing, type Follows, type Settled, settle } from "./settle.js";

const [mostTables, mostCells, mostKeys] = [4, 20_000, 3];

/** A decision about a table, as a question with its other answers. It is closed if it was said. */
type Decision = (table: Planned, said: Plan) => Finding | undefined;

const partFor = (area: Area, { parts }: Plan): Part | undefined =>
  parts.find((each) => isSameArea(each, area));

const cutting: Decision = ({ part, profile }, said) => {
  if (!(part.rows ?? part.columns) || said.parts.some(({ table }) => table === part.table)) return;
  const sheet = { table: part.table };
  const text = `Is all of ${tableName(profile, sheet)} one table?`;
  return question("guess", text, { area: part }, [answer("It is one table", sheet, {})]);
};

const layout: Decision = ({ part, profile }, said) => {
  if (partFor(part, said)?.kind) return;
  const answers = (["rows", "columns", "pairs", "grid"] as const)
    .filter((kind) => kind !== part.kind && (kind !== "grid" || profile.series().length === 0))
    .map((kind) => answer(layoutLabels[kind], part, { kind }));
  return question("guess", `How is ${tableName(profile, part)} laid out?`, { area: part }, answers);
};

const naming: Decision = ({ part, profile }, said) => {
  if (Object.values(partFor(part, said)?.roles ?? {}).includes("name")) return;
  const answers = profile.keyColumns
    .slice(0, mostKeys)
    .filter(({ at }) => part.roles[at] !== "name")
    .map(({ at }) => answer(columnNames(profile, part, [at]), part, { roles: { [at]: "name" } }));
  const text = `What names the people in ${tableName(profile, part)}?`;
  return question("guess", text, { area: part }, answers);
};

const heading: Decision = ({ part, profile }, said) => {
  if (partFor(part, said)?.header !== undefined || part.kind === "columns") return;
  const answers = [profile.header - 1, profile.header + 1].flatMap((header) => {
    const row = profile.table.rows[header];
    return row ? answer(`In row ${row.number}`, part, { header }) : [];
  });
  const text = `Where do the people in ${tableName(profile, part)} start?`;
  return question("guess", text, { area: part }, answers);
};

/** One side has no lists, while a table is left out, or holds mere names though it is full of numbers. */
function isIdle(table: Planned, read: Validated): boolean {
  const isFull = openColumns(table).filter(({ type }) => type === "number").length > 1;
  const isRoster = columnsWith(table.part, "choice", "capacity").length === 0;
  return hasNote(read, "no-preferences") && (!table.part.kind || (isRoster && isFull));
}

/** One unknown name, or a few among many, are slips. More show a table that was misread. */
function namesStrangers(subject: Subject): boolean {
  const { part, others, isTheirs } = subject;
  const chosen = [...namedIn(subject)].filter((key) => !/[=\p{Cc}]/u.test(key));
  const strangers = chosen.filter((key) =>
    part.from === undefined
      ? !isTheirs(others.people.meantBy(key))
      : !(Number(key) - part.from < others.people.size),
  );
  return strangers.length > Math.max(1, chosen.length / 4);
}

function decisionsInDoubt({ trial, open }: Settled, said: Plan): Finding[] {
  const { read, whole, plan, profiles } = trial;
  const tables = plan.parts.map((part, at) => ({ part, profile: profiles[at] as Profile }));
  const hasWayOut = open.some(({ tried }) => tried.some((each) => isBorneOut(each.trial)));
  if (read)
    return tables.flatMap((each) => (!hasWayOut && isIdle(each, read) && layout(each, said)) || []);
  const isMisread = !hasWayOut && whole && subjectsOf(whole).some(namesStrangers);
  return [
    ...questionsIn(trial).filter(({ code }) => code === "header"),
    ...(isMisread ? [cutting, layout, naming, heading] : [cutting]).flatMap((decision) =>
      tables.flatMap((each) => decision(each, said) ?? []),
    ),
  ];
}

/** Two sides that each wrote their own lists, and name just each other, are no accident. */
function isBorneOut({ read, plan }: Trial): boolean {
  const listers = plan.parts.filter(hasLists);
  return (
    read !== undefined &&
    (listers.length > 1 || listers.some(holdsBothSides)) &&
    !(["not-returned", "no-preferences", "both-open"] as const).some((code) => hasNote(read, code))
  );
}

/** A slip is lost with its row or its column, and numbers that fit as a grid may well fit as lists. */
function mayHideSlip({ code }: Finding, { plan }: Answer, refused: Plan): boolean {
  return plan.parts.some(
    (part) =>
      Object.keys(part.roles).length > 0 ||
      (part.header !== undefined && code !== "header") ||
      [part, partFor(part, refused)].some((each) => each?.kind === "grid"),
  );
}

/** Most revisions are refused, and are not worth the trial of each of their questions. */
function tryingOut(follows: Follows, said: Plan): Trial {
  const trial = follows(said);
  return trial.read ? settle(follows, said, false).trial : trial;
}

/** Tries each decision another way. What the cells then bear out is taken with a warning, or else offered. */
export function revised(follows: Follows, said: Plan, settled: Settled): Settled {
  const { trial } = settled;
  const cells = trial.profiles.reduce((sum, { size, width }) => sum + size * width, 0);
  if (trial.profiles.length > mostTables || cells > mostCells) return settled;
  for (const decision of decisionsInDoubt(settled, said)) {
    const tried = decision.answers
      .map((each) => ({ ...each, trial: tryingOut(follows, merged(said, each.plan)) }))
      .filter((each) => isBorneOut(each.trial));
    const [only, another] = differing(tried);
    if (!only || !decision.at) continue;
    const isSure =
      !another && !mayHideSlip(decision, only, trial.plan) && questionsIn(only.trial).length === 0;
    if (!isSure) {
      // A refused plan is not offered. It stands first so that its fault is told.
      const { area } = decision.at;
      const usual = partFor(area, trial.plan)?.kind
        ? answer("It only names people", area, { kind: "rows" })
        : answer("Leave it out", area, { kind: "unused" });
      return { trial, said, open: [{ ...decision, tried: [{ ...usual, trial }, ...tried] }] };
    }
    const text = `${decision.text} The answer was taken to be “${only.label}”, since only then do the two sides’ lists fit each other.`;
    only.trial.findings.unshift(warning("guess", text, decision.at));
    return { trial: only.trial, said: merged(said, only.plan), open: [] };
  }
  return settled;
}
