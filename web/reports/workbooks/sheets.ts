// Plain rows as a workbook that Excel opens as they are.
import writeExcelFile, { type Cell } from "write-excel-file/universal";

export type Value = string | number | null;

export interface Sheet {
  name: string;
  widths: number[];
  rows: (Value | { bold: string })[][];
  /** The first row is headings, which stay in sight. */
  isList?: boolean;
}

const mostCharactersInCell = 32_767;

/** Excel reads `_x0041_` as A. That is also the only way to write what XML has no room for. */
function escaped(text: string): string {
  return text.replace(
    /_(?=x[\da-f]{4}_)|(?![\t\n])[\p{Cc}\uFDD0-\uFDEF\uFFFE\uFFFF]/giu,
    (mark) => `_x${mark.charCodeAt(0).toString(16).toUpperCase().padStart(4, "0")}_`,
  );
}

/** Names are text cells, so "007" keeps its zeros and "=1+1" is no formula. */
function textCell(text: string): string {
  // The library indexes texts in a plain object, and drops the NUL that gets "constructor" past it.
  if (text in Object.prototype) return `${text}\0`;
  const whole = escaped(text);
  if (whole.length <= mostCharactersInCell) return whole;
  const cut = whole.slice(0, mostCharactersInCell - 1);
  return `${cut.replace(/(_x[\dA-F]{0,4}|[\uD800-\uDBFF])$/, "")}…`;
}

function cellOf(value: Sheet["rows"][number][number]): Cell {
  if (typeof value === "number") return { value, align: "left" };
  if (!value) return null;
  if (typeof value === "string") return textCell(value);
  return { value: textCell(value.bold), fontWeight: "bold" };
}

/** Each column is a heading and a width. */
export function listSheet(name: string, columns: [string, number][], rows: Value[][]): Sheet {
  return {
    name,
    widths: columns.map(([, width]) => width),
    rows: [columns.map(([bold]) => ({ bold })), ...rows],
    isList: true,
  };
}

export function workbookOf(sheets: readonly Sheet[]): Promise<Blob> {
  return writeExcelFile(
    sheets.map(({ name, widths, rows, isList }) => ({
      sheet: name,
      data: rows.map((row) => row.map(cellOf)),
      columns: widths.map((width) => ({ width })),
      stickyRowsCount: isList ? 1 : 0,
    })),
  ).toBlob();
}
