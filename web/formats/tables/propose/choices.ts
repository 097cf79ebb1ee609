// Which columns hold a person's choices, in a table with a row for each person.

import { namesAnswers } from "../findings/columns.js";
import { answer, doubt, question } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import { columnsWith, rolesFor } from "../plan/plan.js";
import { columnsOf, openColumns, peopleIn } from "../profile/planned.js";
import {
  type Column,
  hasTies,
  holdsLists,
  holdsNames,
  holdsSeveralIds,
  isWordy,
  type Knows,
  type Profile,
  rowsIn,
} from "../profile/profile.js";
import { nameAcross, sharedFrame } from "../values/frames.js";
import { keyOf, possibleNames } from "../values/names.js";
import { areDistinct, groupBy, most, preferring } from "../values/sets.js";
import { isHeadingWord, namesASide, numbered, says, saysChoice } from "../values/words.js";
import { assign, type Draft, hasRole } from "./draft.js";

export interface Lists {
  columns: Column[];
  /** They hold words that another table knows, or that a heading calls choices. */
  isSure: boolean;
  /** Their headings number them as choices, or call three or more columns of numbers so. */
  isCounted: boolean;
}

const isWords = ({ type }: Column): boolean => type !== "number" && type !== "empty";
const isLong = ({ filled }: Column): boolean => most(filled, isWordy);
const isAgainst = ({ heading }: Column): boolean => says(heading, "never", "reluctant");

/** Whatever its heading says, no choice is the first column, an address, a time stamp or one remark. */
function mayBeChoice({ at, type, filled, cells, variety }: Column): boolean {
  const isRemark =
    filled.length < cells.length &&
    variety * filled.length < 2 &&
    filled.every(isWordy) &&
    type === "text";
  return (
    at > 0 &&
    type !== "address" &&
    !(type === "time" && variety === 1 && filled.every((cell) => /:\d\d:/.test(cell))) &&
    !isRemark
  );
}

/** Beside columns that refer to another table's rows, "Preferred language" is no choice. */
function amongReferences(called: Column[], series: readonly Column[][], draft: Draft): Column[] {
  const { hasRow, profile } = draft;
  const refers = (column: Column): boolean => holdsNames(column, hasRow);
  const isList = (group: Column[]): boolean =>
    group.some(refers) && most(rowsIn(group), areDistinct);
  const rated = profile.columns.filter(
    ({ at, heading, type }) => at > 0 && type !== "text" && hasRow(keyOf(heading)),
  );
  if (!called.some(refers) && !series.some(isList) && rated.length < 2) return called;
  return called.filter((each) => !isWords(each) || refers(each) || numbered(each.heading));
}

/** Where no list is longer than one tie, a series has only its first column. */
function isSeriesOfOne(column: Column, { others }: Draft): boolean {
  const { heading } = column;
  const goesOnElsewhere = (other: Profile): boolean =>
    other.series().some(([first]) => first?.heading === heading);
  if (numbered(heading)?.number !== 1 || saysChoice(heading)) return false;
  return hasTies([column]) || others.some(goesOnElsewhere);
}

/** The columns that their headings make one question: a numbered series, or called choices. */
export function headedChoices(draft: Draft): Lists {
  const { profile, knows } = draft;
  const open = openColumns(draft);
  const series = profile.series().map((group) => group.filter((each) => open.includes(each)));
  const lone = series.length > 0 ? undefined : open.find((each) => isSeriesOfOne(each, draft));
  if (lone) return { columns: [lone], isSure: isWords(lone), isCounted: true };
  // Before a series, the first column that tells the rows apart is the people, whatever heads it.
  const people = profile.columns.find(
    ({ at, type, variety }) => at < (series[0]?.[0]?.at ?? 0) && type !== "time" && variety > 0.7,
  );
  const worded = open.filter(
    (each) =>
      each !== people &&
      saysChoice(each.heading) &&
      !series.flat().includes(each) &&
      (numbered(each.heading) || mayBeChoice(each)),
  );
  const called = amongReferences(worded, series, draft);
  // Small numbers are somebody's id by chance, but long ones are not.
  const isKnown = (column: Column): boolean =>
    holdsNames(column, (key) => (isWords(column) || key.length > 3) && knows(key));
  const recurs = (column: Column): boolean => profile.isShared(column);
  const some = (test: (column: Column) => unknown) => (group: Column[]) => group.some(test);
  const isCalled = ({ heading }: Column): boolean => saysChoice(heading);
  const [best = []] = preferring(
    [...series, called].filter((group) => group.length > 0),
    some((column) => isKnown(column) && !isAgainst(column)),
    some(isCalled),
    (group) => !group.some(isAgainst),
    (group) => group !== called && group.some(isCalled),
    (group) => group !== called || group.some(isWords) || group.some(holdsLists),
    some(isWords),
    some(recurs),
  );
  // "Preferred pronouns" is no choice, and "Priority" beside "Choice 1" is none.
  const isAlike = (column: Column): boolean =>
    isKnown(column) || holdsLists(column) || (isWords(column) && recurs(column));
  const namesFellows = (column: Column): boolean =>
    isWords(column) && holdsNames(column, (key) => Boolean(people?.names.has(key)));
  const countsOn = ({ heading }: Column): boolean =>
    numbered(heading) !== undefined && !heading.endsWith("]");
  const isInBest: Knows = (key) => best.some(({ names }) => names.has(key));
  const fits = (column: Column): boolean => {
    if (namesFellows(column) && !best.some(namesFellows)) return false;
    if (isKnown(column) || column.type === "empty") return true;
    if (best !== called)
      return isWords(column) && (holdsNames(column, isInBest) || countsOn(column));
    if (isAlike(column)) return true;
    return numbered(column.heading)
      ? isWords(column) || !called.some(isWords)
      : !called.some(isAlike) && (isWords(column) || !called.some(isWords));
  };
  const columns = open.filter((each) => (called.includes(each) ? fits(each) : best.includes(each)));
  const isRemarks = columns.every(
    (each) => says(each.heading, "remark") || (isWords(each) && isLong(each) && !recurs(each)),
  );
  const isSure =
    columns.some(isKnown) ||
    columns.some((each) => isCalled(each) && (isWords(each) || holdsLists(each)));
  const isCounted =
    columns.some((each) => isCalled(each) && numbered(each.heading)) ||
    columns.filter((each) => isCalled(each) && !isWords(each)).length > 2;
  return { columns: isSure || isCounted || !isRemarks ? columns : [], isSure, isCounted };
}

