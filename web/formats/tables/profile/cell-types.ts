// What a cell holds. A time or an address is a name where the tables use it as one.
import { cellsOf, type Table } from "../../cells/table.js";
import { framesOf } from "../values/frames.js";
import { isBlank, isErrorValue } from "../values/names.js";
import { numberIn, twoIn } from "../values/numbers.js";
import { areDistinct, groupBy, shareOf, spread } from "../values/sets.js";

export type CellType = "empty" | "number" | "time" | "address" | "text";

const [topRows, mostRows, mostColumns] = [40, 100, 40];

/** Equal for "Mon 9:00" and "Tue 10:30", and for two addresses at one domain. */
function shapeOf(cell: string): string {
  return cell.includes("@") ? cell.replace(/^.*@/s, "@") : cell.replace(/\p{L}+|\d+/gu, "_");
}

export function typeOf(cell: string, table?: Table): CellType {
  if (isBlank(cell) || isErrorValue(cell)) return "empty";
  const unlessName = (type: CellType): CellType =>
    table?.nameShapes?.has(shapeOf(cell.split(/ ?[=;\p{Cc}]/u, 1)[0] ?? "")) ? "text" : type;
  if (/\d:\d\d|^\d{4}[-/]\d\d[-/]\d\d|^\d\d?([/.])\d\d?\1\d\d/.test(cell))
    return unlessName("time");
  if (!Number.isNaN(numberIn(cell)) || twoIn(cell)) return "number";
  if (/^\[?\d[\d\s=;,>|\p{Cc}]*\]?$/u.test(cell)) return "number";
  return /^[^\s@]+@[^\s@]+$/.test(cell) ? unlessName("address") : "text";
}

/** With a date and a time, or with seconds, it says when a row was written. */
function isStamp(cell: string): boolean {
  return /\d:\d\d:|\d[-/.]\d+[-/.]\d.*:/.test(cell);
}

interface Use {
  value: string;
  table: number;
  row: number;
  column: number;
  /** It heads a column of something else, or a row of nothing but numbers. */
  isLabel: boolean;
}

/** The cell, and what it holds of the same type: in a list, or in a form's heading. */
function valuesIn(cell: string, type: CellType): string[] {
  const parts = [...cell.split(/[;,] ?/, mostColumns), ...framesOf(cell).map(({ name }) => name)];
  return [...new Set([cell, ...parts.filter((part) => typeOf(part) === type)])];
}

function usesIn({ rows }: Table, table: number): Use[] {
  const sample = [...rows.slice(0, topRows), ...spread(rows, mostRows, topRows)];
  const cells = sample.map((row) => cellsOf(row, mostColumns));
  const types = cells.map((row) => row.map((cell) => typeOf(cell)));
  return cells.flatMap((own, row) =>
    own.flatMap((value, column) => {
      const [type, below = "empty"] = [types[row]?.[column], types[row + 1]?.[column]];
      if (type !== "time" && type !== "address") return [];
      const isOneOfSeveral = types[row]?.indexOf(type) !== types[row]?.lastIndexOf(type);
      const headsColumn = row < 3 && isOneOfSeveral && below !== type && below !== "empty";
      const headsRow =
        type === "time" &&
        !isStamp(value) &&
        own.slice(0, column).every(isStamp) &&
        !types[row]?.includes("text");
      const isLabel = headsColumn || headsRow;
      return valuesIn(value, type).map((each) => ({ value: each, table, row, column, isLabel }));
    }),
  );
}

/** Whether people choose this value, or it names them. Others only describe their rows. */
function isName(uses: readonly Use[]): boolean {
  const columns = groupBy(uses, ({ table, column }) => `${table} ${column}`);
  const spansColumns = !areDistinct(columns.map(([first]) => first?.table));
  const recurs = uses.length > columns.length;
  // A start and an end may be the same minute, and a username the same address.
  const mayBeTwins =
    isStamp(uses[0]?.value ?? "") || !areDistinct(uses.map(({ table, row }) => `${table} ${row}`));
  if (columns.length > (mayBeTwins ? 2 : 1) && (spansColumns || recurs)) return true;
  return !recurs && uses.some(({ isLabel }) => isLabel);
}

export function withNameShapes(tables: readonly Table[]): Table[] {
  const shapes = groupBy(tables.flatMap(usesIn), ({ value }) => shapeOf(value)).filter(
    (uses) =>
      uses.length > 1 &&
      shareOf(
        groupBy(uses, ({ value }) => value),
        isName,
      ) >= 0.3,
  );
  const nameShapes = new Set(shapes.map(([use]) => shapeOf(use?.value ?? "")));
  return tables.map((table) => ({ ...table, nameShapes }));
}
