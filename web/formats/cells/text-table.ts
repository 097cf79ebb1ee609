// Cells in text: CSV and its relatives, Markdown tables, and words set apart by spaces.
import { InputError } from "../../engine/input-error.js";
import { declaredDelimiter, sampleLines } from "../detect.js";
import { checkColumns } from "../limits.js";
import { tieSeparator, withoutSeparators } from "../packed-rows.js";
import { addRow, commonestDelimiter, readDelimited } from "./delimited.js";
import { cellPlaces, cellsOf, rowOf, type Table, type TableRow } from "./table.js";

/** A word, a name in quotes or a tie in brackets. */
const item = /"[^"]*"|\([^()]*\)|[^\s,;:[\]]+/g;

function wordsIn(line: string): string[] {
  const cells: string[] = [];
  for (const [word] of line.matchAll(item)) {
    const inner = /^(".*"|\(.*\))$/.test(word) ? word.slice(1, -1) : word;
    checkColumns(
      cells.push(word.startsWith("(") ? inner.trim().replace(/[\s,]+/g, tieSeparator) : inner),
    );
  }
  return cells;
}

function readSpaced(text: string): TableRow[] {
  const rows: TableRow[] = [];
  let number = 0;
  for (const [line] of withoutSeparators(text).matchAll(/[^\r\n]*(?:\r\n?|\n|$)/g)) {
    number++;
    if (!/^\s*(#|\/\/)/.test(line)) addRow(rows, number, wordsIn(line));
  }
  return rows;
}

/** "Ada,Oak;Elm" is a name and a list, if Oak comes again. "Berg, Ada;Oak" is a name and a choice. */
function areNamesAndLists(lines: readonly string[]): boolean {
  const later = new Set(
    lines.flatMap((line) => line.split(";").slice(1)).map((cell) => cell.trim()),
  );
  const firsts = lines.flatMap((line) => /^[^;,]*,([^;,]+);[^,]*$/.exec(line)?.[1] ?? []);
  return 2 * firsts.filter((cell) => later.has(cell.trim())).length > lines.length;
}

function delimiterOf(text: string): string {
  const lines = sampleLines(text).map((line) => line.replace(/"[^"]*"/g, ""));
  // A form's answers may hold semicolons on every line, but its header holds none.
  const header = lines.find((line) => /[\t;,|]/.test(line)) ?? "";
  const marks = ["\t", ";", ",", "|"].filter((mark) => header.includes(mark));
  const commonest = commonestDelimiter(text, [...marks, "\t", ";", ",", "|"]);
  const isEverywhere = (mark: string): boolean => lines.every((line) => line.includes(mark));
  const delimiter = marks.find(isEverywhere) ?? commonest;
  if (delimiter === ";" && areNamesAndLists(lines)) return ",";
  if (lines.some((line) => line.includes(delimiter))) return delimiter;
  const isSpaced =
    lines.filter((line) => /\S\s+\S+\s+\S|^\s*\d+\s+\d/.test(line)).length > lines.length / 2;
  // "Kiln 2" over "Loom 3" is two columns, but "Lab 1" over "Lab 2" is one.
  const counted = new Set(lines.map((line) => /^\s*(\S+)\s+\d+\s*$/.exec(line)?.[1]));
  const hasCounts = counted.size === lines.length && !counted.has(undefined);
  return isSpaced || hasCounts ? " " : ",";
}

/** What survey tools and Markdown put between the header and the rows. */
function isRule(row: TableRow): boolean {
  const isMark = (cell: string): boolean => /^(:?-{3,}:?)?$|^\{"ImportId"/.test(cell);
  return /---|\{"ImportId"/.test(row.cells) && cellsOf(row, 8).every(isMark);
}

/** The header takes a rule's place, so that no gap opens under it. */
export function withoutRules(rows: TableRow[], mayBeAnywhere = false): TableRow[] {
  if (!rows.some((row, at) => (at < 4 || mayBeAnywhere) && isRule(row))) return rows;
  return rows.flatMap((row, at) => {
    const next = rows[at + 1];
    return isRule(row) ? [] : next && isRule(next) ? { ...row, number: next.number } : row;
  });
}

/** People type a space after each comma, which would make a quoted cell plain text. */
function withTightQuotes(text: string, delimiter: string): string {
  if (!text.includes(' "')) return text;
  const quotedCell = new RegExp(
    `(?<=^|[${delimiter}]) *("(?:[^"]|"")*") *(?=[${delimiter}]|$)`,
    "gm",
  );
  return text.replace(quotedCell, "$1");
}

const placeOfLine: Table["placeOf"] = (row, column) => ({
  line: row.number,
  label: `line ${row.number}, entry ${column + 1}`,
});

export function textTable(text: string, name: string, where: string): Table {
  const delimiter = declaredDelimiter(text) ?? delimiterOf(text);
  if (delimiter === " ") {
    const placeOf: Table["placeOf"] = (row, column) => {
      const { line, label } = placeOfLine(row, column);
      return { line, label: where ? `${where}, ${label}` : label };
    };
    return { name, rows: readSpaced(text), placeOf };
  }
  const unframed = delimiter === "|" ? text.replace(/^ *\|/gm, "") : text;
  const rows = readDelimited(withTightQuotes(unframed, delimiter), delimiter);
  return { name, rows: withoutRules(rows, delimiter === "|"), placeOf: cellPlaces(where) };
}

/** The course form: n, and then a line for each of the 2n people. Nothing if the text is not that. */
export function courseTables(text: string): Table[] | undefined {
  const [count, ...rows] = readSpaced(text);
  const sizes = count ? cellsOf(count, 3).map(Number) : [];
  const [first = 0, second = first] = sizes;
  if (sizes.length > 2 || !(first > 0 && second > 0)) return undefined;
  // The people's names may come first, on a line for each side.
  const isRoster = (at: number): boolean =>
    cellsOf(rows[at] as TableRow).length === (at === 0 ? first : second);
  const rosters =
    rows.length === first + second + 2 && isRoster(0) && isRoster(1) ? rows.splice(0, 2) : [];
  if (rows.length !== first + second) {
    if (sizes.length > 1 || !rows.every(({ cells }) => /^\d/.test(cells))) return undefined;
    const cause = `This counts ${first} people a side, so ${2 * first} lists should follow, but ${rows.length} do.`;
    throw new InputError(cause, { line: count?.number });
  }
  return [rows.slice(0, first), rows.slice(first)].map((lists, side) => {
    const names = rosters[side] ? cellsOf(rosters[side]) : [];
    const known = new Set(names);
    const named = lists.map((row, at) =>
      names[at] && !known.has(cellsOf(row, 1).join())
        ? rowOf(row.number, [names[at], ...cellsOf(row)])
        : row,
    );
    return { name: "", rows: named, isPlain: true, placeOf: placeOfLine };
  });
}