/** Who could be chosen, by the other tables or by this one's own people. Nothing if no table says. */
function choosable(draft: Draft): Knows | undefined {
  const { knows, others } = draft;
  const own = peopleIn(draft);
  const listsOwn = openColumns(draft).some(({ names }) => [...names].some((key) => own.has(key)));
  if (others.length === 0) return listsOwn ? (key) => own.has(key) : undefined;
  return hasRole(draft, "choice") ? knows : (key) => knows(key) || own.has(key);
}

/** The columns that hold names although no heading makes them a question. */
export function findLooseChoices(draft: Draft): void {
  const { profile, part, said } = draft;
  const [given, isTheirs] = [columnsOf(draft, "choice"), choosable(draft)];
  const holds = (column: Column): boolean => {
    const isNames = isWords(column) || (isTheirs && holdsSeveralIds(column));
    if (!isNames || (column.heading && !mayBeChoice(column))) return false;
    return isTheirs
      ? holdsNames(column, isTheirs)
      : (column.type === "text" || (column.type === "time" && !column.heading)) &&
          profile.isShared(column);
  };
  const isVeto = (column: Column): boolean =>
    says(column.heading, "never") &&
    !says(column.heading, "choice", "reluctant") &&
    (holds(column) || (column.type === "empty" && given.length > 0));
  assign(draft, openColumns(draft).filter(isVeto), "never");
  if (columnsWith(said, "choice").length > 0) return;

  // With no heading, a column goes on with the choices, unless it is a remark or a number among names.
  const start = given[0]?.at ?? Math.max(-1, ...columnsWith(part, "name", "side"));
  const unheaded = openColumns(draft).filter(({ at, heading }) => !heading && at > start);
  const last = unheaded.findLast(holds)?.at ?? -1;
  const isSomeone = (cell: string): boolean =>
    draft.others.some((other) => other.has(keyOf(cell), other.columns.slice(0, 1)));
  const goesOn = (column: Column): boolean => {
    if (
      holds(column) ||
      column.type === "empty" ||
      (profile.table.isPlain && unheaded.some(isWords))
    )
      return true;
    if (column.type === "number")
      return last >= 0 ? column.filled.every(isSomeone) : given.length > 0 && !given.some(isWords);
    const isRemark = last >= 0 && isLong(column) && !unheaded.filter(holds).every(isLong);
    return !isTheirs && column.type === "text" && !isRemark;
  };
  const further = unheaded.filter(goesOn);
  const count = further.filter(({ type }) => type !== "empty").length;
  if (given.length + count > 0) {
    assign(draft, further, "choice");
    // One column beside other tables may be anything, such as a supervisor.
    const isAlone = draft.others.length === 0 && !profile.table.isOptional;
    draft.isEvident ||= count > (profile.table.isPlain || isAlone ? 0 : 1);
    return;
  }

  // A table on its own may have just one column that people agree on, or that holds lists.
  const headed = openColumns(draft).filter(({ heading }) => heading && !says(heading, "placed"));
  const repeatsNames = ({ type, filled }: Column): boolean =>
    type === "text" && !areDistinct(filled.flatMap(possibleNames));
  const known = headed.filter(holds);
  const found =
    known.length > 0 || isTheirs
      ? known
      : headed.filter((each) => repeatsNames(each) && mayBeChoice(each));
  const isCalled = ({ heading }: Column): boolean =>
    says(heading, "ordered") || namesASide(heading);
  assign(draft, found, "choice");
  // Two tables may share details, such as a tutor and a subject.
  const refer = known.filter((each) => draft.others.length === 0 || holdsNames(each, draft.hasRow));
  draft.isEvident ||= refer.length > 1 || known.some(holdsSeveralIds);
  const isPlain = (column: Column): boolean =>
    known.length > 0
      ? !says(column.heading, "never", "reluctant", "remark")
      : isCalled(column) || /[;>|,]/.test(column.filled.join(""));
  if (found.length > 1 || !found.every(isPlain)) askIfChoices(draft, found);
}

