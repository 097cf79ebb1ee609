// Columns and tables, as their user knows them.
import { columnLetters } from "../../cells/table.js";
import { someOf } from "../../wording.js";
import type { Area, Part } from "../plan/plan.js";
import type { Profile } from "../profile/profile.js";

export const layoutLabels = {
  rows: "A row of choices for each person",
  columns: "A column of choices for each person",
  pairs: "A row for each choice",
  grid: "Ranks or scores, with a column for each of the other side",
};

/** Columns as their user knows them: by heading, or else by letter. */
export function columnNames(
  { headings, table }: Profile,
  area: Part,
  columns: readonly number[],
  most = 12,
): string {
  if (columns.every((at) => headings[at]))
    return someOf(
      columns.map((at) => headings[at] ?? ""),
      most,
    );
  // In a table that was turned, they are the user's rows.
  const [line, mark] =
    area.kind === "columns"
      ? ["row", (at = 0) => (table.rows[0] ? table.placeOf(table.rows[0], at).line : at + 1)]
      : ["column", (at = 0) => columnLetters(at + (area.columns?.[0] ?? 0))];
  if (columns.length === 1) return `${line} ${mark(columns[0])}`;
  const isRun = columns.every((at, index) => at === (columns[0] ?? 0) + index);
  return isRun || columns.length > most
    ? `${line}s ${mark(columns[0])} to ${mark(columns.at(-1))}`
    : `${line}s ${columns.map((at) => mark(at)).join(", ")}`;
}

export function tableName({ table }: Profile, area: Area): string {
  const part = area.rows
    ? `the table from row ${area.rows[0]}`
    : area.columns
      ? `the table from column ${columnLetters(area.columns[0] ?? 0)}`
      : "";
  const name = table.name ? someOf([table.name]) : "";
  return [part, name].filter(Boolean).join(" of ") || `table ${area.table + 1}`;
}
