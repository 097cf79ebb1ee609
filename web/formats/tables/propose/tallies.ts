// People count up the choices beside their lists. Such a tally is neither ranks nor places.
import { cellAt } from "../../cells/table.js";
import { answer, warning } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import { type Column, holdsNames } from "../profile/columns.js";
import type { Profile } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { groupBy, range } from "../values/sets.js";
import { says } from "../values/words.js";
import { type Draft, hasRole } from "./draft.js";

const mostColumnsCounted = 10;

type Count = (key: string) => number;

/** How often each name stands in each column that holds them, and in all of those. */
function countsOf(names: Column, { table, header, columns }: Profile): Count[] {
  const counts = columns
    .filter((each) => each.variety < 1 && holdsNames(each, (key) => names.names.has(key)))
    .slice(0, mostColumnsCounted)
    .map(({ at }): Count => {
      const keys = table.rows.slice(header).map((row) => keyOf(cellAt(row, at)));
      const times = new Map(groupBy(keys, String).map((same) => [same[0], same.length]));
      return (key) => times.get(key) ?? 0;
    });
  return [...counts, (key) => counts.reduce((sum, count) => sum + count(key), 0)];
}

/** A table's columns of numbers, if there are so many and each says how often another table chose its people. */
function talliesIn({ said, profile, others }: Draft, fewest = 1): Column[] {
  const [names, ...numbers] = profile.columns.filter(({ type }) => type !== "empty");
  const [first] = numbers.length < fewest ? [] : numbers;
  const mayCount = ({ type, heading }: Column): boolean =>
    type === "number" && !says(heading, "capacity", "placesRow");
  if (said.kind || names?.type !== "text" || !first || !numbers.every(mayCount)) return [];
  // Headings such as "1st" pass for a row of numbers.
  const rows = range(0, names.cells.length).filter(
    (row) => isInteger(first.cells[row] ?? "") && !says(names.cells[row] ?? "", "sumsRow"),
  );
  const values = numbers.flatMap(({ cells }) => rows.map((row) => cells[row]));
  if (rows.length < 3 || new Set(values).size < 2) return [];

  const counts = others.flatMap((other) => countsOf(names, other));
  const isCount = ({ cells }: Column): boolean =>
    counts.some((count) =>
      rows.every((row) => count(keyOf(names.cells[row] ?? "")) === Number(cells[row])),
    );
  return numbers.every(isCount) ? numbers : [];
}

export function leaveOutTally(draft: Draft): void {
  if (talliesIn(draft, 2).length > 0) draft.part.kind = "unused";
}

/** A lone column may be places that match by chance, and among a handful of people it often does. */
export function warnOfTalliedPlaces(draft: Draft): void {
  const { part, profile, doubts } = draft;
  if (!hasRole(draft, "capacity") || draft.others.every(({ size }) => size < 5)) return;
  const [column] = talliesIn(draft);
  if (!column) return;
  const text = `The numbers in ${columnNames(profile, part, [column.at])} were read as places, but they are just how often each was chosen.`;
  const leaveOut = answer("Leave them out", part, { kind: "unused" });
  doubts.push(warning("maybe-places", text, { area: part, columns: [column.at] }, [leaveOut]));
}
