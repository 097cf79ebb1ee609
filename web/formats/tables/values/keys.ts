// The keys of a whole column, which is slow to read in a large table and is asked for many times.
import { cellAt, type TableRow } from "../../cells/table.js";
import { keyOf } from "./names.js";

export interface Keys extends Iterable<string> {
  size: number;
  has(key: string): boolean;
}

/** By rows and columns, the index of the last row that has each key. */
const known = new WeakMap<readonly TableRow[], Map<string, Map<string, number>>>();

/** The name in a row, with these columns joined. */
export function nameIn(row: TableRow, columns: readonly number[]): string {
  if (columns.length === 1) return cellAt(row, columns[0] ?? 0);
  return columns
    .map((at) => cellAt(row, at))
    .join(" ")
    .trim();
}

function lastRowsIn(rows: readonly TableRow[], columns: readonly number[]): Map<string, number> {
  const own = known.get(rows) ?? new Map<string, Map<string, number>>();
  const last = own.get(columns.join()) ?? new Map<string, number>();
  if (last.size === 0) rows.forEach((row, at) => void last.set(keyOf(nameIn(row, columns)), at));
  last.delete("");
  known.set(rows, own.set(columns.join(), last));
  return last;
}

export function keysIn(
  rows: readonly TableRow[],
  header: number,
  columns: readonly number[],
): Keys {
  const last = lastRowsIn(rows, columns);
  const has = (key: string): boolean => (last.get(key) ?? -1) >= header;
  const above = rows
    .slice(0, header)
    .filter((row, at) => last.get(keyOf(nameIn(row, columns))) === at);
  return {
    size: last.size - above.length,
    has,
    *[Symbol.iterator]() {
      for (const key of last.keys()) if (has(key)) yield key;
    },
  };
}

/** The first few, without going through the rest. */
export function firstOf(keys: Keys, count: number): string[] {
  const some: string[] = [];
  for (const key of keys) if (some.push(key) === count) break;
  return some;
}
