import { InputError } from "../../engine/input-error.js";
import { foldName } from "../../engine/instance.js";
import { cellAt, cellsOf, type TableRow } from "../cells/table.js";
import {
  capacityHeading,
  firstChoiceOf,
  isCountingHeader,
  nameHeading,
  numbered,
  sideHeading,
} from "./header.js";

/** Where the people and their choices are in a table. */
export interface Layout {
  header: string[] | undefined;
  people: TableRow[];
  sideColumn: number | undefined;
  nameColumn: number;
  /** The choices are in these columns, in this order, and then in all from `furtherChoices` on. */
  choiceColumns: number[];
  furtherChoices: number;
  /** The headings of the columns that play no part. */
  ignored: string[];
}

export function refuse(): never {
  throw new InputError("Version 1 did not read this table.");
}

function leadingCells(row: TableRow): string[] {
  return cellsOf(row, 32);
}

const mostTitleRows = 20;
const mostColumnsLookedInto = 20;

function holdsTwoValues(rows: readonly TableRow[], column: number): boolean {
  const values = rows.map((row) => foldName(cellAt(row, column)));
  return new Set(values.filter(Boolean)).size === 2;
}

/** The columns headed like the first choice, by their number, and the unheaded ones after it. */
function choiceColumnsOf(header: readonly string[], firstChoice: number): number[] {
  const first = numbered(header[firstChoice]);
  let place = 0;
  return header
    .flatMap((heading, column) => {
      const own = numbered(heading);
      const isAlike =
        !first || !heading || (first.rest !== "" && foldName(heading).includes(first.rest));
      if (own && own.rest === first?.rest) place = own.number;
      else if (column < firstChoice || !isAlike) return [];
      return { column, place };
    })
    .sort((one, other) => one.place - other.place)
    .map(({ column }) => column);
}

function withHeader(
  rows: TableRow[],
  headerRow: TableRow,
  firstChoice: number,
  names: ReadonlySet<string>,
  mayHaveSides: boolean,
): Layout {
  const header = cellsOf(headerRow);
  // A header may be repeated above the second side.
  const people = rows.filter(
    ({ number, cells }) => number > headerRow.number && cells !== headerRow.cells,
  );
  const columns = [...header.keys()].filter((column) => header[column]);
  const [side, name] = [sideHeading, nameHeading].map((pattern) =>
    columns.find((column) => pattern.test(header[column] ?? "")),
  );
  const leading = columns.filter((column) => column < firstChoice);
  const isSide = (column: number): boolean =>
    mayHaveSides && column !== name && holdsTwoValues(people, column);
  const hasRoom = mayHaveSides && (name !== undefined || leading.length > 1);
  const sideColumn = hasRoom ? (side ?? leading.find(isSide)) : undefined;
  const nameColumn =
    name ?? leading.find((column) => column !== sideColumn && column !== side) ?? firstChoice - 1;

  const fixed = [sideColumn, nameColumn];
  const choices = choiceColumnsOf(header, firstChoice).filter((column) => !fixed.includes(column));
  const used = new Set([...fixed, ...choices]);
  const ignored = columns.filter((column) => !used.has(column));
  const isPlain =
    choices.length === header.length - firstChoice &&
    choices.every((column, at) => column === firstChoice + at);
  const layout = {
    ...{ header, people, sideColumn, nameColumn },
    ignored: ignored.map((column) => header[column] ?? ""),
    choiceColumns: isPlain ? [] : choices,
    furtherChoices: isPlain ? firstChoice : header.length,
  };

  const own = new Set(people.map((row) => foldName(cellAt(row, nameColumn))));
  const isName = (text: string): boolean => text !== "" && (own.has(text) || names.has(text));
  // It refused to ignore a column that looked as if it should change the result.
  for (const column of ignored.slice(0, mostColumnsLookedInto)) {
    const matters = (cell: string): boolean =>
      capacityHeading.test(header[column] ?? "")
        ? !/^1?$/.test(cell)
        : column > firstChoice && cell.split("=").map(foldName).some(isName);
    if (people.some((row) => matters(cellAt(row, column)))) refuse();
  }
  return layout;
}

function withoutHeader(rows: TableRow[], mayHaveSides: boolean): Layout {
  const start = rows.reduce(
    (least, row) => Math.min(least, leadingCells(row).findIndex(Boolean)),
    Infinity,
  );
  const isTitle = (row: TableRow): boolean => leadingCells(row).filter(Boolean).length === 1;
  const untitled = rows.slice(rows.findIndex((row) => !isTitle(row)));
  const hasSides = mayHaveSides && holdsTwoValues(untitled, start);
  const nameColumn = Math.max(0, hasSides ? start + 1 : start);
  return {
    ...{ header: undefined, nameColumn, ignored: [] },
    people: hasSides ? untitled : rows,
    sideColumn: hasSides ? start : undefined,
    choiceColumns: [],
    furtherChoices: nameColumn + 1,
  };
}

/** Whoever stands first in a row, or second behind a side, is a person rather than a heading. */
export function likelyNames(rows: readonly TableRow[]): Set<string> {
  const leading = rows.map((row) => leadingCells(row).filter(Boolean));
  const counts = new Map<string | undefined, number>();
  for (const [first] of leading) counts.set(first, (counts.get(first) ?? 0) + 1);
  return new Set(
    leading.map(([first = "", second = ""]) => {
      const isSide = (counts.get(first) ?? 0) > 1 && !nameHeading.test(first);
      return foldName(isSide ? second : first);
    }),
  );
}

export function layoutOf(
  rows: TableRow[],
  names: ReadonlySet<string>,
  mayHaveSides: boolean,
): Layout {
  const top = rows.slice(0, mostTitleRows);
  for (const row of top) {
    const firstChoice = firstChoiceOf(leadingCells(row), names);
    if (firstChoice !== undefined) return withHeader(rows, row, firstChoice, names, mayHaveSides);
  }
  const [first, ...below] = top;
  const namesBelow = below.map((row) => cellAt(row, 0));
  if (first && isCountingHeader(leadingCells(first), namesBelow, names)) {
    return withHeader(rows, first, 1, names, mayHaveSides);
  }
  return withoutHeader(rows, mayHaveSides);
}
