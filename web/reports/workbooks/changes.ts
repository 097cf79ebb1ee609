import type { Answer } from "../../placing/answer.js";
import { netMoves } from "../../placing/steps.js";
import type { Move, Step } from "../../placing/work.js";
import { changeInWords, effectOf, passedOver } from "../changes.js";
import { listSheet, type Sheet, type Value } from "./sheets.js";

/** Who is elsewhere after all the changes, then change by change, and who is passed over. */
export function changeSheets(answer: Answer): Sheet[] {
  const { lists, work } = answer;
  if (work.steps.length === 0) return [];
  const { label } = lists.sides[0];
  const columns: [string, number][] = [
    [label, 26],
    ["Before", 36],
    ["After", 36],
    ["What it means", 24],
  ];
  const cells = (moves: Move[], step?: Step): Value[][] =>
    moves.map((move) => [...move, effectOf(answer, move, step)]);
  const log = work.steps.flatMap((step, at) =>
    (step.moves.length > 0 ? cells(step.moves, step) : [[]]).map((row) => [
      at + 1,
      changeInWords(answer, step),
      ...row,
    ]),
  );
  const passed = passedOver(answer);
  const passedColumns: [string, number][] = [
    [label, 26],
    ["Would rather have, and would be taken by", 100],
  ];
  return [
    listSheet("Who moved", columns, cells(netMoves(work))),
    listSheet("Changes", [["Number", 9], ["Change", 60], ...columns], log),
    ...(passed.length > 0 ? [listSheet("Passed over", passedColumns, passed)] : []),
  ];
}
