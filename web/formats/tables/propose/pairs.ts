// Which columns of a long table are the person, the choice and the ratings.

import { type Answer, answer, question } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import type { Role } from "../plan/plan.js";
import {
  type Column,
  filledDown,
  holdsIntegers,
  holdsLists,
  holdsLongIds,
  holdsNames,
  isOrdinal,
  rowsIn,
} from "../profile/columns.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import { isInteger, keyOf } from "../values/names.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { areDistinct, groupBy, most, preferring, range, shareOf } from "../values/sets.js";
import { labelIn, namesASide, rankIn, says, saysChoice, scaleIn } from "../values/words.js";
import { assign, type Draft, hasRole } from "./draft.js";
import { mayBeTurned } from "./numbers.js";

const mostColumns = 16;

const isText = ({ type }: Column): boolean => type === "text";
const isNumbers = (column: Column): boolean => column.type === "number" || isOrdinal([column]);
const countOf = (column: Column): number => new Set(filledDown(column)).size;
const repeats = (column: Column): boolean => countOf(column) < column.cells.length;

/** The cells of a column, for each name in another. */
function linesOf({ cells }: Column, by: Column): string[][] {
  const names = filledDown(by);
  return groupBy(range(0, cells.length), (row) => names[row]).map((rows) =>
    rows.flatMap((row) => cells[row] || []),
  );
}

/** The share of a column's cells that their person has not given before. */
function distinctShare(column: Column, by: Column): number {
  return linesOf(column, by).flatMap((line) => [...new Set(line)]).length / column.filled.length;
}

function varies(column: Column, by: Column): boolean {
  return linesOf(column, by).some((line) => new Set(line).size > 1);
}

/** Then it is about each pair, and is no detail of one of the two. */
function mostlyVaries(column: Column, by: Column): boolean {
  return most(linesOf(column, by), (line) => new Set(line).size > 1);
}

function runs(column: Column, by: Column): boolean {
  return (
    isNumbers(column) &&
    areRanks(linesOf(column, by).map((line) => line.map((cell) => rankIn(cell) || numberIn(cell))))
  );
}

/**
 * The first two columns are people whatever heads them, unless ranks stand between two of names.
 * Right before "Rank", "Choice" is what is ranked.
 */
function calledRatings(columns: readonly Column[]): Column[] {
  const [first, second, third] = columns;
  const start =
    first && second && third && isText(third) && repeats(first) && runs(second, first) ? 1 : 2;
  const numbers = columns.filter(
    (each) => isNumbers(each) && !each.heading.endsWith("]") && each.at >= start,
  );
  const scaled = numbers.filter(({ heading }) => scaleIn(heading));
  const isChosen = ({ at, heading }: Column): boolean =>
    !says(heading, "ordered") && scaled.some((each) => each.at === at + 1);
  return numbers.filter(
    (each) => scaled.includes(each) || (saysChoice(each.heading) && !isChosen(each)),
  );
}

