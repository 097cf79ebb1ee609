// The rows and columns at a table's edge that are nobody's: sums, capacities, rooms, a year.
import { cellAt, cellsOf, type TableRow } from "../../cells/table.js";
import { someOf } from "../../wording.js";
import { askIfRated } from "../findings/columns.js";
import { type Answer, answer, doubt, question } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import {
  columnsWith,
  holdsBothSides,
  namingColumns,
  type Part,
  type Role,
  rolesFor,
} from "../plan/plan.js";
import { runAsRanks } from "../profile/grids.js";
import { columnsOf } from "../profile/planned.js";
import { type Column, knownShare, rowsIn, typeOf } from "../profile/profile.js";
import { keyOf } from "../values/names.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { areDistinct, most, preferring } from "../values/sets.js";
import { isHeadingWord, says, saysChoice, type Word } from "../values/words.js";
import { type Draft, hasRole } from "./draft.js";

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

/** Above a grid, one row may have the projects and another their rooms. */
export function checkNamesAcross({ part, said, profile, doubts, knows }: Draft): void {
  const { table, header } = profile;
  const [upper, lower] = [table.rows[header - 2], table.rows[header - 1]];
  if (!upper || !lower || part.around || said.header !== undefined) return;
  const [[name = 0], columns] = [columnsWith(part, "name"), columnsWith(part, "choice")];
  const [above = [], below = []] = [upper, lower].map((row) => {
    const cells = cellsOf(row);
    return columns.map((at) => cells[at] ?? "");
  });
  const areNames = areDistinct(above) && above.every((cell) => typeOf(cell) === "text");
  if (!areNames || most(below, (cell) => knows(keyOf(cell)))) return;

  const ways = [
    { row: lower, names: below, said: { header } },
    {
      row: upper,
      names: above,
      said: { header: header - 1, skip: [lower.number, ...(part.skip ?? [])] },
    },
  ];
  const answers = preferring(
    ways,
    ({ names }) => most(names, (cell) => knows(keyOf(cell))),
    ({ names }) => areDistinct(names),
    ({ row }) => cellAt(row, name),
    ({ row }) => says(cellAt(row, name), "name"),
  ).map(({ row, names, said }, at) => ({
    ...answer(`Row ${row.number}: ${someOf(names, 2)}`, part, said),
    presumption:
      at === 0
        ? `Those across the top are named by row ${row.number}, though two rows could name them.`
        : undefined,
  }));
  const cells = { area: part, rows: [upper.number, lower.number] };
  doubts.push(doubt("other-names", "Which row names those across the top?", cells, answers));
}

/** Where all the other choices draw on the same names, one that shares none is a class, or a name. */
export function checkFirstChoice(draft: Draft): void {
  const { part, said, profile, doubts } = draft;
  const [first, ...rest] = columnsOf(draft, "choice").filter(({ type }) => type !== "empty");
  const isOpen = columnsWith(said, "choice").length === 0 && !profile.table.isPlain;
  if (!isOpen || first?.type !== "text" || rest.length < 2 || saysChoice(first.heading)) return;
  const sharedBy = (column: Column): number =>
    knownShare(column, (key) => rest.some((each) => each !== column && each.names.has(key)));
  const isNameless = !hasRole(draft, "name");
  const arePooled = first.filled.length > 4 && most(rest, (column) => sharedBy(column) >= 0.8);
  if (sharedBy(first) > 0 || !(arePooled || isNameless) || holdsBothSides(part)) return;

  const [naming, choices] = [namingColumns(part), columnsWith(part, "choice")];
  const as = (label: string, role: Role, more: Part["roles"] = {}): Answer =>
    answer(label, part, { roles: { ...rolesFor(choices, "choice"), ...more, [first.at]: role } });
  const asNames = as("It names the people", "name", rolesFor(naming, "detail"));
  const answers = [
    ...(first.variety > 0.7 ? [asNames] : []),
    ...(first.variety > 0.7 && naming.length === 1 && profile.column(naming[0])?.type === "text"
      ? [as("It is the rest of their names", "surname", rolesFor(naming, "name"))]
      : []),
    as("Leave it out", "detail"),
    as("It is the first choice", "choice"),
  ];
  const text = `Nothing in ${columnNames(profile, part, [first.at])} comes up among the other choices. What is it?`;
  const cells = { area: part, columns: [first.at] };
  doubts.unshift(question("unused-names", text, cells, answers));
}
