import Papa from "papaparse";
import { InputError } from "../../engine/input-error.js";
import { declaredDelimiter, sampleLines } from "../detect.js";
import { checkColumns, checkCount } from "../limits.js";
import { withoutSeparators } from "../packed-rows.js";
import { rowOf, type TableRow } from "./table.js";

export function addRow(
  rows: TableRow[],
  number: number,
  cells: readonly string[],
  stored?: readonly string[],
): void {
  const row = rowOf(number, cells, stored);
  checkColumns(row.width);
  if (row.width > 0) checkCount(rows.push(row));
}

/** The mark that is on the most lines. Papa Parse's own guess needs rows of equal length. */
export function commonestDelimiter(text: string, marks = ["\t", ";", ","]): string {
  const lines = sampleLines(text).map((line) => line.replace(/"[^"]*"/g, ""));
  const linesWith = (mark: string): number =>
    lines.filter((line) => line.trim().includes(mark)).length;
  return marks.reduce((best, mark) => (linesWith(mark) > linesWith(best) ? mark : best));
}

/** Papa Parse builds a row whole, so an endless one must be caught before. */
function checkWidth(text: string, delimiter: string): void {
  const longLine = 250_000;
  for (let start = 0; start < text.length; ) {
    const end = text.indexOf("\n", start) + 1 || text.length;
    if (end - start > longLine)
      checkColumns(text.slice(start, end).split(delimiter, longLine).length);
    start = end;
  }
}

export function readDelimited(
  source: string,
  delimiter = declaredDelimiter(source) ?? commonestDelimiter(source),
): TableRow[] {
  const text = withoutSeparators(source).replace(/\r\n?/g, "\n");
  const isDeclared = declaredDelimiter(text) !== undefined;
  checkWidth(text, delimiter);
  const rows: TableRow[] = [];
  let number = 0;
  Papa.parse<string[]>(text, {
    delimiter,
    newline: "\n",
    fastMode: false,
    step({ data, errors }) {
      number++;
      if (errors.length > 0) {
        throw new InputError("A quoted cell is not closed properly.", { line: number });
      }
      if (number > 1 || !isDeclared) addRow(rows, number, data);
    },
  });
  return rows;
}
