// The columns that their headings make a person's choices, and their order.
import { columnsWith } from "../plan/plan.js";
import {
  type Column,
  hasTies,
  holdsLists,
  holdsLongIds,
  holdsNames,
  isWordy,
  type Knows,
  rowsIn,
} from "../profile/columns.js";
import { openColumns } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";
import { keyOf } from "../values/names.js";
import { areDistinct, groupBy, most, preferring } from "../values/sets.js";
import { numbered, says, saysChoice } from "../values/words.js";
import type { Draft } from "./draft.js";

export interface Lists {
  columns: Column[];
  /** They hold words that another table knows, or that a heading calls choices. */
  isSure: boolean;
  /** Their headings number them as choices, or call three or more columns of numbers so. */
  isCounted: boolean;
}

export const isWords = ({ type }: Column): boolean => type !== "number" && type !== "empty";
export const isLong = ({ filled }: Column): boolean => most(filled, isWordy);
export const isAgainst = ({ heading }: Column): boolean => says(heading, "never", "reluctant");

/** Whatever its heading says, no choice is a first column of names, an address, a time stamp or one remark. */
export function mayBeChoice(column: Column): boolean {
  const { at, type, filled, cells, variety } = column;
  const isRemark =
    filled.length < cells.length &&
    variety * filled.length < 2 &&
    filled.every(isWordy) &&
    type === "text";
  return (
    (at > 0 || holdsLists(column)) &&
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
  const isKnown = (column: Column): boolean =>
    (isWords(column) ? holdsNames : holdsLongIds)(column, knows);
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
    isKnown(column) || holdsLists(column) || (isWords(column) && profile.isShared(column, called));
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
    (each) =>
      says(each.heading, "remark") ||
      (isWords(each) && isLong(each) && each.variety === 1 && !recurs(each)),
  );
  const isSure =
    columns.some(isKnown) ||
    columns.some((each) => isCalled(each) && (isWords(each) || holdsLists(each)));
  const isCounted =
    columns.some((each) => isCalled(each) && numbered(each.heading)) ||
    columns.filter((each) => isCalled(each) && !isWords(each)).length > 2;
  return { columns: isSure || isCounted || !isRemarks ? columns : [], isSure, isCounted };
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
