// A table as columns, from a sample of its cells.

import {
  asStored,
  cellsOf,
  filledCount,
  type Table,
  type TableRow,
  widthOf,
} from "../../cells/table.js";
import { type Keys, keysIn } from "../values/keys.js";
import { keyOf, possibleNames } from "../values/names.js";
import { groupBy, range, spread } from "../values/sets.js";
import { isHeadingWord, numbered, says, saysChoice } from "../values/words.js";
import { typeOf } from "./cell-types.js";
import { type Column, holdsLists, holdsNames, namesBeside } from "./columns.js";

const topRows = 24;
const mostRowsSampled = 200;
const mostCellsSampled = 6000;
/** In a wider table, the columns between these are taken to be like their neighbours. */
const [leftColumns, rightColumns] = [120, 10];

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

/** "Team 1, Team 2" above every column leaves none for names, so those may be the people. */
export function isAllOneSeries(profile: Profile): boolean {
  const [series = []] = profile.series();
  return series.length === profile.width && !saysChoice(series[0]?.heading ?? "");
}
