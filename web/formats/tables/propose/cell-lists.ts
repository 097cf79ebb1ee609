// Several names in one cell.
import { answer, doubt, question, warning } from "../findings/finding.js";
import { type Knows, rowsIn } from "../profile/columns.js";
import { columnsOf } from "../profile/planned.js";
import { keepOneOrder } from "../values/lists.js";
import { keyOf, possibleNames } from "../values/names.js";
import { says } from "../values/words.js";
import type { Draft } from "./draft.js";

/** A ranking may fill one cell, and so may the ticks of a checkbox question. */
export function findListsInCells(draft: Draft, isTheirs: Knows | undefined): void {
  const { profile, part } = draft;
  const columns = columnsOf(draft, "choice").slice(0, 20);
  const rows = rowsIn(columns);
  const isTiers = rows.some((row) => row.length > 1);
  const cells = [...new Set(rows.flat().flatMap((cell) => (isTiers ? cell.split(/ *= */) : cell)))];
  const partsOf = (cell: string): string[] => possibleNames(cell).slice(1);
  const isList = (cell: string): boolean => /[;>|,]/.test(cell) && !isTheirs?.(keyOf(cell));
  const isSpaced = (cell: string): boolean =>
    /\S \S/.test(cell) &&
    cell.split(" ").every((word) => /^\d+$/.test(word) || isTheirs?.(keyOf(word)));
  const isShared = (key: string): boolean =>
    cells.filter((cell) => possibleNames(cell).includes(key)).length > 1;
  const lists = cells.filter((cell) =>
    isTiers
      ? isList(cell) && (isTheirs ? partsOf(cell).some(isTheirs) : partsOf(cell).every(isShared))
      : isList(cell) || isSpaced(cell),
  );
  const [first] = lists;
  if (part.inCell || !first) return;

  const heading = columns[0]?.heading ?? "";
  // Everyone giving the same names, each in their own order, is a ranking.
  const isShuffled =
    lists.length > 1 && new Set(cells.map((cell) => partsOf(cell).sort().join())).size === 1;
  const mayBeOne = !isTheirs && lists.some((cell) => cell.includes(",")) && !isShuffled;
  const isOrdered =
    isShuffled ||
    !heading ||
    says(heading, "ordered") ||
    lists.some((cell) => cell.includes(">")) ||
    !lists.some(isList);
  part.inCell = isTiers ? "tie" : "order";
  const mayBeTicks = !isOrdered || keepOneOrder(lists);
  const [inOrder, tied] = [
    answer("They are in order, best first", part, { inCell: "order" }),
    answer("They are all equally good", part, { inCell: "tie" }),
  ];
  const row = profile.rows[rows.findIndex((each) => each.join().includes(first))]?.number ?? 0;
  const at = { area: part, rows: [row], columns: columns.map((each) => each.at) };
  if (!isTiers && isOrdered && !mayBeOne) {
    const text =
      "The names in each cell were read as a ranking, but they all keep one order, as ticked boxes do.";
    if (mayBeTicks && !profile.table.isPlain)
      draft.doubts.push(warning("cell-lists", text, at, [tied]));
    return;
  }
  const answers = isTiers ? [tied, inOrder] : mayBeTicks ? [inOrder, tied] : [inOrder];
  if (mayBeOne || (isTiers && !isTheirs))
    answers.push(answer("That is one name", part, { inCell: "one" }));
  const ask = isTiers || !isOrdered ? question : doubt;
  const text = `A cell holds “${first.slice(0, 80)}”. Does the order of those names matter?`;
  draft.doubts.push(ask("cell-lists", text, at, answers));
}
