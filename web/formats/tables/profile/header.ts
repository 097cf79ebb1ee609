// The header is the rows that do not fit their columns.
import { cellsOf, filledCount, type Table, type TableRow } from "../../cells/table.js";
import { isInteger, keyOf, possibleNames } from "../values/names.js";
import { groupBy } from "../values/sets.js";
import { isHeadingWord, labelIn, namesASide, numbered, says, speaksOf } from "../values/words.js";
import { typeOf } from "./cell-types.js";
import { type Column, countsChoices, holdsNames, isTicked, type Knows } from "./columns.js";
import { firstWide, Profile } from "./profile.js";

const mostHeaderRows = 4;
const mostColumnsJudged = 40;

/** What the other tables hold: below their first rows, and in those, which may be headings. */
export interface Around {
  below: Knows;
  top: Knows;
}

/**
 * An odd cell cannot be a value of its column, and a worded one reads as a heading. A stranger could
 * be a value, but nothing else names it.
 */
type Fit = "fits" | "number" | "odd" | "worded" | "stranger" | "unknown";

function isOdd(cell: string, column: Column, body: Profile, around: Around): boolean {
  // A second row of headings may repeat the first, and nothing else does.
  const isRepeated = column.type !== "text" && column.cells.lastIndexOf(cell) === 0;
  if (column.type === "empty" || (column.names.has(keyOf(cell)) && !isRepeated)) return false;
  const type = typeOf(cell, body.table);
  if (column.type !== "text") return type !== column.type;
  if (type !== "text")
    return column.at > 0 && column.filled.every((each) => typeOf(each, body.table) !== type);
  if (body.has(keyOf(cell))) return false;
  // People above a few repeated words head a grid.
  const isScale =
    column.variety < 1 &&
    body.isShared(column) &&
    !holdsNames(column, around.below) &&
    !holdsNames(column, around.top);
  return (
    (isScale && possibleNames(cell).some(around.below)) ||
    (column.filled.length > 1 && countsChoices(column) && !numbered(cell))
  );
}

/** "Lab 1" and "Lab 2" are no series of headings above "Lab 3". */
function isNumberedAlike(columns: readonly Column[], cell: string): boolean {
  const rest = numbered(cell)?.rest;
  return columns.some(({ filled }) => filled.some((each) => numbered(each)?.rest === rest));
}

function fitOf(
  cell: string,
  column: Column,
  body: Profile,
  around: Around,
  isCounted: boolean,
): Fit {
  // A form's "Rank them [Kiln]" is no list with Kiln in it.
  const names = /^[^[].*\]$/s.test(cell) ? [keyOf(cell)] : possibleNames(cell);
  const type = typeOf(cell, body.table);
  if (type === "empty") return "unknown";
  if (isOdd(cell, column, body, around)) return "odd";
  if (column.filled.length > 1 && isTicked(column, cell) && !body.isShared(column))
    return "unknown";
  if (type === "text" && names.some((key) => body.has(key))) return "fits";
  if (type === "text" && column.at === 0 && numbered(cell) && isNumberedAlike([column], cell))
    return "fits";
  // Another table may have "Hospital" in its column of sides.
  if (type !== "text" || (names.some(around.below) && !namesASide(cell)))
    return column.type === "empty" ? "unknown" : type === "number" ? "number" : "fits";
  const isCalled = says(cell, "choice", "name") || namesASide(cell);
  if (isCounted || isCalled || /[?\]}:]$/.test(cell)) return "worded";
  // A word such as "Code" or "Spaces" may be part of a name, but not above a column with none.
  const hasNoName = column.filled.every((each) => !/^\p{L}/u.test(each)) && /^\p{L}/u.test(cell);
  if ((column.type === "empty" || hasNoName) && isHeadingWord(cell)) return "worded";
  const isAcross = names.some(around.top) && !isHeadingWord(cell);
  if (column.at === 0 && isAcross && holdsNames(column, around.top)) return "fits";
  const isReference = holdsNames(column, (key) => around.below(key) || around.top(key));
  return isReference && !names.some(around.top) ? "stranger" : "unknown";
}

