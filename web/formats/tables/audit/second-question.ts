// A table may answer several questions of a form, of which a plan takes one.

import { type Answer, answer, doubt, type Finding, question } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import { columnsWith, hasLists, holdsBothSides, isRated, rolesFor } from "../plan/plan.js";
import { type Column, holdsLists, holdsNames, rowsIn } from "../profile/columns.js";
import { gridsOf, ranksPeople, varies } from "../profile/grids.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import { groupBy } from "../values/sets.js";
import { labelIn, namesASide, numbered, says, saysChoice } from "../values/words.js";
import type { Subject } from "./subject.js";

/** With `around`, it is a grid. */
interface Question {
  columns: Column[];
  around?: string[];
}

const indicesOf = (columns: readonly Column[]): number[] => columns.map(({ at }) => at);

function otherSeries(subject: Subject): Column[] | undefined {
  const { part, profile, own, isTheirs } = subject;
  const isLikeChosen = (column: Column): boolean =>
    column.type === "number"
      ? saysChoice(column.heading) && columnsOf(subject, "choice")[0]?.type === "number"
      : !says(column.heading, "remark", "never") &&
        (profile.isShared(column) || holdsNames(column, isTheirs));
  // "Project 1, Project 2" is as likely the wishes as one "Preferred language" is.
  const chosen = columnsOf(subject, "choice");
  const isLone =
    !isRated(part) &&
    !part.inCell &&
    !chosen.some((each) => profile.isShared(each, chosen)) &&
    (chosen.length === 1 || !chosen.some(({ heading }) => numbered(heading)));
  const listsOwn = (column: Column): boolean =>
    !holdsBothSides(part) &&
    column.type === "text" &&
    holdsNames(column, (key) => own.people.has(key));
  return profile
    .series()
    .find(
      (group) =>
        group.every(({ at }) => !part.roles[at]) &&
        (group.some(isLikeChosen) || (isLone && namesASide(labelIn(group[0]?.heading ?? "")))) &&
        !group.some(listsOwn),
    );
}

/** Where nothing shows that the grid in use holds wishes, any other question may. */
function isUnprovenGrid(subject: Subject): boolean {
  const grid = {
    columns: columnsOf(subject, "choice"),
    isKnown: subject.others.parties.length > 1,
  };
  return subject.part.kind === "grid" && !ranksPeople(grid);
}

function otherQuestions(subject: Subject): Question[] {
  const { part, profile, profiles, isTheirs } = subject;
  const isUnproven = isUnprovenGrid(subject);
  const series = otherSeries(subject);
  if (series && series[0]?.type !== "number") return [{ columns: series }];
  const sheet = {
    part,
    profile,
    knows: isTheirs,
    others: profiles.filter((each) => each !== profile),
  };
  const grid = gridsOf(sheet).find(
    (each) =>
      each.columns.length > 1 && varies(each) && (ranksPeople(each) || (isUnproven && each.around)),
  );
  const lists = isUnproven
    ? openColumns(subject).filter((each) => each.type === "text" && holdsLists(each))
    : [];
  return [
    ...(grid
      ? [{ columns: grid.columns, around: grid.around ?? [] }]
      : series
        ? [{ columns: series }]
        : []),
    // Lists that draw on the same names are the tiers of one question.
    ...groupBy(lists, (each) => profile.isShared(each, lists) || each).map((columns) => ({
      columns,
    })),
  ];
}

/** Two series that nobody answered both of are branches of one question. */
function answerOfBoth(subject: Subject, { columns }: Question): Answer {
  const chosen = columnsOf(subject, "choice");
  const [theirs, ours] = [rowsIn(columns), rowsIn(chosen)];
  const isBranch = ours.every(({ length }, row) => length === 0 || theirs[row]?.length === 0);
  const roles = rolesFor([...columnsWith(subject.part, "choice"), ...indicesOf(columns)], "choice");
  return {
    ...answer("Both, one after the other", subject.part, { roles }),
    presumption: isBranch
      ? "Nobody answered both of this table’s questions, so they were read as one."
      : undefined,
  };
}

export function secondQuestion(subject: Subject): Finding | undefined {
  const { part, profile } = subject;
  const rivals = hasLists(part) ? otherQuestions(subject) : [];
  const [first] = rivals;
  if (!first) return undefined;

  const current = columnsWith(part, "choice");
  const all = rivals.flatMap(({ columns }) => indicesOf(columns));
  const taking = ({ columns, around }: Question): Answer =>
    answer(columnNames(profile, part, indicesOf(columns), 2), part, {
      ...(around
        ? { kind: "grid", around }
        : { kind: part.kind === "columns" ? "columns" : "rows" }),
      roles: {
        ...rolesFor([...current, ...all], "ignore"),
        ...rolesFor(indicesOf(columns), "choice"),
      },
    });
  const answers = [
    answer(columnNames(profile, part, current, 2), part, { roles: rolesFor(all, "ignore") }),
    ...rivals.map(taking),
    ...(first.around || isRated(part) ? [] : [answerOfBoth(subject, first)]),
  ];
  const text = `This table answers ${rivals.length > 1 ? "several" : "two"} questions. Which holds the wishes to go by?`;
  const cells = { area: part, columns: [...current.slice(0, 2), ...all] };
  return (isUnprovenGrid(subject) ? doubt : question)("second-question", text, cells, answers);
}
