// Version 1's reading of a table in text, kept for links, elements and drafts that hold one.
// It must never change. What it refuses is read by today's layouts, so its refusals say little.
import type { Engine } from "../../engine/engine.js";
import { foldName } from "../../engine/instance.js";
import { readDelimited } from "../cells/delimited.js";
import { cellsFrom, cellsOf } from "../cells/table.js";
import { unguard } from "../csv.js";
import { howOf } from "../notation.js";
import { cellSeparator, type PackedSide, tieSeparator, validate } from "../packed-rows.js";
import type { Note, Understanding } from "../understanding.js";
import { cellOf, findSides, type TableSide } from "./sides.js";

/** Splits a cell at each `=`, unless the cell is someone's name or the `=` is in quotes. */
function packTie(cell: string, names: ReadonlySet<string>): string {
  const text = unguard(cell.trim());
  if (names.has(foldName(text))) return text;
  const members = text.match(/\s*"(?:[^"]|"")*"\s*(?==|$)|[^=]+/g) ?? [];
  return members
    .map((member) => {
      const quoted = /^\s*"(.*)"\s*$/.exec(member)?.[1];
      return quoted === undefined ? member : quoted.replaceAll('""', '"');
    })
    .join(tieSeparator);
}

function pack({ label, layout, people }: TableSide, others: TableSide): PackedSide {
  const names = others.people.map((row) => cellOf(row, others.layout.nameColumn));
  const awkward = new Set(names.filter((name) => /[="]/.test(name)).map(foldName));
  const rows = people.map((row) => {
    const all = layout.choiceColumns.length > 0 ? cellsOf(row) : [];
    const choices = [
      ...layout.choiceColumns.map((column) => all[column] ?? ""),
      ...cellsFrom(row, layout.furtherChoices).split(cellSeparator),
    ];
    const cells = [
      cellOf(row, layout.nameColumn),
      ...choices.map((cell) => packTie(cell, awkward)),
    ];
    return { cells: cells.join(cellSeparator), placeOf: () => ({}) };
  });
  return { label, rows };
}

export function readTable(engine: Engine, text: string): Understanding | undefined {
  const [first, second] = findSides(readDelimited(text));
  if (!first || !second) return undefined;
  const { instance, notes } = validate(engine, pack(first, second), pack(second, first));
  const ignored = new Set([...first.layout.ignored, ...second.layout.ignored]);
  return {
    instance,
    format: "csv",
    how: howOf("table", instance),
    notes: [
      ...[...ignored].map(
        (heading): Note => ({ code: "ignored", text: `Ignored the column “${heading}”.` }),
      ),
      ...notes,
    ],
  };
}