/** How the cells of a row fit the columns of a body. */
export function tally(
  row: TableRow,
  body: Profile,
  around: Around,
): Record<"fits" | "odd" | "undated" | "misfits" | "strangers", number> {
  const cells = cellsOf(row, mostColumnsJudged);
  const groups = groupBy(cells.filter(numbered), (cell) => numbered(cell)?.rest).filter(
    ({ length }) => length > 1,
  );
  const series = groups.filter(([cell = ""]) => !isNumberedAlike(body.columns, cell)).flat();
  const counting = groups.find((group) =>
    group.every((cell, at) => numbered(cell)?.number === at + 1),
  );
  const columns = body.columns.filter(
    ({ at, type }) => at < mostColumnsJudged && (cells[at] || type !== "empty"),
  );
  const fits = columns.map((column) => {
    const cell = cells[column.at] ?? "";
    return fitOf(cell, column, body, around, series.includes(cell));
  });
  const corner = cells[columns[0]?.at ?? 0] ?? "";
  if (!corner && columns[0]?.cells.every(Boolean)) fits[0] = "odd";
  // Beside a heading, "Lab 1, Lab 2" may head the choices, though people choose those too.
  if (counting && fits.some((fit) => fit === "odd" || fit === "worded"))
    columns.forEach(({ at }, index) => {
      if (counting.includes(cells[at] ?? "") && fits[index] === "fits") fits[index] = "unknown";
    });
  // Under a corner that is no person, and where they rise, numbers may be ids across the top.
  const numbers = columns.flatMap(({ at }, index) =>
    index > 0 && fits[index] === "number" ? Number(cells[at]) : [],
  );
  const rise =
    numbers.length > 1 &&
    numbers.every((each, at) => Number.isInteger(each) && each > (numbers[at - 1] ?? -1));
  // They surely are if they count, and nothing below is a small whole number.
  const isUnlike = ({ filled }: Column): boolean =>
    filled.every((cell) => !isInteger(cell) || +cell > 5 * numbers.length);
  const doCount = rise && numbers.length > 2 && numbers.at(-1) === numbers.length;
  if (doCount && fits[0] !== "fits" && body.size > 1 && columns.slice(1).every(isUnlike))
    fits.fill("odd", 1);
  const mayBeIds = fits[0] === "odd" || fits[0] === "worded" || (rise && fits[0] !== "number");
  const count = (...wanted: Fit[]): number => fits.filter((fit) => wanted.includes(fit)).length;
  return {
    fits: mayBeIds ? count("fits") : count("fits", "number"),
    odd: count("odd"),
    undated: columns.filter(({ type }, at) => type === "time" && fits[at] === "odd").length,
    misfits: count("odd", "worded"),
    strangers: count("stranger"),
  };
}

/** The first is the likelier. There are two if a row may be a header or a person. */
type Headers = [number] | [number, number];

/** With no headings, the lone cells at the top are titles, or people who list nobody. */
function belowTitles(table: Table, around: Around): Headers {
  const isOneColumn = table.rows.every((row) => filledCount(cellsOf(row, mostColumnsJudged)) < 2);
  const top = isOneColumn ? Math.min(1, table.rows.length - 1) : firstWide(table);
  const body = new Profile(table, top);
  const lone = table.rows.slice(0, top).map((row) => cellsOf(row).join(""));
  const person = lone.findIndex(
    (cell) =>
      typeOf(cell) === "number" ||
      [around.below, around.top, (key: string) => body.has(key)].some((knows) =>
        knows(keyOf(cell)),
      ),
  );
  const count = person < 0 ? top : person;
  const title = lone[count - 1];
  const standsApart = (table.rows[count]?.number ?? 0) - (table.rows[count - 1]?.number ?? 0) > 1;
  if (!title || isOneColumn || standsApart || isHeadingWord(title) || speaksOf(table.name, title))
    return [count];
  return /:$|\s.*\s|[^aeiosu]s$|\p{L}{4}es$/u.test(title) || namesASide(labelIn(title))
    ? [count]
    : [count - 1, count];
}

export function headersOf(table: Table, around: Around): Headers {
  if (table.isPlain) return [0];
  const first = firstWide(table);
  let [header, isUnsure] = [0, false];
  for (const [index, row] of table.rows.slice(0, first + mostHeaderRows).entries()) {
    const filled = filledCount(cellsOf(row, mostColumnsJudged));
    if (index < first || filled < 2) continue;
    const body = new Profile(table, index + 1);
    const { fits, odd, undated, misfits, strangers } = tally(row, body, around);
    // Subheadings leave out the columns that everyone fills.
    const start = cellsOf(row).findIndex(Boolean);
    const skipped = body.columns.filter(({ at, cells }) => at < start && cells.every(Boolean));
    // Under headings, a few worded cells make no further row of them: "Code Club" may be a choice.
    const isUnderHeadings =
      header > 0 && filledCount(cellsOf(table.rows[header - 1] as TableRow)) > 2;
    const isFurther = isUnderHeadings
      ? odd >= Math.max(2, undated > 0 ? 0 : Math.min(4, filled / 2), fits + 1) ||
        misfits >= filled ||
        (skipped.length > 1 && fits === 0)
      : misfits >= Math.max(2, filled / 2, fits + 1);
    if (index === first ? misfits > fits || (fits === 0 && strangers > 1) : isFurther)
      header = index + 1;
    else if (index === first && fits <= misfits) isUnsure = index + 1 < table.rows.length;
    else break;
  }
  if (header > 0) return [header];
  const titles = belowTitles(table, around);
  return isUnsure ? [titles[0], first + 1] : titles;
}
