// Turns each kind of file into tables. Each parser loads when it is first needed.
import type { Engine } from "../engine/engine.js";
import { InputError } from "../engine/input-error.js";
import { hasCapacities } from "../engine/instance.js";
import type { InputFormat } from "../engine/types.js";
import type { Table } from "./cells/table.js";
import { courseTables, textTable, withoutRules } from "./cells/text-table.js";
import type { Program } from "./documents/program.js";
import { tablesOf } from "./documents/tables-of.js";
import type { Interpretation, ReadOptions } from "./source.js";
import type { Syntax } from "./syntax.js";
import type { Outcome } from "./tables/outcome.js";
import { columnsWith } from "./tables/plan/plan.js";
import { readTables } from "./tables/read-tables.js";
import { says } from "./tables/values/words.js";
import { hasNote, type Note } from "./understanding.js";

interface Part {
  name: string;
  /** Bytes are a workbook. */
  content: string | Uint8Array;
  syntax: Syntax;
}

/** `where` goes into places, if this is one of several files. */
async function tablesIn(
  { name, content, syntax }: Part,
  where: string,
  notes: Note[],
  programs: Program[],
): Promise<Table[]> {
  if (typeof content !== "string") {
    const sheets = (await import("./cells/workbook.js")).readWorkbook(content, where, notes);
    // A workbook's only sheet is known by the file's name, unless its own says something.
    return sheets
      .map((sheet) =>
        sheets.length === 1 &&
        !/[^\d\s]/.test(
          sheet.name.replace(/^(sheet|tabelle|feuille?|hoja|foglio|blad|planilha)/i, ""),
        )
          ? { ...sheet, name }
          : sheet,
      )
      .map((sheet) => ({ ...sheet, rows: withoutRules(sheet.rows) }));
  }
  if (syntax === "csv") return [textTable(content, name, where)];
  if (syntax === "course") {
    const tables = courseTables(content);
    if (!tables)
      throw new InputError(
        "The first line should count the people of a side, and a list for each person should follow.",
        { line: 1 },
      );
    return tables;
  }
  if (syntax === "preflib") return (await import("./cells/preflib.js")).preflibTables(content);
  if (syntax !== "code" && syntax !== "json") {
    return tablesOf(
      (await import("./documents/yaml.js")).readYaml(content),
      content,
      name,
      where,
      notes,
    );
  }
  const program = await (await import("./documents/code.js")).readCode(content, syntax === "json");
  programs.push(program);
  const tables = tablesOf(program.document, content, name, where, notes);
  if (tables.length === 0)
    throw (
      program.unfinished ??
      new InputError(
        "No list or dictionary of Python or JavaScript is written out here, and code is never run.",
      )
    );
  return tables.map((table) => ({
    ...table,
    fault: (table.variables ?? []).map((each) => program.faultOf(each)).find(Boolean),
  }));
}

/** What was not written out as a literal may be just what the tables lack. No answer makes up for it. */
function faultOf(program: Program, { plan, read }: Outcome): InputError | undefined {
  const lacksPlaces = read
    ? !hasCapacities(read.instance)
    : plan.parts.every((part) => columnsWith(part, "capacity").length === 0);
  const lacksLists = read && hasNote(read, "no-preferences");
  if (program.unfinished && (!read || lacksLists)) return program.unfinished;
  const computed = [...program.computed.keys()].find(
    (name) => (lacksPlaces && says(name, "capacity")) || (lacksLists && says(name, "choice")),
  );
  return computed === undefined ? undefined : program.faultOf(computed);
}

function formatOf(parts: readonly Part[]): InputFormat {
  if (parts.some(({ content }) => typeof content !== "string")) return "xlsx";
  const syntax = parts[0]?.syntax ?? "csv";
  return syntax === "course"
    ? "numeric"
    : syntax === "notation" || syntax === "sequences"
      ? "yaml"
      : syntax;
}

export async function viaTables(
  engine: Engine,
  parts: readonly Part[],
  { layout }: ReadOptions,
): Promise<Interpretation> {
  const notes: Note[] = [];
  const programs: Program[] = [];
  const all: Table[] = [];
  for (const [at, part] of parts.entries()) {
    const where = parts.length > 1 ? part.name || `file ${at + 1}` : "";
    try {
      const tables = (await tablesIn(part, where, notes, programs)).filter(
        ({ rows }) => rows.length > 0,
      );
      if (tables.length === 0) throw new InputError("There are no preferences here.");
      for (const table of tables) all.push(table);
    } catch (error) {
      if (!(error instanceof InputError) || !where) throw error;
      throw new InputError(error.message, { label: where }, undefined, error.code);
    }
  }
  const tables = readTables(engine, all, layout);
  const { read, error } = tables;
  const fault = programs.map((program) => faultOf(program, tables)).find(Boolean);
  if (!read) return { tables, error: fault ?? (error as InputError) };
  if (fault) throw fault;
  return {
    tables,
    reading: { ...read, format: formatOf(parts), isJudged: true, notes: [...notes, ...read.notes] },
  };
}
