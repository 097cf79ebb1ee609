// One side down, the other across the top, and a rating for each pair.

import { InputError } from "../../../engine/input-error.js";
import { opposite } from "../../../engine/instance.js";
import { asStored, cellsOf, type Table, type TableRow } from "../../cells/table.js";
import { columnsWith, type Part } from "../plan/plan.js";
import { nameAcross } from "../values/frames.js";
import { isBlank, type People, tidyNames } from "../values/names.js";
import { twoIn } from "../values/numbers.js";
import { capacityIn, type Party } from "./party.js";
import { groupsOf, partyOf } from "./people.js";
import { grader, listByGrades, ratingsOf } from "./ratings.js";

/** Looks each name up once, however many lists it is in. */
function namer(names: readonly string[] | undefined, count: number): (others: People) => string[] {
  let known: [People, string[]] | undefined;
  return (others) => {
    if (known?.[0] !== others)
      known = [
        others,
        Array.from({ length: count }, (_, at) =>
          names ? others.meantBy(names[at] ?? "") : others.at(at + 1, 1),
        ),
      ];
    return known[1];
  };
}

export function applyGrid(table: Table, part: Part, headings: readonly string[]): Party[] {
  const columns = columnsWith(part, "choice");
  const top = table.rows[Math.max(0, (part.header ?? 0) - 1)] as TableRow;
  const names =
    part.from === undefined
      ? tidyNames(columns.map((at) => nameAcross(headings[at] ?? "", part.around)))
      : undefined;
  const unnamed = columns[names?.indexOf("") ?? -1];
  if (unnamed !== undefined) {
    const cause =
      "This column has no name above it. If the names start one column too far left, put a heading above the first column.";
    throw new InputError(cause, table.placeOf(top, unnamed));
  }
  const gradesBy = (
    whose: "rows" | "columns",
    rows: readonly TableRow[],
  ): Float64Array[] | undefined => {
    const ratings = ratingsOf(part, whose);
    if (!ratings) return undefined;
    const gradeOf = grader(table, part, ratings.scale);
    const own = (cell = ""): string =>
      ratings.isOfTwo && !isBlank(cell) ? (twoIn(cell)?.[ratings.index] ?? "?") : cell;
    return rows.map((row) => {
      const cells = cellsOf(asStored(row));
      return Float64Array.from(columns, (at) => gradeOf(own(cells[at])));
    });
  };

  const down = groupsOf(table, part).map((group) => {
    const party = partyOf(table, part, group);
    const [grades, across] = [gradesBy("rows", party.rows), namer(names, columns.length)];
    const listOf: Party["listOf"] = (person, others) =>
      listByGrades(
        grades?.[person] ?? [],
        (entry) => across(others)[entry] ?? "",
        (entry) => table.placeOf(party.rows[person] as TableRow, columns[entry] ?? 0),
      );
    return { ...party, standing: "whole" as const, listOf: grades && listOf, from: part.from };
  });
  const [first, second] = down;
  if (!first || second) return down;

  const [grades, beside] = [gradesBy("columns", first.rows), namer(first.names, first.size)];
  const capacities = table.rows.find(({ number }) => number === part.capacityRow);
  const listOf: Party["listOf"] = (person, others) =>
    listByGrades(
      grades?.map((row) => row[person] ?? 0) ?? [],
      (entry) => beside(others)[entry] ?? "",
      (entry) => table.placeOf(first.rows[entry] as TableRow, columns[person] ?? 0),
    );
  return [
    first,
    {
      ...{ part, names, side: opposite(first.side), size: columns.length, standing: "whole" },
      placeOf: (person) => table.placeOf(top, columns[person] ?? 0),
      capacityOf: capacities && ((person) => capacityIn(table, capacities, columns[person] ?? 0)),
      listOf: grades && listOf,
      from: first.names ? undefined : 1,
    },
  ];
}
