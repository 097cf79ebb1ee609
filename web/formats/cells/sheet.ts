import { checkBytes } from "../limits.js";
import { withoutSeparators } from "../packed-rows.js";
import type { Note } from "../understanding.js";
import { addRow } from "./delimited.js";
import type { NumberShower } from "./number-formats.js";
import {
  asStored,
  cellsOf,
  columnOf,
  filledCount,
  mostCells,
  type TableRow,
  uncomputed,
} from "./table.js";
import { readXml } from "./xml.js";

/** What the sheets of a workbook share. */
export interface Book {
  strings: readonly string[];
  show: NumberShower;
  notes: Note[];
  /** A program that writes formulas without computing them asks for this, and stores 0. */
  computesOnLoad: boolean;
  /** The characters of all cells so far. A shared string counts each time that it is used. */
  characters: number;
}

function unescaped(text: string): string {
  if (!text.includes("_x")) return withoutSeparators(text);
  const plain = text.replace(/_x([\dA-F]{4})_/g, (_, code) =>
    String.fromCharCode(Number.parseInt(code, 16)),
  );
  return withoutSeparators(plain);
}

export function readSharedStrings(xml: string): string[] {
  const strings: string[] = [];
  let [text, isText, isPhonetic] = ["", false, false];
  readXml(xml, {
    open(tag) {
      isText = tag === "t";
      isPhonetic ||= tag === "rPh";
    },
    text(part) {
      if (isText && !isPhonetic) text += part;
    },
    close(tag) {
      isText = false;
      if (tag === "rPh") isPhonetic = false;
      if (tag !== "si") return;
      strings.push(unescaped(text));
      text = "";
    },
  });
  return strings;
}

function spend(book: Book, characters: number): void {
  book.characters += characters;
  checkBytes(book.characters, " once unpacked");
}

/** A merged value fills its range. A title that spans the table stays one cell. */
function withMerges(rows: TableRow[], ranges: readonly string[], book: Book): TableRow[] {
  const byNumber = new Map(rows.map((row) => [row.number, row]));
  const changed = new Map<number, string[][]>();
  const cellsAt = (number: number): string[][] => {
    const row = byNumber.get(number);
    const both = changed.get(number) ?? (row ? [cellsOf(row), cellsOf(asStored(row))] : [[], []]);
    changed.set(number, both);
    return both;
  };
  for (const range of ranges) {
    const [from = "", to = from] = range.split(":");
    const [top = 0, bottom = 0] = [from, to].map((end) => Number(end.replace(/\D/g, "")));
    const [left, right] = [columnOf(from), columnOf(to)];
    const source = cellsAt(top);
    const values = source.map((cells) => cells[left] ?? "");
    if (!values[1] || (right > left && filledCount(source[1] ?? []) === 1)) continue;
    spend(book, Math.max(0, bottom - top + 1) * (right + 1) * (values[1].length + 1));
    for (let number = top; number <= bottom; number++) {
      // Rows that hold nothing else only make the merged cell taller.
      if (!byNumber.has(number)) continue;
      cellsAt(number).forEach((cells, at) => {
        for (let column = left; column <= right; column++) cells[column] = values[at] ?? "";
      });
    }
  }
  const merged: TableRow[] = [];
  for (const row of rows) {
    const [shown, stored] = changed.get(row.number) ?? [];
    if (shown) addRow(merged, row.number, shown, stored);
    else merged.push(row);
  }
  return merged;
}

export function readSheet(xml: string, name: string, book: Book): TableRow[] {
  const rows: TableRow[] = [];
  const merges: string[] = [];
  let [number, column, width] = [0, -1, 1];
  let [cells, stored]: [string[], string[]] = [[], []];
  let cell = { type: "", style: 0, value: "", hasFormula: false };
  let [isValue, isPhonetic, hasRounded, hasHidden] = [false, false, false, false];

  const content = (): ReturnType<NumberShower> => {
    const { type, style, value, hasFormula } = cell;
    if (type === "s") return { text: book.strings[Number(value || -1)] ?? "" };
    if (type === "b") return { text: value === "1" ? "TRUE" : "FALSE" };
    if (type !== "n") return { text: unescaped(value) };
    if (hasFormula && (!value || (value === "0" && book.computesOnLoad)))
      return { text: uncomputed };
    return value ? book.show(Number(value), style) : { text: "" };
  };
  const endCell = (): void => {
    const { text, value } = content();
    if (!text && value === undefined) return;
    hasRounded ||= value !== undefined && Math.abs(value / Number(cell.value) - 1) > 1e-9;
    width = Math.max(width, column + 1);
    if (width * number > mostCells) checkBytes(Infinity, ", counting a sheet's empty cells");
    spend(book, text.length + Math.max(1, column - cells.length));
    cells[column] = text;
    stored[column] = String(value ?? text);
  };
  const endRow = (): void => {
    const differs = stored.some((text, at) => text !== cells[at]);
    addRow(rows, number, cells, differs ? stored : undefined);
    [cells, stored] = [[], []];
  };

  readXml(xml, {
    open(tag, attributes) {
      isValue = tag === "v" || (tag === "t" && !isPhonetic);
      if (tag === "c") {
        const { r = "", t = "n", s } = attributes();
        column = columnOf(r) < 0 ? column + 1 : columnOf(r);
        cell = { type: t, style: Number(s ?? 0), value: "", hasFormula: false };
      } else if (tag === "row") {
        const { r, hidden = "" } = attributes();
        [number, column] = [Math.max(number + 1, Number(r) || 0), -1];
        hasHidden ||= /1|true/.test(hidden);
      } else if (tag === "f") cell.hasFormula = true;
      else if (tag === "rPh") isPhonetic = true;
      else if (tag === "mergeCell") merges.push(attributes().ref ?? "");
    },
    text(part) {
      if (isValue) cell.value += part;
    },
    close(tag) {
      isValue = false;
      if (tag === "c" && number > 0) endCell();
      else if (tag === "row") endRow();
      else if (tag === "rPh") isPhonetic = false;
    },
  });
  if (hasRounded) {
    const text = `Some numbers in “${name}” have more digits than their cells show. They were read as shown.`;
    book.notes.push({ code: "rounded", text });
  }
  if (hasHidden)
    book.notes.push({ code: "hidden", text: `“${name}” has hidden rows, which were read too.` });
  return merges.length > 0 ? withMerges(rows, merges, book) : rows;
}
