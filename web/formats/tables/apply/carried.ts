// The columns that travel with a person: a priority, which orders the other side's lists, and details.
import { InputError } from "../../../engine/input-error.js";
import { opposite, withTiesBroken } from "../../../engine/instance.js";
import type { SideIndex } from "../../../engine/types.js";
import {
  asStored,
  cellAt,
  columnLetters,
  type Table,
  type TableRow,
  widthOf,
} from "../../cells/table.js";
import { unguard } from "../../csv.js";
import type { Validated } from "../../packed-rows.js";
import { type Details, hasNote } from "../../understanding.js";
import { columnsWith, type Plan } from "../plan/plan.js";
import { none, numberIn } from "../values/numbers.js";
import { range } from "../values/sets.js";
import type { Party } from "./party.js";
import { rowOf, type Side } from "./side.js";

type Block = { table: Table; headings: readonly string[] };

const mostDetails = 40;

/** Lower goes first, and those with no number last. */
function priorities(
  table: Table,
  party: Party,
  column: number,
  rows: readonly (TableRow | undefined)[],
): number[] {
  return rows.map((row) => {
    const value = row ? numberIn(cellAt(asStored(row), column)) : none;
    if (row && Number.isNaN(value))
      throw new InputError(
        "Expected a number that says who goes first.",
        table.placeOf(row, column),
      );
    return value === none ? Infinity : party.part.roles[column] === "high-first" ? -value : value;
  });
}

export function withCarriedColumns(
  read: Validated,
  plan: Plan,
  blocks: readonly Block[],
  sides: readonly Side[],
): Validated {
  let { instance, notes } = read;
  const details: [Details, Details] = [[], []];
  sides.forEach((own, given) => {
    const side = (hasNote(read, "sides-swapped") ? 1 - given : given) as SideIndex;
    for (const party of own.parties.filter(({ rows }) => rows)) {
      const { table, headings } = blocks[plan.parts.indexOf(party.part)] as Block;
      const { roles } = party.part;
      const headingOf = (at: number): string => headings[at] || `Column ${columnLetters(at)}`;
      const carried = range(0, widthOf(table.rows)).filter((at) =>
        /^(detail|id|(high|low)-first)$/.test(roles[at] ?? "detail"),
      );
      const rows =
        carried.length > 0 ? own.people.names.map((_, person) => rowOf(own, person, party)) : [];
      for (const at of columnsWith(party.part, "high-first", "low-first")) {
        instance = withTiesBroken(instance, opposite(side), priorities(table, party, at, rows));
        const end = roles[at] === "high-first" ? "higher" : "lower";
        const text = `Of two who are otherwise equal, the ${end} “${headingOf(at)}” goes first.`;
        notes = [
          ...notes.filter(({ code }) => code !== "no-preferences"),
          { code: "priority", text },
        ];
      }
      for (const at of carried.slice(0, mostDetails)) {
        const values = rows.map((row) => (row ? unguard(cellAt(row, at)) : ""));
        const heading = headingOf(at);
        if (values.some(Boolean))
          details[side].push({ heading, values, isPriority: /-first$/.test(roles[at] ?? "") });
      }
    }
  });
  return { instance, notes, details };
}
