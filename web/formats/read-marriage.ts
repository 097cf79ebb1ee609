import { InputError, type Place } from "../engine/input-error.js";
import {
  bothSides,
  capacityOf,
  foldName,
  hasCapacities,
  isAcceptable,
  nameOf,
  nobody,
  type Partners,
  sizeOf,
} from "../engine/instance.js";
import type { Instance, SideIndex } from "../engine/types.js";
import { readDelimited } from "./cells/delimited.js";
import { cellsOf, type TableRow } from "./cells/table.js";
import { unguard } from "./csv.js";
import { isWorkbook, textOf } from "./read-instance.js";
import { counted } from "./wording.js";

export interface Couple {
  names: readonly string[];
  place: Place;
}

export function couplesFromPairs(pairs: unknown): Couple[] {
  if (!Array.isArray(pairs)) throw new InputError("Expected “pairs”: a list of pairs of names.");
  return pairs.map((pair, index) => ({
    names: Array.isArray(pair) ? pair.map(String) : [],
    place: { label: `pair ${index + 1}` },
  }));
}

function couplesFromJson(text: string): Couple[] {
  let saved: { pairs?: unknown };
  try {
    saved = JSON.parse(text);
  } catch (error) {
    throw new InputError(`This is not valid JSON. ${(error as SyntaxError).message}`);
  }
  return couplesFromPairs(Array.isArray(saved) ? saved : saved.pairs);
}

/** The saved table names each couple twice. Rows of the second side are turned round. */
function couplesFromReport(instance: Instance, rows: readonly Couple[]): Couple[] {
  const labels = instance.sides.map(({ label }) => foldName(label));
  const sides = [...new Set(rows.map(({ names: [side = ""] }) => foldName(side)))];
  const firstSide = sides.every((side) => labels.includes(side)) ? labels[0] : sides[0];
  return rows.flatMap(({ names: [side = "", name = "", partner], place }) => {
    if (!partner) return [];
    return { names: foldName(side) === firstSide ? [name, partner] : [partner, name], place };
  });
}

function isHeader({ sides }: Instance, row: Couple | undefined): boolean {
  const singular = (label: string): string =>
    foldName(label).replace(/s$/, "").replace(/men$/, "man");
  return sides.every(({ label }, side) => singular(row?.names[side] ?? "") === singular(label));
}

/** Reads what the product saves, or a couple a line, or the paper's one line of partners. */
export function readCouples(instance: Instance, text: string): Couple[] {
  if (/^\s*[[{]/.test(text)) return couplesFromJson(text);
  return couplesFromRows(instance, readDelimited(text));
}

/** The same from a file, which may also be a workbook: a saved one, or any whose first sheet has couples. */
export async function readSavedCouples(instance: Instance, bytes: Uint8Array): Promise<Couple[]> {
  if (!isWorkbook(bytes)) return readCouples(instance, await textOf(bytes));
  const [{ readWorkbook }, { savedIn }] = await Promise.all([
    import("./cells/workbook.js"),
    import("./read-saved.js"),
  ]);
  const saved = await savedIn("", bytes);
  if (!saved) return couplesFromRows(instance, readWorkbook(bytes, "", [])[0]?.rows ?? []);
  return saved.shown.map((names) => ({ names, place: { label: `the row of “${names[0]}”` } }));
}

function couplesFromRows(instance: Instance, table: readonly TableRow[]): Couple[] {
  let rows = table
    .map((row) => ({ names: cellsOf(row).map(unguard), place: { line: row.number } }))
    .filter(({ names }) => !names[0]?.startsWith("#"));
  const header = rows.findIndex(({ names }) => /^side,name,partner\b/i.test(names.join()));
  if (header >= 0) return couplesFromReport(instance, rows.slice(header + 1));
  // As in a saved workbook's first sheet: more columns may follow, and the unplaced have a row too.
  if (isHeader(instance, rows[0])) {
    const people = new Set(instance.sides[0].names.map(foldName));
    rows = rows
      .map(({ names, place }) => ({ names: names.slice(0, 2), place }))
      .filter(
        ({ names: [name = "", partner] }, at) => at === 0 || partner || !people.has(foldName(name)),
      );
  }

  const couples = rows.map(({ names, place }) => {
    const [cell = "", ...more] = names.filter(Boolean);
    return {
      names: more.length > 0 ? [cell, ...more] : cell.split(cell.includes(":") ? ":" : / +/),
      place,
    };
  });
  const [only] = couples;
  if (couples.length === 1 && only?.names.length === sizeOf(instance, 0) && only.names.length > 2) {
    return only.names.flatMap((partner, person) =>
      partner === "-" ? [] : { names: [nameOf(instance, 0, person), partner], place: only.place },
    );
  }
  return couples.slice(isHeader(instance, only) ? 1 : 0);
}

function overfilled(instance: Instance, side: SideIndex, person: number): string {
  const name = `“${nameOf(instance, side, person)}”`;
  if (!hasCapacities(instance)) return `${name} is in two couples.`;
  if (side === 0) return `${name} is placed twice.`;
  const places = counted(capacityOf(instance, side, person), "place");
  return `${name} has ${places}, and this is one person too many.`;
}

export function partnersOf(instance: Instance, couples: readonly Couple[]): Partners {
  const indexes = instance.sides.map(
    ({ names }) => new Map(names.map((name, index) => [foldName(name), index])),
  );
  const partners = new Int32Array(sizeOf(instance, 0)).fill(nobody);
  const taken = new Uint32Array(sizeOf(instance, 1));
  for (const { names, place } of couples) {
    if (names.length !== 2) throw new InputError("A couple is two names.", place);
    const [first = 0, second = 0] = bothSides.map((side) => {
      const index = indexes[side]?.get(foldName(names[side] ?? ""));
      if (index !== undefined) return index;
      const { label } = instance.sides[side];
      throw new InputError(`“${names[side]}” is unknown among the ${label}.`, place);
    });
    if (partners[first] === second) continue;
    if (!isAcceptable(instance, first, second)) {
      throw new InputError(`“${names[0]}” and “${names[1]}” do not both list each other.`, place);
    }
    if (partners[first] !== nobody) throw new InputError(overfilled(instance, 0, first), place);
    const count = (taken[second] ?? 0) + 1;
    if (count > capacityOf(instance, 1, second)) {
      throw new InputError(overfilled(instance, 1, second), place);
    }
    partners[first] = second;
    taken[second] = count;
  }
  return partners;
}