export function askIfChoices(draft: Draft, columns: readonly Column[]): void {
  const { profile, part } = draft;
  const at = columns.map((each) => each.at);
  const text = `Are the names in ${columnNames(profile, part, at)} choices?`;
  const answers = namesAnswers(profile, part, at);
  // Marks such as A, B and C, each given once, look just like a list.
  const values = new Set(columns.flatMap(({ filled }) => filled.map(keyOf)));
  const headings = columns.map(({ heading }) => heading);
  const around = sharedFrame(headings);
  const areUnderNames = headings
    .map((heading) => nameAcross(heading, around))
    .every((name) => name && !isHeadingWord(name));
  if (areUnderNames && at.length > 1 && values.size <= at.length) {
    const said = { kind: "grid" as const, around, roles: rolesFor(at, "choice") };
    answers.splice(1, 0, answer("No, they rate those across the top", part, said));
  }
  draft.doubts.push(doubt("unused-names", text, { area: part, columns: at }, answers));
}

/** As their headings number them. Two that have the same heading are a tie. */
export function orderOf({ profile, part }: Draft): number[][] | undefined {
  const columns = columnsWith(part, "choice");
  if (columns.length > profile.columns.length) return undefined;
  const seen = new Set<number>();
  let [round, number] = [0, 0];
  const places = columns.map((at) => {
    const heading = profile.headings[at] ?? "";
    const own = numbered(heading)?.number;
    const isTied = own !== undefined && heading === profile.headings[at - 1];
    if (own !== undefined && !isTied && seen.has(own)) [round] = [round + 1, seen.clear()];
    if (own !== undefined) seen.add(own);
    number = own ?? number;
    return { at, round, number, tie: own === undefined ? at : `${round} ${own}` };
  });
  places.sort((one, other) => one.round - other.round || one.number - other.number);
  const order = groupBy(places, ({ tie }) => tie).map((tie) => tie.map(({ at }) => at));
  return order.join(";") === columns.join(";") ? undefined : order;
}

/** A ranking may fill one cell, and so may the ticks of a checkbox question. */
export function findListsInCells(draft: Draft, isTheirs: Knows | undefined): void {
  const { profile, part } = draft;
  const columns = columnsOf(draft, "choice").slice(0, 20);
  const rows = rowsIn(columns);
  const cells = [...new Set(rows.flat())];
  const partsOf = (cell: string): string[] => possibleNames(cell).slice(1);
  const isList = (cell: string): boolean => /[;>|,]/.test(cell) && !isTheirs?.(keyOf(cell));
  const isSpaced = (cell: string): boolean =>
    /\S \S/.test(cell) &&
    cell.split(" ").every((word) => /^\d+$/.test(word) || isTheirs?.(keyOf(word)));
  const isShared = (key: string): boolean =>
    cells.filter((cell) => possibleNames(cell).includes(key)).length > 1;
  const isTiers = rows.some((row) => row.length > 1);
  const lists = cells.filter((cell) =>
    isTiers
      ? isList(cell) && (isTheirs ? partsOf(cell).some(isTheirs) : partsOf(cell).every(isShared))
      : isList(cell) || isSpaced(cell),
  );
  const [first] = lists;
  if (part.inCell || !first) return;

  const heading = columns[0]?.heading ?? "";
  // Everyone giving the same names, each in their own order, is a ranking.
  const isShuffled =
    lists.length > 1 && new Set(cells.map((cell) => partsOf(cell).sort().join())).size === 1;
  const mayBeOne = !isTheirs && lists.some((cell) => cell.includes(",")) && !isShuffled;
  const isOrdered =
    isShuffled ||
    !heading ||
    says(heading, "ordered") ||
    lists.some((cell) => cell.includes(">")) ||
    !lists.some(isList);
  part.inCell = isTiers ? "tie" : "order";
  if (!isTiers && isOrdered && !mayBeOne) return;
  const answers = [
    answer("They are in order, best first", part, { inCell: "order" }),
    answer("They are all equally good", part, { inCell: "tie" }),
  ];
  const row = profile.rows[rows.findIndex((each) => each.includes(first))]?.number ?? 0;
  const ask = isTiers || !isOrdered ? question : doubt;
  draft.doubts.push(
    ask(
      "cell-lists",
      `A cell holds “${first.slice(0, 80)}”. Does the order of those names matter?`,
      { area: part, rows: [row], columns: columns.map(({ at }) => at) },
      [
        ...(isTiers ? answers.reverse() : answers.slice(0, isOrdered ? 1 : 2)),
        ...(mayBeOne || (isTiers && !isTheirs)
          ? [answer("That is one name", part, { inCell: "one" })]
          : []),
      ],
    ),
  );
}
