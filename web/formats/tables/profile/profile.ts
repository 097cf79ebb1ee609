// What each column of a table is, from a sample of its cells.
import {
  asStored,
  cellsOf,
  filledCount,
  type Table,
  type TableRow,
  widthOf,
} from "../../cells/table.js";
import { type Keys, keysIn } from "../values/keys.js";
import { mixNames } from "../values/lists.js";
import { isInteger, keyOf, possibleNames } from "../values/names.js";
import { areRanks, isCounting, numberIn } from "../values/numbers.js";
import { groupBy, most, range, shareOf, spread } from "../values/sets.js";
import {
  isHeadingWord,
  labelIn,
  namesASide,
  numbered,
  rankIn,
  says,
  saysChoice,
} from "../values/words.js";
import { type CellType, typeOf } from "./cell-types.js";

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

const topRows = 24;
const mostRowsSampled = 200;
const mostCellsSampled = 6000;
/** In a wider table, the columns between these are taken to be like their neighbours. */
const [leftColumns, rightColumns] = [120, 10];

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

function sampleOf({ rows }: Table, header: number, width: number): TableRow[] {
  const count = Math.max(6, Math.min(mostRowsSampled, Math.ceil(mostCellsSampled / width)));
  const widest = rows.find((row, at) => at >= header && row.width === width) ?? [];
  const top = rows.slice(header, header + Math.min(topRows, count));
  const rowsTaken = new Set([top, spread(rows, count, header), widest].flat());
  return [...rowsTaken].sort((one, other) => one.number - other.number);
}

/** The index of the first row that is more than a title. */
export function firstWide({ rows }: Table): number {
  return Math.max(
    0,
    rows.slice(0, topRows).findIndex((row) => filledCount(cellsOf(row)) > 1),
  );
}

/** The headings of a header's last row and, if a survey tool wrote two, of the one above it. */
function headingsOf({ rows }: Table, header: number): string[] {
  const [own = [], above = []] = [header - 1, header - 2].map(
    (at) => rows[at] && cellsOf(rows[at]),
  );
  if (filledCount(above) < 3) return own;
  // Subheadings may say no more than "Response".
  const isTelling = (at: number): boolean =>
    own[at] !== own[at - 1] &&
    own[at] !== own[at + 1] &&
    (own[0] !== "" || !says(above[at] ?? "", "name"));
  return range(0, Math.max(own.length, above.length)).map(
    (at) => (isTelling(at) && own[at]) || above[at] || own[at] || "",
  );
}

/** A table, with so many rows taken for its header. */
export class Profile {
  readonly width: number;
  readonly size: number;
  readonly headings: string[];
  readonly rows: TableRow[];
  readonly columns: Column[];
  /** Those that could tell its people apart. */
  readonly keyColumns: Column[];

  constructor(
    readonly table: Table,
    readonly header: number,
  ) {
    this.width = widthOf(table.rows);
    this.size = table.rows.length - header;
    this.headings = headingsOf(table, header);
    this.rows = sampleOf(table, header, this.width);
    const [shown, stored] = [
      this.rows.map((row) => cellsOf(row)),
      this.rows.map((row) => row.stored && cellsOf(asStored(row))),
    ];
    const profiled = range(0, this.width).filter(
      (at) => at < leftColumns || at >= this.width - rightColumns,
    );
    this.columns = profiled.map((at): Column => {
      const types = shown.map((cells, row) => typeOf(stored[row]?.[at] ?? cells[at] ?? "", table));
      const cells = shown.map((each, row) => (types[row] === "empty" ? "" : each[at] || "0"));
      const filled = cells.filter(Boolean);
      const [commonest = []] = groupBy(
        types.filter((type) => type !== "empty"),
        String,
      ).sort((one, other) => other.length - one.length);
      const names = new Set(filled.flatMap(possibleNames));
      const variety = new Set(filled.map(keyOf)).size / Math.max(1, filled.length);
      return {
        at,
        heading: this.headings[at] ?? "",
        cells,
        filled,
        type: commonest[0] ?? "empty",
        names,
        variety,
      };
    });
    for (const column of this.columns) if (this.holdsOddNames(column)) column.type = "text";
    const { leftmost } = this;
    this.keyColumns = this.columns.filter((each) => each === leftmost || each.variety > 0.9);
  }

  /** Times and addresses in a list are names. Where both sides share a table, one side's may be numbers. */
  private holdsOddNames(column: Column): boolean {
    if (column.type === "time" || column.type === "address") return holdsLists(column);
    if (column.type !== "number") return false;
    const leading = this.columns
      .slice(0, 4)
      .filter((each) => each !== column && each.variety > 0.9);
    const words = column.filled.filter((cell) => typeOf(cell, this.table) === "text");
    return (
      words.length > 1 &&
      leading.some(({ names }) => holdsNames({ filled: words }, (key) => names.has(key)))
    );
  }

  /** The table's name, and what stands above its headings. */
  get titles(): string[] {
    const above = this.table.rows.slice(0, this.header).map((row) => cellsOf(row).filter(Boolean));
    const titles = above.filter((cells, at) => at < this.header - 1 || cells.length === 1);
    return [...titles.map((cells) => [...new Set(cells)].join(" ")), this.table.name];
  }

  get isHeaded(): boolean {
    return filledCount(this.headings) > 1;
  }

  /** The headings that could be people. */
  get across(): string[] {
    return this.headings.slice(1).filter((heading) => heading && !isHeadingWord(heading));
  }

  /** The first column that could name people. */
  get leftmost(): Column | undefined {
    return this.columns.find(({ type }) => type !== "time" && type !== "empty");
  }

  column(at: number | undefined): Column | undefined {
    return this.columns.find((column) => column.at === at);
  }

  /** The keys of all the rows, and not just of the sample, with the columns joined. */
  keysIn(columns: readonly number[]): Keys {
    return keysIn(this.table.rows, this.header, columns);
  }

  /** Whether a name stands below the header. People are sought in the whole of the first columns. */
  has(key: string, columns = this.columns): boolean {
    const isRoster = ({ at, variety }: Column): boolean =>
      at < 3 && variety > 0.9 && this.size > this.rows.length;
    return columns.some(
      (column) => column.names.has(key) || (isRoster(column) && this.keysIn([column.at]).has(key)),
    );
  }

  /** Whether a row starts with this name. */
  leadsRow(key: string): boolean {
    return this.has(key, this.columns.slice(0, 1));
  }

  /** Whether a column draws on the same names as another. */
  isShared(own: Column, among: readonly Column[] = this.columns): boolean {
    return holdsNames(own, namesBeside(own, among));
  }

  /** Columns whose headings are numbered alike. Where the numbers start again, so does a series. */
  series(): Column[][] {
    const rounds = new Map<string, number>();
    const groups = groupBy(this.columns, ({ at, heading }) => {
      const { number, rest } = numbered(heading) ?? {};
      if (rest === undefined) return at;
      const round =
        (rounds.get(`${number} ${rest}`) ?? 0) + Number(heading !== this.headings[at - 1]);
      rounds.set(`${number} ${rest}`, round);
      return `${round} ${rest}`;
    });
    return groups.filter((group) => group.length > 1);
  }
}

export type Knows = (key: string) => boolean;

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

/** "Team 1, Team 2" above every column leaves none for names, so those may be the people. */
export function isAllOneSeries(profile: Profile): boolean {
  const [series = []] = profile.series();
  return series.length === profile.width && !saysChoice(series[0]?.heading ?? "");
}