/** The two columns whose pairs tell the rows apart. */
function peopleAmong(columns: readonly Column[], { knows }: Draft): [Column, Column] | undefined {
  const ratings = calledRatings(columns);
  const people = columns.filter(
    (each) => !ratings.includes(each) && (ratings.length > 0 || !isOrdinal([each])),
  );
  // A name alone in its row is someone who lists nobody.
  const answered = ratings[0]?.filled ?? rowsIn(columns).filter(({ length }) => length > 1);
  const pairs = people.flatMap((name, at) =>
    people.slice(at + 1).flatMap((choice): [Column, Column][] => {
      const isPerson =
        name.cells[0] !== "" &&
        name.type !== "time" &&
        (isText(name) || !people.slice(0, at).some(isText));
      const isChoice =
        choice.filled.length > 0.7 * answered.length &&
        (choice.type !== "number" || ratings.length > 0 || most(choice.filled, isInteger));
      return isPerson && isChoice && distinctShare(choice, name) >= 0.6 ? [[name, choice]] : [];
    }),
  );
  /** Those in an earlier column have just one each, as students have a tutor. */
  const isDetail = (column: Column, name: Column): boolean =>
    people.some(
      (each) =>
        each.at < name.at &&
        repeats(each) &&
        !varies(column, each) &&
        (column !== name || countOf(each) >= 1.5 * countOf(name)),
    );
  const [best] = preferring(
    pairs,
    ([name]) => repeats(name) && countOf(name) > 1,
    ([name, choice]) => !(says(choice.heading, "ranks") && runs(choice, name)),
    ([name, choice]) => distinctShare(choice, name) >= 0.9,
    ([name, choice]) => !isDetail(name, name) && !isDetail(choice, name),
    ([, choice]) => isText(choice) && holdsNames(choice, knows),
    ([, choice]) => isText(choice) && !says(choice.heading, "remark"),
    ([, choice]) => holdsIntegers(choice),
    ([name, choice]) => !runs(choice, name) || columns.length < 4,
    ([name]) => isText(name),
  );
  return best;
}

/** Where each row starts with a name of its own, what repeats after it is a class, a rank or a choice. */
function namesRows(column: Column, [name, choice]: [Column, Column], draft: Draft): boolean {
  const { heading, at, type } = column;
  if (at > name.at || repeats(column)) return false;
  const isRowId = says(heading, "id") && !namesASide(labelIn(heading));
  const isLongId = holdsIntegers(column) && column.filled.every(({ length }) => length > 4);
  if (type === "address" || ((isText(column) || isLongId) && !isRowId)) return true;
  // Otherwise it may only count the rows.
  return (
    (!isText(name) && type === "number" && labelIn(heading) !== "") ||
    (isText(name) && draft.profile.isShared(name, [choice])) ||
    (holdsNames(column, draft.knows) && !holdsNames(choice, draft.hasRow))
  );
}

/** Whether the table is pairs, and not a row for each person with one choice or with a few. */
function arePairs(
  draft: Draft,
  [name, choice]: [Column, Column],
  ratings: readonly Column[],
  rest: readonly Column[],
): boolean {
  const { profile, knows } = draft;
  const isFurtherChoice = (column: Column): boolean =>
    !isNumbers(column) &&
    ((saysChoice(column.heading) &&
      column.at > name.at &&
      (!repeats(name) || varies(column, name))) ||
      shareOf(column.filled, (cell) => choice.names.has(keyOf(cell))) >= 0.5);
  const isSomeones = (column: Column): boolean =>
    !isText(column) && draft.others.some((other) => other.has(keyOf(column.heading)));
  const isList = (column: Column): boolean =>
    saysChoice(column.heading) &&
    (holdsLists(column) ||
      (!isText(column) && profile.leftmost?.variety === 1 && holdsLongIds(column, knows)));
  if ([choice, ...ratings].some(isSomeones) || rest.some(isList) || [name, choice].some(holdsLists))
    return false;
  // Places are a person's or a choice's, and never a pair's.
  const isOfRow = (each: Column): boolean =>
    says(each.heading, "capacity") && varies(each, name) && varies(each, choice);
  if (profile.columns.some(isOfRow) || rest.some(isFurtherChoice) || ratings.length > 2)
    return false;
  const hasOwnPeople = rest.some((each) => namesRows(each, [name, choice], draft));
  if (hasOwnPeople && !isText(name)) return false;
  const isCalledAlike = saysChoice(choice.heading) || scaleIn(choice.heading);
  if (calledRatings([name, choice, ...rest]).length > 0)
    return repeats(name) || (rest.length === ratings.length && !isCalledAlike);
  const isOfOwners =
    profile.leftmost?.variety === 1 &&
    !profile.leftmost.cells.includes("") &&
    profile.headings.some((each) => says(each, "capacity", "amount"));
  if (isOfOwners || hasOwnPeople || (countOf(name) === 1 && !isText(choice))) return false;
  const silent = profile.size * shareOf(rowsIn([choice, ...rest]), ({ length }) => length === 0);
  const isLong = profile.size - silent >= 1.5 * (profile.keysIn([name.at]).size - silent);
  const areRanked = ratings.some((each) => runs(each, name) || runs(each, choice));
  const all = [name, choice, ...rest];
  // Bare numbers are lists, unless they are three to a row and some row has one twice.
  if (!profile.isHeaded && all.every(isNumbers))
    return (
      isLong &&
      areRanked &&
      all.length === 3 &&
      !rowsIn(all).every(areDistinct) &&
      !mayBeTurned(profile.columns)
    );
  if (areRanked) return all.length === 3 ? repeats(name) : isLong && repeats(choice);
  const isOwnColumn = (each: Column): boolean =>
    isText(each) && (!repeats(each) || (varies(each, name) && holdsNames(each, knows)));
  return isLong && repeats(choice) && !rest.some(isOwnColumn);
}

