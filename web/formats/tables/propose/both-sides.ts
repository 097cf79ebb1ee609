// Whether one table holds both sides: told by a column, or one under the other.
import { cellAt, cellsOf, type TableRow } from "../../cells/table.js";
import { isRated } from "../plan/plan.js";
import { type Column, filledDown, holdsIntegers, knownShare, rowsIn } from "../profile/columns.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import { keyOf, possibleNames } from "../values/names.js";
import { most, shareOf } from "../values/sets.js";
import { says } from "../values/words.js";
import { isWords } from "./choices.js";
import { type Draft, hasRole } from "./draft.js";
import { keysOf } from "./people.js";

/** A table of names or capacities may stand beside it, but no other lists. */
const hasNoRival = ({ others }: Draft): boolean => others.every(({ width }) => width < 3);

/** Its values part the people so that each group lists the other. */
function isSideColumn(draft: Draft, side: Column): boolean {
  const { profile, part } = draft;
  const isCalled = says(side.heading, "side");
  if (
    side.type !== "text" ||
    side.names.size > 8 ||
    !(isCalled || (side.at < 4 && profile.size > 2))
  )
    return false;
  const [values, [key]] = [profile.keysIn([side.at]).size, keysOf(draft, side)];
  // Under such a heading, a third value is a slip to be reported.
  if (!key || values < 2 || values > (isCalled ? 4 : 2)) return false;

  const groups = filledDown(side);
  const people = rowsIn(key).map((cells, row) => `${groups[row]} ${keyOf(cells.join(" "))}`);
  const everyone = profile.keysIn(key.map(({ at }) => at));
  const lists = hasRole(draft, "choice")
    ? columnsOf(draft, "choice")
    : openColumns(draft).filter((each) => isWords(each) && each !== side && !key.includes(each));
  const namesIn = ({ heading, cells }: Column, row: number): string[] =>
    possibleNames(part.kind === "grid" ? heading.replace(/^.*\[|\]$/g, "") : (cells[row] ?? ""));
  const entries = lists.flatMap((column) =>
    groups.flatMap((group, row) =>
      column.cells[row] ? { group, names: namesIn(column, row) } : [],
    ),
  );
  const known = entries.filter(({ names }) => names.some((name) => everyone.has(name)));
  const sampled = new Set(people);
  const within = shareOf(known, ({ group, names }) =>
    names.some((name) => sampled.has(`${group} ${name}`)),
  );
  if (known.length > 0 && 2 * known.length >= entries.length && within < 0.1) return true;

  // Numbers name people of either group alike, so there the ids must start again.
  const startsAgain = key.every(holdsIntegers)
    ? everyone.size < profile.size && sampled.size === people.length
    : isCalled && !isRated(part);
  return (
    startsAgain &&
    (part.kind !== "grid" || draft.isAmbiguous) &&
    columnsOf(draft, "choice").some(({ type }) => type === "number") &&
    hasNoRival(draft)
  );
}

export function findSideColumn(draft: Draft): void {
  if (hasRole(draft, "side") || draft.profile.table.isPlain) return;
  const candidates = openColumns(draft)
    .slice(0, 40)
    .sort((one, other) => one.names.size - other.names.size);
  const side = candidates.find((column) => isSideColumn(draft, column));
  if (side) draft.part.roles[side.at] = "side";
}

/** The first person who lists, or is listed by, someone above, if from there on all look back. */
function firstToLookBack(
  rows: readonly TableRow[],
  name: Column,
  lists: readonly Column[],
): number {
  const people = rows.map((row) => {
    const cells = cellsOf(row, name.at + 30);
    return {
      own: keyOf(cells[name.at] ?? ""),
      choices: lists.flatMap(({ at }) => (cells[at] ? possibleNames(cells[at]) : [])),
    };
  });
  const [above, listed] = [new Set<string>(), new Set<string>()];
  const start = people.findIndex(({ own, choices }) => {
    if (!above.has(own) && (listed.has(own) || choices.some((each) => above.has(each))))
      return true;
    above.add(own);
    for (const each of choices) listed.add(each);
    return false;
  });
  const below = new Set(people.slice(start).map(({ own }) => own));
  const later = people.slice(start).flatMap(({ choices }) => choices);
  const isBipartite =
    shareOf(later, (key) => below.has(key)) < 0.1 &&
    shareOf([...listed], (key) => above.has(key)) < 0.1;
  return isBipartite ? start : -1;
}

/** Where the sides follow each other with nothing between, the row at which the second starts. */
export function secondSideOf(draft: Draft): number | undefined {
  const { profile, part } = draft;
  const [[name], lists] = [columnsOf(draft, "name"), columnsOf(draft, "choice")];
  if (hasRole(draft, "side") || lists.length === 0 || part.kind === "grid") return undefined;
  const rows = profile.table.rows.slice(profile.header);
  const isNumbered = !name || holdsIntegers(name);
  if (isNumbered && !hasNoRival(draft)) return undefined;
  // One square above another is both sides, and never one side with too few to choose from.
  if (!name) return rows.length === 2 * profile.width ? rows[profile.width]?.number : undefined;
  const own = profile.keysIn([name.at]);
  if (isNumbered && own.size < rows.length) {
    const again = rows.findIndex((row, at) => at > 0 && cellAt(row, name.at) === name.cells[0]);
    const isSide =
      part.kind === "rows" &&
      again < rows.length - 1 &&
      own.size === Math.max(again, rows.length - again);
    return isSide ? rows[again]?.number : undefined;
  }
  const shares = lists.map((column) => knownShare(column, (key) => own.has(key)));
  // A few numbers are somebody's id by chance.
  const listsOwn = isNumbered
    ? most(shares, (share) => share > 0.5)
    : shares.some((share) => share > 0.3);
  return listsOwn ? rows[firstToLookBack(rows, name, lists) || -1]?.number : undefined;
}
