// Whether a table has its people across the top, each above their own column.
import { cellsOf, type Table } from "../../cells/table.js";
import { keyOf } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { areDistinct, most, shareOf } from "../values/sets.js";
import { isHeadingWord, says, saysChoice } from "../values/words.js";
import type { Around } from "./header.js";
import { countsChoices, firstWide, type Knows, knownShare, Profile, typeOf } from "./profile.js";

/** `lines` are the other tables' top rows and first columns. */
export function isTurned(
  table: Table,
  around: Around & { lines: readonly Knows[] },
  isNamed: boolean,
): boolean {
  const { lines } = around;
  const top = firstWide(table);
  const profile = new Profile(table, top + 1);
  const [first, ...rest] = profile.columns.filter(
    ({ type, heading }) => heading || type !== "empty",
  );
  const cells = table.rows[top] ? cellsOf(table.rows[top], 200).filter(Boolean) : [];
  if (table.isPlain || !first || rest.length === 0 || !areDistinct(cells.slice(1))) return false;
  const people = rest.map(({ heading }) => keyOf(heading));
  const areCited = most(people, around.below) && !people.some((key) => profile.has(key));
  if (countsChoices(first) && first.filled.every(saysChoice)) return !most(cells, saysChoice);
  const areNumbers = cells.slice(1).every((cell) => typeOf(cell) === "number");
  if (areNumbers) return isNamed && isCounting(cells.filter((cell) => typeOf(cell) === "number"));
  if (most(rest, ({ type }) => type === "number")) {
    const isCapacities = first.type === "number" || says(first.filled.join(), "placesRow");
    return (
      profile.size === 1 &&
      areCited &&
      isCapacities &&
      !isHeadingWord(first.type === "number" ? first.heading : "")
    );
  }
  const isHeader =
    rest.some(({ heading }) => isHeadingWord(heading)) ||
    profile.series().flat().length >= rest.length;
  if (isHeader && (!areCited || most(cells, saysChoice))) return false;
  if (isNamed || (areCited && (isCounting(first.filled) || countsChoices(first)))) return true;

  // The first column is a list like the others, and the top row is not.
  const pool: Knows = (key) => profile.has(key, rest);
  const areLists = most(profile.columns, ({ variety }) => variety === 1);
  return [pool, ...lines].some(
    (knows) =>
      areLists &&
      knownShare(first, knows) >= 0.5 &&
      most(rest, (column) => column.type === "empty" || knownShare(column, knows) >= 0.5) &&
      shareOf(cells, (cell) => knows(keyOf(cell))) === 0,
  );
}
