import type { Engine, Leniency } from "../engine/engine.js";
import { InputError, type Place } from "../engine/input-error.js";
import { type Understanding, withCodes } from "./understanding.js";

// ASCII's separators, as src/smti/io/packed_reader.hpp expects them.
export const tieSeparator = "\x1D";
const rowSeparator = "\x1E";
export const cellSeparator = "\x1F";

/** A person's name and then their ties, as one string: millions of small ones would not fit. */
export interface PackedRow {
  cells: string;
  /** As written; the core checks it. */
  capacity?: { text: string; place: Place } | undefined;
  /** Where a cell came from. Cell 0 is the name. */
  placeOf(cell: number): Place;
}

export interface PackedSide {
  label: string;
  rows: PackedRow[];
}

export type Validated = Pick<Understanding, "instance" | "notes" | "details" | "ownChoices">;

/** Turns separators in the input itself into a character that the core refuses. */
export function withoutSeparators(text: string): string {
  // biome-ignore lint/suspicious/noControlCharactersInRegex: they are what it looks for
  return text.replace(/[\x1D-\x1F]/g, "\x01");
}

function withCapacity({ cells, capacity }: PackedRow): string {
  if (!capacity) return cells;
  const [name = ""] = cells.split(cellSeparator, 1);
  return name + tieSeparator + withoutSeparators(capacity.text).trim() + cells.slice(name.length);
}

/** Hands both sides to the core's one validation, and gives an error its place in the source. */
export function validate(
  engine: Engine,
  first: PackedSide,
  second: PackedSide,
  leniency?: Leniency,
): Validated {
  const pack = ({ rows }: PackedSide): string =>
    rows.map((row) => withCapacity(row) + rowSeparator).join("");
  try {
    return withCodes(
      engine.readPacked([first.label, second.label], pack(first), pack(second), leniency),
    );
  } catch (error) {
    if (!(error instanceof InputError) || !error.place.line) throw error;
    const { line, column } = error.place;
    const row = [...first.rows, ...second.rows][line - 1];
    throw new InputError(
      error.reason,
      column ? row?.placeOf(column - 1) : row?.capacity?.place,
      undefined,
      error.code,
    );
  }
}