/** Each id has one name, but a few names have several ids. */
function partsNamesakes(id: Column, name: Column, { profile }: Draft): boolean {
  if (id.type !== "address" && !says(id.heading, "id")) return false;
  const count = (...columns: Column[]): number => profile.keysIn(columns.map(({ at }) => at)).size;
  return count(id) > count(name) && count(id) < 1.5 * count(name) && count(name, id) === count(id);
}

function askIfNamesakes({ profile, part, doubts }: Draft, { at }: Column): void {
  const as = (label: string, role: Role): Answer =>
    answer(label, part, { kind: "pairs", roles: { ...part.roles, [at]: role } });
  const text = `Some names come with more than one ${columnNames(profile, part, [at])}. Are those different people?`;
  const answers = [as("Yes", "surname"), as("No, they answered again", "detail")];
  doubts.push(question("answered-twice", text, { area: part, columns: [at] }, answers));
}

/** Gives the columns their roles if the table is pairs, or `mustBe`. */
export function findPairs(draft: Draft, mustBe: boolean): void {
  const { profile, part } = draft;
  if (
    profile.table.isPlain ||
    profile.width > mostColumns ||
    (profile.series().length > 0 && !mustBe)
  )
    return;
  const open = openColumns(draft).filter(
    ({ type, heading }) =>
      type !== "empty" && !(type === "number" && says(heading, "capacity", "amount")),
  );
  const [[saidName], [saidChoice]] = [columnsOf(draft, "name"), columnsOf(draft, "choice")];
  const people: [Column, Column] | undefined = saidChoice
    ? saidName && [saidName, saidChoice]
    : peopleAmong(open, draft);
  if (!people) return;
  const [name, choice] = people;
  const rest = open.filter((each) => !people.includes(each));
  const varying = rest.filter(
    (each) => varies(each, name) && !says(each.heading, "aside", "id", "remark"),
  );
  const kinds = [
    calledRatings(saidChoice ? [...people, ...rest] : open),
    varying.filter((each) => runs(each, name) || runs(each, choice)),
    varying.filter((each) => isNumbers(each) && repeats(each)),
    varying.filter(
      (each) =>
        isNumbers(each) ||
        (isText(each) &&
          each.names.size <= 7 &&
          (rest.length === 1 || people.every((by) => mostlyVaries(each, by)))),
    ),
  ];
  const ratings = kinds.find((some) => some.length > 0) ?? [];
  if (!mustBe && !arePairs(draft, people, ratings, rest)) return;
  part.kind = "pairs";
  draft.isEvident = mustBe || repeats(name);
  const id = hasRole(draft, "name")
    ? undefined
    : rest.find((each) => partsNamesakes(each, name, draft));
  if (!hasRole(draft, "name")) assign(draft, [name], "name");
  assign(draft, [choice], "choice");
  if (!hasRole(draft, "rating")) assign(draft, ratings.slice(0, 2), "rating");
  if (id) askIfNamesakes(draft, id);
}
