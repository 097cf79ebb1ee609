import Papa from "papaparse";
import { InputError } from "../../engine/input-error.js";
import { declaredDelimiter, sampleLines } from "../detect.js";
import { checkColumns, checkCount } from "../limits.js";
import { cellSeparator, withoutSeparators } from "../packed-rows.js";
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

/** Several times as fast as `replaceAll`, where there are millions. Both marks are ASCII. */
function withMark(text: string, old: string, mark: string): string {
  const [bytes, from, to] = [new TextEncoder().encode(text), old.charCodeAt(0), mark.charCodeAt(0)];
  for (let at = 0; at < bytes.length; at++) if (bytes[at] === from) bytes[at] = to;
  return new TextDecoder("utf-8", { ignoreBOM: true }).decode(bytes);
}

/** With no quotes, a line becomes a row without being taken apart. */
function readUnquoted(source: string, delimiter: string): TableRow[] {
  const text = withMark(source, delimiter, cellSeparator);
  const rows: TableRow[] = [];
  for (let [start, number] = [0, 1]; start < text.length; number++) {
    const stop = text.indexOf("\n", start);
    const line = text.slice(start, stop < 0 ? undefined : stop);
    const cells = line.replace(/[^\S ]/g, " ");
    start += line.length + 1;
    let [end, width] = [cells.length, 0];
    while (cells[end - 1] === " " || cells[end - 1] === cellSeparator) end--;
    for (let at = 0; at < end; at = cells.indexOf(cellSeparator, at) + 1 || end) width++;
    checkColumns(width);
    if (width > 0) checkCount(rows.push({ number, width, cells, stored: undefined }));
  }
  return rows;
}

export function readDelimited(
  source: string,
  delimiter = declaredDelimiter(source) ?? commonestDelimiter(source),
): TableRow[] {
  const text = withoutSeparators(source).replace(/\r\n?/g, "\n");
  const isDeclared = declaredDelimiter(text) !== undefined;
  checkWidth(text, delimiter);
  if (!isDeclared && !text.includes('"')) return readUnquoted(text, delimiter);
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
