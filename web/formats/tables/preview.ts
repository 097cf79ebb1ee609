// The cells that the importer shows: the corner of each table, and those that a finding is about.
import { cellsOf, columnLetters, type TableRow } from "../cells/table.js";
import { tieSeparator } from "../packed-rows.js";
import type { Cells } from "./findings/finding.js";
import type { Outcome } from "./outcome.js";
import { columnsWith, isSameArea, type Part } from "./plan/plan.js";
import type { Profile } from "./profile/profile.js";
import { range } from "./values/sets.js";

export interface Preview {
  name: string;
  /** With what a spreadsheet shows above each column and beside each row. */
  columns: { at: number; label: string; isMarked: boolean }[];
  rows: { number: number; label: string; cells: string[]; isHeader: boolean; isMarked: boolean }[];
  rowCount: number;
}

const shown = { corner: { rows: 8, columns: 100 }, excerpt: { rows: 4, columns: 6 } };

function previewOf(
  profile: Profile,
  part: Part,
  rows: readonly TableRow[],
  columns: readonly number[],
  marked?: Cells,
): Preview {
  const [isTurned, left] = [part.kind === "columns", part.columns?.[0] ?? 0];
  const headerEnd = profile.table.rows[profile.header - 1]?.number ?? 0;
  return {
    name: profile.table.name,
    columns: columns.map((at) => ({
      at,
      label: isTurned ? String(at + 1) : columnLetters(left + at),
      isMarked: Boolean(marked?.columns?.includes(at)),
    })),
    rows: rows.map((row) => {
      const cells = cellsOf(row, (columns.at(-1) ?? 0) + 1);
      return {
        number: row.number,
        label: isTurned ? columnLetters(left + row.number - 1) : String(row.number),
        cells: columns.map((at) => (cells[at] ?? "").replaceAll(tieSeparator, " = ").slice(0, 120)),
        isHeader: row.number <= headerEnd,
        isMarked: Boolean(marked?.rows?.includes(row.number)),
      };
    }),
    rowCount: profile.table.rows.length,
  };
}

export function cornersOf({ plan, profiles }: Outcome): Preview[] {
  return profiles.map((profile, at) =>
    previewOf(
      profile,
      plan.parts[at] as Part,
      profile.table.rows.slice(0, profile.header + shown.corner.rows),
      range(0, Math.min(profile.width, shown.corner.columns)),
    ),
  );
}

export function excerptOf({ plan, profiles }: Outcome, cells: Cells): Preview | undefined {
  const index = plan.parts.findIndex((part) => isSameArea(part, cells.area));
  const [part, profile] = [plan.parts[index], profiles[index]];
  if (!part || !profile) return undefined;
  const { rows } = profile.table;
  const [body, wanted] = [rows.slice(profile.header), new Set(cells.rows)];
  const filled = body.filter((row) =>
    cells.rows
      ? wanted.has(row.number)
      : !cells.columns || cells.columns.slice(0, 3).some((at) => cellsOf(row, at + 1)[at]),
  );
  const next =
    cells.rows && filled.length === 1
      ? body.filter(({ number }) => number > (filled[0]?.number ?? 0)).slice(0, 2)
      : [];
  const used = Object.keys(part.roles).map(Number);
  const others = cells.columns ?? [
    ...range(0, profile.width).filter((at) => cells.rows && profile.column(at)?.type === "time"),
    ...(part.kind ? used : []),
    ...range(0, profile.width),
  ];
  const columns = [...new Set([...columnsWith(part, "name"), ...others])]
    .slice(0, shown.excerpt.columns)
    .sort((one, other) => one - other);
  return previewOf(
    profile,
    part,
    [
      ...rows.slice(Math.max(0, profile.header - 1), profile.header),
      ...filled.slice(0, shown.excerpt.rows),
      ...next,
    ],
    columns,
    cells,
  );
}
