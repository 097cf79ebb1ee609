// A sample of a table's ratings, lined up both ways, since either side may have given them.
import { asStored, cellAt, cellsOf, type TableRow } from "../../cells/table.js";
import { pairsIn } from "../apply/pairs.js";
import { countedRows } from "../apply/people.js";
import { columnsWith } from "../plan/plan.js";
import { columnsOf } from "../profile/planned.js";
import { keyOf } from "../values/names.js";
import { areRanks, groupsThousands, none, numberIn, twoIn } from "../values/numbers.js";
import { groupBy, shareOf, spread } from "../values/sets.js";
import { rankIn } from "../values/words.js";
import type { Draft } from "./draft.js";

export type Whose = "rows" | "columns";

/** Each person's ratings if they are the rows', and if they are the columns'. */
export interface RatingSet extends Record<Whose, number[][]> {
  draft: Draft;
  /** These may say what the ratings are. */
  headings: string[];
}

const mostLines = 20;
/** Longer columns are not lined up. */
const mostRows = 3000;

function lineReader(rows: readonly TableRow[]): (lines: string[][]) => number[][] {
  const thousands = groupsThousands(rows.slice(0, 50).flatMap((row) => cellsOf(row, 200)));
  const read = (cell: string): number => {
    const value = numberIn(cell, thousands);
    return Number.isNaN(value) ? rankIn(cell) || none : value;
  };
  return (lines) =>
    lines
      .map((line) => line.map(read).filter((value) => value > none))
      .filter((line) => line.length > 0);
}

function inPairs(draft: Draft, rows: readonly TableRow[]): RatingSet[] {
  const { profile, part } = draft;
  const [pairs, read] = [pairsIn(rows, part), lineReader(rows)];
  const [side] = columnsWith(part, "side");
  const sideOf = (row: TableRow): string => (side === undefined ? "" : cellAt(row, side));
  return columnsWith(part, "rating").map((at) => {
    const linesBy = (whose: Whose): number[][] => {
      const people = spread(
        groupBy(pairs, (pair) => sideOf(pair.row) + keyOf(pair[whose])),
        3 * mostLines,
      );
      return read(people.map((own) => own.map(({ row }) => cellAt(asStored(row), at))));
    };
    return {
      draft,
      rows: linesBy("rows"),
      columns: linesBy("columns"),
      headings: [profile.headings[at] ?? ""],
    };
  });
}

/** `ratingIn` takes the rating out of a cell, which may hold two. */
function inGrid(
  draft: Draft,
  rows: readonly TableRow[],
  ratingIn: (cell: string) => string | undefined,
): RatingSet {
  const { profile, part } = draft;
  const [choices, [name = 0], read] = [
    columnsWith(part, "choice"),
    columnsWith(part, "name"),
    lineReader(rows),
  ];
  const lineOf = (cells: readonly (string | undefined)[]): string[] =>
    cells.map((cell) => ratingIn(cell ?? "") ?? "");
  const someRows = spread(rows, mostLines).map((row) => cellsOf(row));
  const someColumns = rows.length > mostRows ? [] : choices.slice(0, mostLines);
  const question = part.around
    ? profile.headings[choices[0] ?? 0]?.replace(/\[[^[\]]*\]$/, "")
    : "";
  return {
    draft,
    rows: read(someRows.map((cells) => lineOf(choices.map((at) => cells[at])))),
    columns: read(someColumns.map((at) => lineOf(rows.map((row) => cellAt(row, at))))),
    headings: [question ?? "", profile.headings[name] ?? ""],
  };
}

/** One set, or one from each side. "3,1" is two ranks if they run as ranks do, and else a decimal. */
export function ratingSetsOf(draft: Draft): RatingSet[] {
  const { profile, part } = draft;
  const counted = countedRows(profile.table, part);
  if (part.kind === "pairs") return inPairs(draft, counted);
  const rows = counted.map(asStored);
  const cells = columnsOf(draft, "choice").flatMap(({ filled }) => filled.slice(0, 20));
  const mayBeTwo = part.owner ? part.owner.includes(",") : shareOf(cells, twoIn) > 0.8;
  const two = (mayBeTwo ? [0, 1] : []).map((half) =>
    inGrid(draft, rows, (cell) => twoIn(cell)?.[half]),
  );
  const run = (set: RatingSet): boolean =>
    [0, 1].some((from) => areRanks(set.rows, from) || areRanks(set.columns, from));
  const areDecimals =
    !part.owner && cells.every((cell) => /^\d+(,\d+)?$/.test(cell)) && !two.every(run);
  return mayBeTwo && !areDecimals ? two : [inGrid(draft, rows, String)];
}
