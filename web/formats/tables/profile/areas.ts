// One sheet may hold several tables, under or beside each other.
import {
  cellAt,
  cellsFrom,
  cellsOf,
  filledCount,
  type Table,
  type TableRow,
} from "../../cells/table.js";
import type { Area } from "../plan/plan.js";
import { keyOf } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { hasOwnHeader } from "../values/own-header.js";
import { groupBy, most, range, shareOf } from "../values/sets.js";
import { numbered, saysChoice } from "../values/words.js";
import { typeOf } from "./cell-types.js";
import { areNumbers, type Column, holdsNames } from "./columns.js";
import { tally } from "./header.js";
import { firstWide, Profile } from "./profile.js";

/** With more gaps than this, they are a way of spacing the rows. */
const mostPieces = 16;
const alone = { below: () => false, top: () => false };

const isLone = (row: TableRow | undefined): boolean =>
  row !== undefined && filledCount(cellsOf(row, 64)) < 2;

/** The indices at which a table could start: after a gap, at a title, or where a header comes again. */
function startsOf(table: Table): number[] {
  const { rows } = table;
  const where = (test: (row: TableRow, at: number) => boolean): number[] =>
    rows.flatMap((row, at) => (at > 0 && test(row, at) ? at : []));
  const gapBefore = (at: number): number =>
    (rows[at]?.number ?? 0) - (rows[at - 1]?.number ?? 0) - 1;
  const gaps = where((_, at) => gapBefore(at) > 0);
  const isSpaced = gaps.length > mostPieces || (gaps.length > 2 && gaps.length === rows.length - 1);
  const least = isSpaced
    ? gaps.reduce((smallest, at) => Math.min(smallest, gapBefore(at)), Infinity)
    : 0;

  const top = firstWide(table);
  const heading = rows[top] ? cellAt(rows[top], 1) : "";
  const again = saysChoice(heading)
    ? where((row, at) => at > top && cellAt(row, 1) === heading)
    : [];
  const body = top > 0 ? new Profile(table, top) : undefined;
  const isTitle = (row: TableRow, at: number): boolean =>
    at > top &&
    isLone(row) &&
    typeOf(cellAt(row, 0)) !== "number" &&
    at + 1 < rows.length &&
    !body?.has(keyOf(cellAt(row, 0)), body.columns.slice(1));
  const titles =
    body && gaps.every((at) => at <= top)
      ? where((row, at) => isTitle(row, at) && !isLone(rows[at + 1]))
      : [];
  // A lone cell that only a gap parts from the next header is the last person of the table above.
  const isTitled = (at: number): boolean => top > 0 && isLone(rows[at - 1]) && gapBefore(at) === 0;
  const headed = again.length < 3 ? again.map((at) => (isTitled(at) ? at - 1 : at)) : [];
  const isUntitled = !body || !isHeaderOf(rows[top] as TableRow, new Profile(table, top + 1));
  const starts = [
    ...gaps.filter((at) => gapBefore(at) > least),
    ...headed,
    ...(isUntitled && titles.length < 3 ? titles : []),
  ];
  return starts.length > mostPieces ? [] : [...new Set(starts)].sort((one, other) => one - other);
}

function isHeaderOf(row: TableRow, body: Profile): boolean {
  const { fits, misfits } = tally(row, body, alone);
  return misfits > fits;
}

/** Any numbers fit under any others, so only the ids show where a table ends. */
function countsAnew({ leftmost, width }: Profile, lower: Profile): boolean {
  if (lower.leftmost?.type !== "number" || !areNumbers(lower.columns)) return false;
  if (leftmost?.type !== "number") return true;
  const [ids, [next = ""]] = [leftmost.filled, lower.leftmost.filled];
  const goesOnRising = Number(next) >= Number(ids.at(-1));
  const haveRisen = ids.every((id, at) => Number(id) >= Number(ids[at - 1] ?? 0));
  const isUnlike = ids.every(({ length }) => length !== next.length);
  return lower.width > width || (!goesOnRising && (haveRisen || isUnlike));
}

