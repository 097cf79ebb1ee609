// Cells that hold several names, as a ranking or a question with checkboxes fills them.
import { keyOf } from "./names.js";
import { shareOf, spread } from "./sets.js";

const [mostCells, mostParts] = [40, 20];

function partsOfEach(cells: readonly string[]): string[][] {
  return [...new Set(spread(cells, mostCells))].map((cell) =>
    cell.split(/[;>|,]/, mostParts).flatMap((part) => keyOf(part.trim()) || []),
  );
}

/** Whether names change their place from cell to cell, as no part of "Berg, Ines" does. */
export function mixNames(cells: readonly string[]): boolean {
  if (!cells.some((cell) => /[;>|,]/.test(cell))) return false;
  const lists = partsOfEach(cells);
  const places = new Map(lists.flatMap((parts) => parts.map((key, at) => [key, at])));
  const moving = new Set(
    lists.flatMap((parts) => parts.filter((key, at) => places.get(key) !== at && /\D/.test(key))),
  );
  return shareOf(lists, (parts) => parts.some((key) => moving.has(key))) >= 0.4;
}

/** Whether many pairs of names come again, and never the other way round: ticks keep the form's order. */
export function keepOneOrder(cells: readonly string[]): boolean {
  const lists = partsOfEach(cells);
  const pairs = lists.flatMap((parts) =>
    parts.flatMap((one, at) => parts.slice(at + 1).map((other) => [one, other])),
  );
  const seen = new Set(pairs.map(String));
  return pairs.length - seen.size > 4 && !pairs.some((pair) => seen.has(String(pair.toReversed())));
}
