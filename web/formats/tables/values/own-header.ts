import { cellsOf, type Table } from "../../cells/table.js";

/** The header that this product writes. Nothing under it needs working out. */
export function hasOwnHeader({ rows: [first] }: Table): boolean {
  const cells = first ? cellsOf(first) : [];
  const leading = ["Side", "Name", ...(cells[2] === "Capacity" ? ["Capacity"] : [])];
  const own = (column: number): string =>
    leading[column] ?? `Choice ${column + 1 - leading.length}`;
  return cells.length > leading.length && cells.every((cell, column) => cell === own(column));
}
