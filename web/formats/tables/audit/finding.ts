import { columnLetters, type TableRow } from "../../cells/table.js";
import type { NoteCode } from "../../understanding.js";
import { someOf } from "../../wording.js";
import {
  type Area,
  columnsWith,
  type Part,
  type Plan,
  type Role,
  rolesFor,
  saying,
} from "../plan/plan.js";
import type { Profile } from "../profile/profile.js";

export interface Answer {
  label: string;
  /** What giving this answer says. */
  plan: Plan;
  /** It is considered only if the usual answer cannot be read. */
  isLastResort?: boolean;
  /** An earlier release took it without asking. If all else is clear it still is, with this warning. */
  presumption?: string | undefined;
}

/** A question stops the reading, a warning stands out beside the result, and a note is for the record. */
export interface Finding {
  kind: "question" | "warning" | "note";
  code: NoteCode;
  text: string;
  answers: Answer[];
  /** The cells that it is about. With no rows or no columns, all of them. */
  at?: Cells | undefined;
  /** Why an answer that might be meant cannot be read. */
  fault?: string | undefined;
  /** The first answer is the usual one, and the cells may yet rule the others out. */
  hasCustom?: boolean;
}

export interface Cells {
  area: Area;
  rows?: number[];
  columns?: number[];
}

function finding(kind: Finding["kind"]) {
  return (code: NoteCode, text: string, at?: Cells, answers: Answer[] = []): Finding => ({
    kind,
    code,
    text,
    at,
    answers,
  });
}

export const [question, warning, note] = [finding("question"), finding("warning"), finding("note")];

export function doubt(...args: Parameters<typeof question>): Finding {
  return { ...question(...args), hasCustom: true };
}

export function answer(label: string, area: Area, said: Partial<Part>): Answer {
  return { label, plan: saying(area, said) };
}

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
      ? ["row", (at = 0) => table.placeOf(table.rows[0] as TableRow, at).line]
      : ["column", (at = 0) => columnLetters(at + (area.columns?.[0] ?? 0))];
  return columns.length > 1
    ? `${line}s ${mark(columns[0])} to ${mark(columns.at(-1))}`
    : `${line} ${mark(columns[0])}`;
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

/** What columns that hold names could be, beside the choices that are settled. */
export function namesAnswers(
  profile: Profile,
  part: Part,
  columns: readonly number[],
  presumption?: string,
): Answer[] {
  const settled = rolesFor(
    columnsWith(part, "choice").filter((at) => !columns.includes(at)),
    "choice",
  );
  const [last = 0, isOne] = [columns.at(-1), columns.length === 1];
  const choices = { ...settled, ...rolesFor(columns, "choice") };
  const name = (at: number): string => columnNames(profile, part, [at]);
  return [
    answer(isOne ? "It is a choice" : "They are choices, best first", part, { roles: choices }),
    answer(
      isOne ? "It is whom to avoid" : `They are choices, but ${name(last)} is whom to avoid`,
      part,
      { roles: { ...choices, [last]: "never" } },
    ),
    {
      ...answer(isOne ? "Leave it out" : "Leave them out", part, {
        roles: rolesFor(columns, "detail"),
      }),
      presumption,
    },
    ...(isOne && profile.column(last)?.type === "number"
      ? [answer("It is how many each may take", part, { roles: { [last]: "capacity" } })]
      : []),
    ...(isOne || columns.length > 6 ? [] : columns).map((at) =>
      answer(`Leave out ${name(at)}`, part, { roles: { [at]: "detail" } }),
    ),
  ];
}

export function askIfRated(
  { part, profile }: { part: Part; profile: Profile },
  at: number,
): Finding {
  const choices = rolesFor(columnsWith(part, "choice"), "choice");
  const as = (label: string, role: Role) =>
    answer(label, part, { kind: "grid", roles: { ...choices, [at]: role } });
  const answers = [
    as("Yes", "choice"),
    as("No, leave it out", "detail"),
    as("No, it is how many each may take", "capacity"),
  ];
  return question(
    "unused-names",
    `Is ${columnNames(profile, part, [at])} one of those who are rated?`,
    { area: part, columns: [at] },
    answers,
  );
}
