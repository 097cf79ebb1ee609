// What the cells of a column, or of a few, show.
import { mixNames } from "../values/lists.js";
import { isInteger, keyOf, possibleNames } from "../values/names.js";
import { areRanks, isCounting, numberIn } from "../values/numbers.js";
import { most, range, shareOf, spread } from "../values/sets.js";
import { labelIn, namesASide, numbered, rankIn, says } from "../values/words.js";
import type { CellType } from "./cell-types.js";

export interface Column {
  at: number;
  heading: string;
  /** One for each sampled row, and empty where it says nothing. */
  cells: string[];
  filled: string[];
  /** That of most of its cells. */
  type: CellType;
  /** The keys of all that could be a name in it. */
  names: Set<string>;
  /** The share of its values that differ. */
  variety: number;
}

export type Knows = (key: string) => boolean;

export function isWordy(cell: string): boolean {
  return /\s\S+\s/.test(cell);
}

export function holdsIntegers({ filled }: Column): boolean {
  return filled.length > 0 && filled.every(isInteger);
}

/** Whether it goes on after an empty cell. */
export function hasGap({ cells, filled }: Column): boolean {
  return cells.slice(0, filled.length).includes("");
}

/** The share of rows that have a gap in the middle, as no list has. */
export function holeShare(columns: readonly Column[]): number {
  return shareOf(range(0, columns[0]?.cells.length ?? 0), (row) =>
    columns.some(({ cells }, at) => !cells[row] && columns[at + 1]?.cells[row]),
  );
}

/** Such as "[4, 7, 9]", which is neither a rating nor a tie. */
export function holdsSeveralIds({ filled }: Column): boolean {
  return filled.some(
    (cell) => /^\[?\d+(?:[ ,;>|]+\d+){2}/.test(cell) && Number.isNaN(numberIn(cell)),
  );
}

export function holdsLists(column: Column): boolean {
  const { filled } = column;
  return (
    shareOf(filled, (cell) => /[;>|]/.test(cell)) >= 0.3 ||
    holdsSeveralIds(column) ||
    mixNames(filled)
  );
}

export function hasTies(columns: readonly Column[]): boolean {
  return columns.some(({ filled }) => filled.some((cell) => /[=\p{Cc}]/u.test(cell)));
}

/** As "Choice 1", "Choice 2" and so on do, down a column. */
export function countsChoices({ filled, type }: Column): boolean {
  const all = filled.slice(0, 9).map(numbered);
  return (
    type === "text" &&
    all.every((each, at) => each?.number === at + 1 && each.rest === all[0]?.rest)
  );
}

export function isCalledKey({ heading }: Column): boolean {
  return says(heading, "id", "name") || namesASide(labelIn(heading));
}

/** A count before the ids, as a data frame or a register has. */
export function numbersTheRows(column: Column, next: Column | undefined): boolean {
  if (next?.variety !== 1 || !isCounting(column.filled) || isCalledKey(column)) return false;
  if (!holdsIntegers(next)) return next.type === "text" && says(next.heading, "id");
  // Small numbers that do not count are more likely places.
  return (
    isCalledKey(next) && (isCounting(next.filled) || next.filled.every(({ length }) => length > 2))
  );
}

/** A form may tick a box by writing that box's name. */
export function isTicked({ filled, cells, type }: Column, name: string): boolean {
  return type === "text" && filled.length < cells.length && filled.every((cell) => cell === name);
}

export function areNumbers(columns: readonly Column[]): boolean {
  return most(
    columns.filter(({ type }) => type !== "empty"),
    ({ type }) => type === "number",
  );
}

/** What each sampled row holds in these columns. */
export function rowsIn(columns: readonly Column[]): string[][] {
  return (columns[0]?.cells ?? []).map((_, row) =>
    columns.flatMap(({ cells }) => cells[row] || []),
  );
}

export function runDownAsRanks(columns: readonly Column[]): boolean {
  return areRanks(columns.map(({ filled }) => filled.map((cell) => numberIn(cell))));
}

/** Whether they hold such cells as "1st choice". */
export function isOrdinal(columns: readonly Column[]): boolean {
  const words = columns.flatMap(({ type, filled }) => (type === "text" ? filled.slice(0, 24) : []));
  return most(words, (cell) => rankIn(cell) > 0);
}

/** The keys of a column's cells, where a blank continues the one above. */
export function filledDown({ cells }: Column): string[] {
  let above = "";
  return cells.map((cell) => {
    above = keyOf(cell) || above;
    return above;
  });
}

/** The names in all of these columns but one. */
export function namesBeside(own: Column, among: readonly Column[]): Knows {
  return (key) => among.some((each) => each !== own && each.names.has(key));
}

/** The share of a column's cells that name someone known. */
export function knownShare({ filled }: Pick<Column, "filled">, knows: Knows): number {
  return shareOf(spread(filled, 24), (cell) => possibleNames(cell).some(knows));
}

/** A few slips do not make a column something else. */
export function holdsNames(column: Pick<Column, "filled">, knows: Knows): boolean {
  return knownShare(column, knows) >= 0.3;
}

/** Small numbers are somebody's id by chance, but long ones are not. */
export function holdsLongIds(column: Column, knows: Knows): boolean {
  return holdsNames(column, (key) => key.length > 3 && knows(key));
}

export function runAsRanks(columns: readonly Column[]): boolean {
  return areRanks(
    rowsIn(columns)
      .filter((row) => row.length > 0)
      .map((row) => row.map((cell) => numberIn(cell))),
  );
}

/** Whether they run as ranks along the rows, or down the columns. */
export function areOrderly(columns: readonly Column[]): boolean {
  return runAsRanks(columns) || runDownAsRanks(columns);
}
