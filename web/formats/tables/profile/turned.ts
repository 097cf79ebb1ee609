// Whether a table has its people across the top, each above their own column.
import { cellsOf, type Table } from "../../cells/table.js";
import { isInteger, keyOf } from "../values/names.js";
import { areRanks, isCounting, numberIn } from "../values/numbers.js";
import { areDistinct, most, range, shareOf } from "../values/sets.js";
import { isHeadingWord, says, saysChoice } from "../values/words.js";
import type { Around } from "./header.js";
import {
  areNumbers,
  type Column,
  countsChoices,
  firstWide,
  hasGap,
  type Knows,
  knownShare,
  Profile,
  typeOf,
} from "./profile.js";

const isList = (column: Column): boolean =>
  column.filled.length === 0 || (column.variety === 1 && !hasGap(column));

/** No list names anyone twice, and here the rows do so while the columns do not. */
function repeatAcross(columns: readonly Column[], size: number): boolean {
  const rows = range(0, size).map((row) => columns.flatMap(({ cells }) => cells[row] || []));
  const areRatings =
    areNumbers(columns) &&
    areRanks(columns.map(({ filled }) => filled.map((cell) => numberIn(cell))));
  return !areRatings && shareOf(rows, areDistinct) <= 0.75;
}

/** `lines` are the other tables' top rows and first columns. */
export function isTurned(
  table: Table,
  around: Around & { lines: readonly Knows[] },
  isNamed: boolean,
): boolean {
  const top = firstWide(table);
  const profile = new Profile(table, top + 1);
  const [first, ...rest] = profile.columns.filter(
    ({ type, heading }) => heading || type !== "empty",
  );
  const cells = table.rows[top] ? cellsOf(table.rows[top], 200).filter(Boolean) : [];
  if (table.isPlain || !first || rest.length === 0 || !areDistinct(cells.slice(1))) return false;
  if (most(cells, saysChoice)) return false;
  if (countsChoices(first) && first.filled.every(saysChoice)) return true;

  // The first column only counts, in whatever words, since nobody is called so.
  const isKnown: Knows = (key) => around.below(key) || around.top(key);
  const people = rest.map(({ heading }) => keyOf(heading));
  const isSeries = profile.series().flat().length >= rest.length;
  const standUnderPeople =
    repeatAcross(rest, profile.rows.length) ||
    (!areNumbers(rest) && !isSeries && most(people, isKnown));
  if (
    countsChoices(first) &&
    rest.every(isList) &&
    standUnderPeople &&
    knownShare(first, around.below) === 0 &&
    profile.size > 1
  )
    return true;

  // The first column is a list like the others, and the top row is not.
  const pool: Knows = (key) => profile.has(key, rest);
  const areLists =
    first.heading !== "" &&
    cells.every((cell) => typeOf(cell) !== "number" || isInteger(cell)) &&
    !isCounting(isInteger(first.heading) ? [first.heading, ...first.filled] : first.filled) &&
    shareOf([first, ...rest], isList) > 0.8 &&
    [pool, ...around.lines].some(
      (knows) =>
        knownShare(first, knows) >= 0.5 &&
        most(rest, (column) => column.type === "empty" || knownShare(column, knows) >= 0.5) &&
        !cells.some((cell) => knows(keyOf(cell))),
    );
  // An id may equal one of its own choices.
  const chosen = first.type === "number" ? rest : [first, ...rest];
  if (areLists && repeatAcross(chosen, profile.rows.length)) return true;

  const numbers = cells.filter((cell) => typeOf(cell) === "number");
  if (numbers.length >= cells.length - 1 && typeOf(cells.at(-1) ?? "") === "number")
    return (areLists && numbers.length === cells.length) || (isNamed && isCounting(numbers));
  const areCited = most(people, around.below) && !people.some((key) => profile.has(key));
  if (most(rest, ({ type }) => type === "number")) {
    const isCapacities = first.type === "number" || says(first.filled.join(), "placesRow");
    return (
      profile.size === 1 &&
      areCited &&
      isCapacities &&
      !isHeadingWord(first.type === "number" ? first.heading : "")
    );
  }
  const isHeader = isSeries || rest.some(({ heading }) => isHeadingWord(heading));
  if (isHeader && !areCited && !(isNamed && areLists)) return false;
  return isNamed || areLists || (areCited && (isCounting(first.filled) || countsChoices(first)));
}
