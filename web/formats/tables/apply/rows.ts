// A row for each person, with their choices. With no choices, a roster.
import { cellsFrom, cellsOf, type Table, type TableRow, widthOf } from "../../cells/table.js";
import { cellSeparator, tieSeparator } from "../../packed-rows.js";
import { columnsWith, hasLists, type Part } from "../plan/plan.js";
import { blankWords, isInteger, type People } from "../values/names.js";
import type { List, Party } from "./party.js";
import { groupsOf, partyOf } from "./people.js";

/** Most rows need no look at their single cells. These do. */
const needsCare = new RegExp(
  `["']|\\.0|(?:^|[=${cellSeparator}]) ?(?:${blankWords}) ?(?:$|[=${cellSeparator}])`,
  "i",
);

/** `ties` are the columns to read, best first. */
function listReader(
  table: Table,
  ties: number[][],
  { from, inCell }: Pick<Part, "from" | "inCell">,
) {
  const start = widthOf(table.rows) - ties.length;
  const isTail = ties.every((tie, at) => tie.length === 1 && tie[0] === start + at);
  const cellsIn = (row: TableRow): string => {
    if (isTail && start >= 0) return cellsFrom(row, start);
    const cells = cellsOf(row);
    return ties
      .map((tie) => tie.flatMap((column) => cells[column] || []).join("="))
      .join(cellSeparator);
  };
  const tieIn = (cell: string, others: People): string =>
    others
      .tieIn(cell)
      .map((name) => (from !== undefined && isInteger(name) ? others.at(+name, from) : name))
      .join(tieSeparator);

  return (row: TableRow, others: People): List => {
    const text = cellsIn(row);
    const placeOf: List["placeOf"] = (tie) => table.placeOf(row, ties[tie]?.[0] ?? 0);
    if (inCell === "order" || inCell === "tie") {
      const lists = text
        .split(cellSeparator)
        .map((cell) => others.listIn(cell.trim()).map((item) => tieIn(item, others)));
      if (inCell === "tie")
        return { ties: lists.map((list) => list.join(tieSeparator)).join(cellSeparator), placeOf };
      return {
        ties: lists.flat().join(cellSeparator),
        placeOf: (tie) => placeOf(lists.flatMap((list, at) => list.map(() => at))[tie] ?? 0),
      };
    }
    const isPlain =
      from === undefined && !needsCare.test(text) && !(text.includes("=") && others.useEquals);
    return {
      ties: isPlain
        ? text.split("=").join(tieSeparator)
        : text
            .split(cellSeparator)
            .map((cell) => tieIn(cell, others))
            .join(cellSeparator),
      placeOf,
    };
  };
}

export function applyRows(table: Table, part: Part): Party[] {
  const ordered = (part.order ?? []).map((tie) => tie.filter((at) => part.roles[at] === "choice"));
  const inOrder = new Set(ordered.flat());
  const ties = [
    ...ordered,
    ...columnsWith(part, "choice").flatMap((at) => (inOrder.has(at) ? [] : [[at]])),
  ];
  const vetoes = columnsWith(part, "never").map((at) => [at]);
  const groups = groupsOf(table, part);
  return groups.map((group, at): Party => {
    const party = partyOf(table, part, group);
    if (!hasLists(part)) return party;
    // In one matrix of both sides, the second may be numbered on from the first.
    const countsOn =
      at === 0 &&
      groups.length > 1 &&
      !party.names &&
      party.rows.every((row) =>
        cellsOf(row).every((cell) => Number(cell) >= (part.from ?? 0) + party.size),
      );
    const from = part.from !== undefined && countsOn ? part.from + party.size : part.from;
    const [choicesIn, vetoesIn] = [
      listReader(table, ties, { ...part, from }),
      listReader(table, vetoes, { from, inCell: "order" }),
    ];
    const rowOf = (person: number): TableRow => party.rows[person] as TableRow;
    return {
      ...party,
      from,
      listOf: (person, others) => choicesIn(rowOf(person), others),
      vetoesOf: vetoes.length > 0 ? (person, others) => vetoesIn(rowOf(person), others) : undefined,
    };
  });
}