/** Whether the rows after a gap are more people of the table above it. */
function goesOn(upper: Table, lower: Profile): boolean {
  const top = firstWide(upper);
  const [heading, next] = [upper.rows[top], lower.table.rows[firstWide(lower.table)]] as [
    TableRow,
    TableRow,
  ];
  const belowTop = new Profile(upper, top + 1);
  const isHeaded = isHeaderOf(heading, belowTop);
  const body = isHeaded ? belowTop : new Profile(upper, top);
  const key = body.columns.find(({ variety }) => variety === 1) ?? (body.columns[0] as Column);
  const name = keyOf(cellAt(next, key.at));
  const { fits, misfits } = tally(next, body, alone);
  const startsAgain =
    (key.variety === 1 && lower.column(key.at)?.variety === 1 && key.names.has(name)) ||
    (isHeaded && cellsFrom(next, 1) === cellsFrom(heading, 1));
  if (isHeaderOf(next, new Profile(lower.table, firstWide(lower.table) + 1)) && lower.size > 2)
    return false;
  if (isLone(next) || misfits > 0 || startsAgain || countsAnew(body, lower)) return false;

  // The other side lists the people above, be they down the side or across the top.
  const across = new Set(
    cellsOf(heading, 200)
      .map(keyOf)
      .filter((each) => !belowTop.has(each)),
  );
  if (isHeaded && typeOf(name, upper) === "text" && across.has(name)) return false;
  const listsThem = (column: Column): boolean =>
    column.type === "text" && holdsNames(column, (each) => across.has(each) || key.names.has(each));
  const hasSideColumn = body.columns.some(
    (each) => each !== key && holdsNames(key, (own) => each.names.has(own)),
  );
  if (
    !hasSideColumn &&
    most(
      lower.columns.filter(({ at }) => at !== key.at),
      listsThem,
    )
  )
    return false;
  const listsNames = body.columns.some((each) => each !== key && each.type === "text");
  return isHeaded
    ? fits > 0 || lower.width === body.width
    : fits > 0 && listsNames && !body.has(name);
}

/** Whether the lower rows belong to the upper: as a table to its title or header, or as more people. */
function belongTogether(upper: Table, lower: Table): boolean {
  const [last, below] = [upper.rows.at(-1) as TableRow, new Profile(lower, 0)];
  const isListed = (row: TableRow): boolean =>
    below.has(keyOf(cellsOf(row).join("")), below.columns.slice(1));
  if (upper.rows.every(isLone)) return upper.rows.length < 4 && !upper.rows.some(isListed);
  const wide = upper.rows.slice(firstWide(upper));
  // Only a grid is sure to show a second row of headings for what it is.
  const mayBeHeader =
    wide.length === 1 ||
    (wide.length === 2 &&
      below.width > 2 &&
      last.width === below.width &&
      areNumbers(below.columns) &&
      !isHeaderOf(lower.rows[0] as TableRow, new Profile(lower, 1)));
  return (mayBeHeader && wide.every((row) => isHeaderOf(row, below))) || goesOn(upper, below);
}

function piecesOf(table: Table): Table[] {
  const starts = [0, ...startsOf(table)];
  if (starts.length === 1) return [table];
  const pieces: Table[] = [];
  for (const [at, start] of starts.entries()) {
    const piece = { ...table, rows: table.rows.slice(start, starts[at + 1]) };
    const last = pieces.at(-1);
    if (last && belongTogether(last, piece)) last.rows = last.rows.concat(piece.rows);
    else pieces.push(piece);
  }
  return pieces;
}

/** Beyond an empty column, a table starts with people of its own, and not with further choices. */
function bandsOf(table: Table): number[][] {
  const top = firstWide(table);
  const whole = new Profile(table, top + 1);
  const { headings, width } = whole;
  // To fit a page, a table may go on beside itself.
  const period = headings.indexOf(headings[0] ?? "", 1);
  const isRepeated = headings.every((heading, at) => heading && heading === headings[at % period]);
  if (period > 1 && width % period === 0 && isRepeated && headings.some(saysChoice))
    return range(0, width / period).map((at) => [at * period, (at + 1) * period - 1]);
  let gaps = 0;
  const isEmpty = ({ type, heading }: Column): boolean => type === "empty" && !heading;
  const runs = groupBy(whole.columns, (column) => (isEmpty(column) ? -++gaps : gaps));
  const bands = runs.filter((run) => !run.some(isEmpty));
  const starts = bands.filter(([key, ...rest], at) => {
    if (at === 0 || !key || rest.length === 0) return at === 0;
    const before = bands.slice(0, at).flat();
    const isKey =
      key.type === "number"
        ? isCounting(key.filled)
        : !rest.some((each) => holdsNames(key, (name) => each.names.has(name)));
    const isLinked = [key, ...rest].some(
      (each) => shareOf(each.filled, (cell) => whole.has(keyOf(cell), before)) > 0.5,
    );
    return isKey && isLinked && !numbered(key.heading) && !saysChoice(key.heading);
  });
  return starts.map((band, at) => [band[0]?.at ?? 0, (starts[at + 1]?.[0]?.at ?? whole.width) - 1]);
}

export function areasOf(table: Table, index: number): Area[] {
  if (table.isPlain || hasOwnHeader(table)) return [{ table: index }];
  const pieces = piecesOf(table);
  if (pieces.length > 1) {
    return pieces.map(({ rows }) => ({
      table: index,
      rows: [rows[0]?.number ?? 0, rows.at(-1)?.number ?? 0],
    }));
  }
  const bands = bandsOf(table);
  return bands.length > 1
    ? bands.map((columns) => ({ table: index, columns }))
    : [{ table: index }];
}
