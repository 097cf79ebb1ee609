import { foldName } from "../../engine/instance.js";
import { cellAt, type TableRow } from "../cells/table.js";
import { unguard } from "../csv.js";
import { nameHeading } from "./header.js";
import { type Layout, layoutOf, likelyNames, refuse } from "./layout.js";

/** The rows of one side, and the layout of the table that they are in. */
export interface TableSide {
  label: string;
  layout: Layout;
  people: TableRow[];
}

export function cellOf(row: TableRow, column: number): string {
  return unguard(cellAt(row, column));
}

/** An empty cell continues the side above it. */
function splitBySideColumn(layout: Layout, column: number): TableSide[] {
  const sides: TableSide[] = [];
  let side: TableSide | undefined;
  for (const row of layout.people) {
    const label = cellOf(row, column);
    if (label) side = sides.find((known) => foldName(known.label) === foldName(label));
    else if (!side) refuse();
    if (!side) {
      side = { label, layout, people: [] };
      if (sides.push(side) > 2) refuse();
    }
    side.people.push(row);
  }
  return sides;
}

function wholeSide(layout: Layout): TableSide {
  const heading = layout.header?.[layout.nameColumn] ?? "";
  const label = nameHeading.test(heading) ? "" : heading;
  return { label: label.charAt(0).toUpperCase() + label.slice(1), layout, people: layout.people };
}

/** By a side column, or else at the table's one run of empty rows. */
export function findSides(rows: TableRow[]): TableSide[] {
  const names = likelyNames(rows);
  const whole = layoutOf(rows, names, true);
  const combined = whole.sideColumn === undefined ? [] : splitBySideColumn(whole, whole.sideColumn);
  if (combined.length === 2) return combined;

  const [gap, ...more] = [...rows.keys()].filter(
    (at) => at > 0 && rows[at]?.number !== (rows[at - 1]?.number ?? 0) + 1,
  );
  if (gap === undefined || more.length > 0) return [];
  const sides = [rows.slice(0, gap), rows.slice(gap)].map((part) =>
    wholeSide(layoutOf(part, names, false)),
  );
  const sameLabel = new Set(sides.map(({ label }) => foldName(label))).size === 1;
  return sameLabel ? sides.map((side) => ({ ...side, label: "" })) : sides;
}
