// Accounts for each column that a plan leaves open: it is asked about, warned of, or noted.
import { cellsOf } from "../../cells/table.js";
import { countedRows } from "../apply/people.js";
import { columnsWith, hasLists, isRated, type Part, type Role, rolesFor } from "../plan/plan.js";
import { type Column, holdsIntegers, isWordy, typeOf } from "../profile/profile.js";
import { columnsOf, openColumns, rowsIn } from "../propose/draft.js";
import { gridsOf, isOrdinal, runsAsRanks } from "../propose/grid.js";
import { isAnothersLimit } from "../propose/places.js";
import { holdsBothSides } from "../propose/sides.js";
import { keyOf, possibleNames } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { areDistinct, most, range, shareOf } from "../values/sets.js";
import { isHeadingWord, says, saysChoice } from "../values/words.js";
import {
  answer,
  askIfRated,
  columnNames,
  doubt,
  type Finding,
  namesAnswers,
  note,
  question,
  warning,
} from "./finding.js";
import { type Subject, statesLists, statesPlaces } from "./subject.js";

const indices = (columns: readonly Column[]): number[] => columns.map(({ at }) => at);

/** The open columns with all their cells, since a sample may miss the few that are filled. */
function wholeColumns(subject: Subject): Column[] {
  const open = openColumns(subject).map((column) => ({ ...column, filled: [] as string[] }));
  for (const row of open.length > 0 ? countedRows(subject.profile.table, subject.part) : []) {
    const cells = cellsOf(row, (open.at(-1)?.at ?? 0) + 1);
    for (const { at, filled } of open)
      if (typeOf(cells[at] ?? "") !== "empty") filled.push(cells[at] ?? "");
  }
  return open.flatMap((column) =>
    column.filled[0]
      ? { ...column, type: column.type === "empty" ? typeOf(column.filled[0]) : column.type }
      : [],
  );
}

/** Another series of choices, or another grid that ranks people. */
function secondQuestion(subject: Subject, open: readonly Column[]): Finding | undefined {
  const { part, profile, profiles, isTheirs } = subject;
  const chosen = columnsOf(subject, "choice");
  const isLikeChosen = (column: Column): boolean =>
    column.type === "number"
      ? saysChoice(column.heading) && chosen[0]?.type === "number"
      : !says(column.heading, "remark", "never") &&
        most(column.filled, (cell) => profile.recurs(cell, column) || isTheirs(keyOf(cell)));
  const listsOwn = (group: Column[]): boolean =>
    !holdsBothSides(subject) &&
    group.some(({ filled }) =>
      most(filled, (cell) => typeOf(cell) === "text" && subject.own.people.has(cell)),
    );
  const series = profile
    .series()
    .find(
      (group) =>
        group.every(({ at }) => !part.roles[at]) && group.some(isLikeChosen) && !listsOwn(group),
    );
  const grid = gridsOf({
    ...subject,
    knows: isTheirs,
    others: profiles.filter((each) => each !== profile),
  }).find(
    ({ columns, isKnown }) =>
      columns.length > 1 &&
      columns.some(({ variety, filled }) => variety * filled.length > 1) &&
      (isKnown || isOrdinal(columns) || (columns.length > 2 && runsAsRanks(columns))),
  );
  const isSeries = series && (!grid || series[0]?.type !== "number");
  const columns = indices((isSeries ? series : grid?.columns) ?? []);
  if (!hasLists(part) || !open.some(({ at }) => columns.includes(at))) return undefined;

  const current = columnsWith(part, "choice");
  const [these, those] = [current, columns].map((each) =>
    columnNames(profile, part, each.length > 3 ? [...each.slice(0, 2), ...each.slice(-1)] : each),
  );
  const kind: Partial<Part> = isSeries
    ? { kind: part.kind === "columns" ? "columns" : "rows" }
    : { kind: "grid", around: grid?.around ?? [] };
  return question(
    "second-question",
    "This table answers two questions. Which holds the wishes to go by?",
    { area: part, columns: [...current.slice(0, 2), ...columns] },
    [
      answer(`${these}`, part, { roles: rolesFor(columns, "ignore") }),
      answer(`${those}`, part, {
        ...kind,
        roles: { ...rolesFor(current, "ignore"), ...rolesFor(columns, "choice") },
      }),
      ...(isSeries && !isRated(part)
        ? [
            answer("Both, one after the other", part, {
              roles: rolesFor([...current, ...columns], "choice"),
            }),
          ]
        : []),
    ],
  );
}

function namesOthers(subject: Subject, column: Column): boolean {
  const { heading, filled, type, at } = column;
  const chosen = columnsOf(subject, "choice");
  const share = shareOf(filled, (cell) => possibleNames(cell).some(subject.isTheirs));
  if (type === "number") {
    const isFurther =
      !isRated(subject.part) &&
      at > (chosen[0]?.at ?? Infinity) &&
      rowsIn([...chosen, column]).every(areDistinct);
    return (
      share === 1 && isFurther && (!isHeadingWord(heading) || says(heading, "choice", "never"))
    );
  }
  // A lone word right after choices with no headings is as likely a slip as a remark.
  const isStray =
    !heading &&
    type === "text" &&
    chosen.at(-1)?.at === at - 1 &&
    !isRated(subject.part) &&
    !most(filled, isWordy);
  return isStray || (says(heading, "remark") ? share === 1 : share >= 0.3);
}

