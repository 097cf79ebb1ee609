// The rows and columns at a table's edge that are nobody's: sums, capacities, a year.
import { cellAt, cellsOf, type TableRow } from "../../cells/table.js";
import { answer, askIfRated, question } from "../audit/finding.js";
import { columnsWith } from "../plan/plan.js";
import { type Column, rowsIn } from "../profile/profile.js";
import { keyOf } from "../values/names.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { areDistinct, most } from "../values/sets.js";
import { isHeadingWord, says, type Word } from "../values/words.js";
import { columnsOf, type Draft } from "./draft.js";
import { runAsRanks } from "./grid.js";

export function findMargins({ profile, part, isCited }: Draft): void {
  const [name] = columnsWith(part, "name");
  if (name === undefined || profile.table.isPlain) return;
  const { rows } = profile.table;
  const ends = new Set([
    ...rows.slice(profile.header, profile.header + 3),
    ...rows.slice(Math.max(profile.header, rows.length - 4)),
  ]);
  const saying = (word: Word): number[] =>
    [...ends].flatMap((row) =>
      says(cellAt(row, name), word) && !isCited(keyOf(cellAt(row, name))) ? row.number : [],
    );
  if (part.kind === "grid") part.capacityRow ??= saying("placesRow")[0];
  if (saying("sumsRow").length > 0) part.skip ??= saying("sumsRow");
}

/** Alone among a grid's columns, it spoils everyone's 1, 2, 3. */
function oddColumnOf(draft: Draft): Column | undefined {
  // The last row may be odd as well.
  const columns = columnsOf(draft, "choice").map((each) => ({
    ...each,
    cells: each.cells.slice(0, Math.max(4, each.cells.length - 1)),
  }));
  if (
    columns.length < 4 ||
    draft.profile.size < 4 ||
    (runAsRanks(columns) && most(rowsIn(columns), areDistinct))
  )
    return undefined;
  return [columns[0], columns.at(-1)].find((edge) => {
    const rest = columns.filter((each) => each !== edge);
    const isListed = draft.others.some((other) => other.has(keyOf(edge?.heading ?? "")));
    return !isListed && runAsRanks(rest) && rowsIn(rest).every(areDistinct);
  });
}

/** Alone among a grid's rows, it does not run 1, 2, 3, or lacks the details that people have. */
function oddRowOf({ profile, part, knows }: Draft): TableRow | undefined {
  const [[name = 0], columns] = [columnsWith(part, "name"), columnsWith(part, "choice")];
  const ends = [profile.table.rows[profile.header], profile.table.rows.at(-1)];
  const details = profile.columns.filter(
    ({ at, type }) => type !== "empty" && (part.roles[at] ?? "detail") === "detail",
  );
  const isOdd = (row: TableRow): boolean => {
    const cells = cellsOf(row);
    return (
      !areRanks([columns.map((at) => numberIn(cells[at] ?? ""))]) ||
      (details.length > 1 && details.every(({ at }) => !cells[at])) ||
      isHeadingWord(cells[name] ?? "")
    );
  };
  const rows = [...new Set([...profile.rows, ...ends])].filter(
    (row) => row && row.number !== part.capacityRow && !part.skip?.includes(row.number),
  ) as TableRow[];
  const [odd, another] = rows.filter(isOdd);
  return odd &&
    !another &&
    rows.length > 3 &&
    ends.includes(odd) &&
    !knows(keyOf(cellAt(odd, name)))
    ? odd
    : undefined;
}

export function checkEdges(draft: Draft): void {
  const { part, said, profile, doubts } = draft;
  const column =
    part.around || columnsWith(said, "choice").length > 0 ? undefined : oddColumnOf(draft);
  if (column) doubts.push(askIfRated(draft, column.at));
  const row = said.scale || said.owner || part.capacityRow ? undefined : oddRowOf(draft);
  if (!row || profile.titles.some((title) => says(title, "ranks", "scores"))) return;
  const [name = 0] = columnsWith(part, "name");
  doubts.push(
    question(
      "maybe-places",
      `What is the row “${cellAt(row, name).slice(0, 60)}”?`,
      { area: part, rows: [row.number] },
      [
        answer("A person’s ranks", part, { scale: "ranks" }),
        answer("How many each may take", part, { capacityRow: row.number }),
        answer("Nothing that counts", part, { skip: [...(part.skip ?? []), row.number] }),
      ],
    ),
  );
}
