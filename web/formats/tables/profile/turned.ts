// Whether a table has its people across the top, each above their own column.
import { cellsOf, type Table, type TableRow } from "../../cells/table.js";
import { isInteger, keyOf } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { areDistinct, most, shareOf } from "../values/sets.js";
import { isHeadingWord, says, saysChoice } from "../values/words.js";
import { typeOf } from "./cell-types.js";
import {
  areNumbers,
  type Column,
  countsChoices,
  hasGap,
  hasTies,
  type Knows,
  knownShare,
  rowsIn,
  runDownAsRanks,
} from "./columns.js";
import type { Around } from "./header.js";
import { firstWide, Profile } from "./profile.js";

const isList = (column: Column): boolean =>
  column.filled.length === 0 || (column.variety === 1 && !hasGap(column));

/** A table, with its top row taken for headings. */
interface Upright {
  profile: Profile;
  /** The filled cells of the top row. */
  top: string[];
  first: Column;
  rest: Column[];
  /** `lines` are the other tables' top rows and first columns. */
  around: Around & { lines: readonly Knows[] };
}

const isSeries = ({ profile, rest }: Upright): boolean =>
  profile.series().flat().length >= rest.length;

/** No list names anyone twice, so rows that do are none. They may be ranks that run down. */
function repeatAcross(columns: readonly Column[]): boolean {
  const areRatings = areNumbers(columns) && runDownAsRanks(columns);
  return !areRatings && shareOf(rowsIn(columns), areDistinct) <= 0.75;
}

/** The first column counts the choices, in whatever words, since nobody is called so. */
function hasCountingColumn(table: Upright): boolean {
  const { profile, first, rest, around } = table;
  if (!countsChoices(first)) return false;
  // "Option 1" may also be chosen, rated or given places.
  const isOfPlaces = most(rest, ({ heading }) => isHeadingWord(heading));
  const isRated = areNumbers(rest) && (isOfPlaces || knownShare(first, around.top) > 0);
  const isChosen =
    knownShare(first, (key) => around.below(key) && !around.lines.some((has) => has(key))) > 0;
  if (first.filled.every(saysChoice)) return !isRated && !isChosen;
  const isKnown = ({ heading }: Column): boolean =>
    around.below(keyOf(heading)) || around.top(keyOf(heading));
  const areUnderPeople =
    repeatAcross(rest) || (!areNumbers(rest) && !isSeries(table) && most(rest, isKnown));
  return (
    (profile.size > 1 || hasTies(rest)) &&
    rest.every(isList) &&
    areUnderPeople &&
    knownShare(first, around.below) === 0
  );
}

/** The first column is a list like the others, and the top row is not. */
function areAllLists({ profile, top, first, rest, around }: Upright): boolean {
  const pool: Knows = (key) => profile.has(key, rest);
  const drawOn = (knows: Knows): boolean =>
    knownShare(first, knows) >= 0.5 &&
    most(rest, (column) => column.type === "empty" || knownShare(column, knows) >= 0.5) &&
    !top.some((cell) => knows(keyOf(cell)));
  const ids = isInteger(first.heading) ? [first.heading, ...first.filled] : first.filled;
  return (
    first.heading !== "" &&
    top.every((cell) => typeOf(cell) !== "number" || isInteger(cell)) &&
    !isCounting(ids) &&
    shareOf([first, ...rest], isList) > 0.8 &&
    [pool, ...around.lines].some(drawOn)
  );
}

/** Each of two such tables lists those across the other's top, though one side may be bare numbers. */
function mirrorsAnother({ profile, first, rest, around }: Upright): boolean {
  const columns = countsChoices(first) ? rest : [first, ...rest];
  const people = columns.map(({ heading }) => keyOf(heading));
  const filled = columns.filter(({ type }) => type !== "empty");
  return (
    !(people.every(isInteger) && areNumbers(columns)) &&
    columns.every(({ heading }) => heading && !isHeadingWord(heading)) &&
    most(people, around.below) &&
    !people.some((key) => profile.has(key)) &&
    columns.every(isList) &&
    most(filled, (column) => knownShare(column, around.top) === 1)
  );
}

/** One row of numbers, with one for each person above it. */
function isRowOfPlaces({ profile, first }: Upright): boolean {
  if (profile.size !== 1) return false;
  return first.type === "number"
    ? !isHeadingWord(first.heading)
    : says(first.filled.join(), "placesRow") || isHeadingWord(first.filled.join());
}

/** Without a lone row of numbers at either end of rows of names, which holds the people's places. */
function withoutPlaces(table: Table, header: number): Table {
  const isNumbers = (row: TableRow): boolean =>
    most(cellsOf(row, 200).slice(1).filter(Boolean), (cell) => typeOf(cell) === "number");
  const [top, next, last, beforeLast] = [header + 1, header + 2, -1, -2].map((at) =>
    table.rows.at(at),
  );
  const odd = [
    [top, next],
    [last, beforeLast],
  ].find(
    ([end, inner]) =>
      end && inner && inner !== table.rows[header] && isNumbers(end) && !isNumbers(inner),
  )?.[0];
  return odd ? { ...table, rows: table.rows.filter((row) => row !== odd) } : table;
}

export function isTurned(table: Table, around: Upright["around"], isNamed: boolean): boolean {
  const header = firstWide(table);
  const profile = new Profile(withoutPlaces(table, header), header + 1);
  const [first, ...rest] = profile.columns.filter(
    ({ type, heading }) => heading || type !== "empty",
  );
  const top = table.rows[header] ? cellsOf(table.rows[header], 200).filter(Boolean) : [];
  if (table.isPlain || !first || rest.length === 0) return false;
  if (!areDistinct(top.slice(1)) || most(top, saysChoice)) return false;
  const upright = { profile, top, first, rest, around };
  if (hasCountingColumn(upright) || mirrorsAnother(upright)) return true;
  const areLists = areAllLists(upright);
  // An id may equal one of its own choices.
  if (areLists && repeatAcross(first.type === "number" ? rest : [first, ...rest])) return true;

  const numbers = top.filter((cell) => typeOf(cell) === "number");
  if (top.slice(1).every((cell) => typeOf(cell) === "number"))
    return (areLists && numbers.length === top.length) || (isNamed && isCounting(numbers));
  const people = rest.map(({ heading }) => keyOf(heading));
  const areIn = (knows: Knows): boolean =>
    most(people, knows) && !people.some((key) => profile.has(key));
  const areCited = areIn(around.below);
  if (areNumbers(rest)) return (areCited || areIn(around.top)) && isRowOfPlaces(upright);
  const isHeader = isSeries(upright) || rest.some(({ heading }) => isHeadingWord(heading));
  if (isHeader && !areCited && !(isNamed && areLists)) return false;
  return isNamed || areLists || (areCited && (isCounting(first.filled) || countsChoices(first)));
}