function auditNames(subject: Subject, columns: readonly Column[]): Finding[] {
  const { part, profile } = subject;
  const given = columns.filter(({ heading }) => says(heading, "placed") || isRated(part));
  const asked = indices(columns.filter((column) => !given.includes(column)));
  const warnings = given.map(({ at }) => {
    const text = `The names in ${columnNames(profile, part, [at])} may be places that are given already. They are not applied.`;
    return warning("already-placed", text, { area: part, columns: [at] });
  });
  const text = `What are the names in ${columnNames(profile, part, asked)}?`;
  return asked.length > 0
    ? [
        question(
          "unused-names",
          text,
          { area: part, columns: asked },
          namesAnswers(profile, part, asked),
        ),
        ...warnings,
      ]
    : warnings;
}

function auditNumbers(
  subject: Subject,
  column: Column,
  open: readonly Column[],
): Finding | undefined {
  const { part, profile, own, others } = subject;
  const { at, heading, filled } = column;
  const [name, cells] = [columnNames(profile, part, [at]), { area: part, columns: [at] }];
  const as = (label: string, role: Role) => answer(label, part, { roles: { [at]: role } });
  const isAmount = says(heading, "capacity", "amount");
  if (says(heading, "minimum"))
    return warning(
      "limit-not-applied",
      `The minimum in ${name} is not applied. SMTI Lab cannot keep to minimums.`,
      cells,
    );
  if (isAmount && (isAnothersLimit(column, open) || statesPlaces(own) || statesPlaces(others))) {
    return warning(
      "limit-not-applied",
      `The limit in ${name} is not applied. Only one number of places counts, for one side.`,
      cells,
    );
  }
  const [leaveOut, places] = [
    as("Nothing that counts", "detail"),
    as("How many each may take", "capacity"),
  ];
  const priorities = [
    as("The highest goes first", "high-first"),
    as("The lowest goes first", "low-first"),
  ];
  const isUnexplained = !isHeadingWord(heading);
  const isBesideGrid =
    part.kind === "grid" &&
    !part.around &&
    isUnexplained &&
    (part.roles[at - 1] === "choice" || part.roles[at + 1] === "choice");
  const isListed = others.parties.some(
    ({ standing, size }) => standing !== "whole" && size === columnsWith(part, "choice").length,
  );
  if (
    isBesideGrid &&
    !isListed &&
    (heading || runsAsRanks([...columnsOf(subject, "choice"), column]))
  )
    return askIfRated(subject, at);

  const isId =
    says(heading, "id") ||
    (column.variety === 1 &&
      holdsIntegers(column) &&
      ((filled.length > 3 && isCounting(filled)) || filled.every((cell) => cell.length > 4)));
  const couldBePlaces =
    holdsIntegers(column) &&
    filled.some((cell) => Number(cell) > 1) &&
    !statesPlaces(own) &&
    !statesPlaces(others);
  const isSmaller = holdsBothSides(subject)
    ? filled.length < profile.size
    : own.members.length <= others.members.length || part.side === 1;
  const isSmall = most(
    filled,
    (cell) => Number(cell) <= Math.max(others.members.length, own.members.length),
  );
  const text = `What are the numbers in ${name}?`;
  if (couldBePlaces && (isAmount || (!says(heading, "aside") && !isId && isSmaller && isSmall))) {
    const first = heading && !isAmount ? [leaveOut, places] : [places, leaveOut];
    return {
      ...question("maybe-places", text, cells, [...first, ...priorities]),
      hasCustom: !isAmount,
    };
  }
  if (isId || new Set(filled).size < 2) return undefined;
  if (!heading && !statesLists(others) && !isRated(part))
    return doubt("number-each", text, cells, [leaveOut, ...priorities]);
  const warned = `The numbers in ${name} are not used. They may say who goes first.`;
  return warning("number-each", warned, cells, [...priorities, ...(couldBePlaces ? [places] : [])]);
}

export function auditColumns(subject: Subject): Finding[] {
  const { part, profile } = subject;
  const all = wholeColumns(subject);
  const second = secondQuestion(subject, all);
  const open = all.filter(({ at }) => !second?.at?.columns?.includes(at));
  const names = open.filter((column) => namesOthers(subject, column));
  const numbers = open.filter((column) => column.type === "number" && !names.includes(column));
  const findings = [
    second ?? [],
    auditNames(subject, names),
    numbers.slice(0, 12).flatMap((column) => auditNumbers(subject, column, all) ?? []),
  ].flat();

  const told = new Set(findings.flatMap(({ at }) => at?.columns ?? []));
  const isFilled = (at: number): boolean =>
    Boolean(profile.headings[at]) ||
    all.some((column) => column.at === at) ||
    part.roles[at] !== undefined ||
    !profile.column(at);
  const rest = range(0, profile.width).filter(
    (at) =>
      ["detail", "ignore"].includes(part.roles[at] ?? "detail") && !told.has(at) && isFilled(at),
  );
  if (rest.length === 0) return findings;
  const named = columnNames(profile, part, rest).replace(/^columns? /, "");
  return [
    ...findings,
    note("ignored", `Ignored the column${rest.length > 1 ? "s" : ""} ${named}.`, {
      area: part,
      columns: rest,
    }),
  ];
}
