// What a part of a plan finds in its table.
import type { Place } from "../../../engine/input-error.js";
import type { SideIndex } from "../../../engine/types.js";
import { asStored, cellAt, type Table, type TableRow } from "../../cells/table.js";
import type { PackedRow } from "../../packed-rows.js";
import type { Part } from "../plan/plan.js";
import { isBlank, type People, withoutPointZero } from "../values/names.js";

export interface List {
  /** Joined by `cellSeparator`. */
  ties: string;
  /** Where a tie stands, counted from 0. */
  placeOf(tie: number): Place;
  /** Those who stay off the list, even if everyone unlisted comes last. */
  ruledOut?: string[];
}

/** The people of one side, as one table knows them. */
export interface Party {
  part: Part;
  side: SideIndex;
  /** What a column of sides calls them. */
  label?: string;
  size: number;
  /** Missing if the people are known only by their order. */
  names: string[] | undefined;
  /** The keys by which other tables may know them too. */
  ids?: string[] | undefined;
  /** A grid has a line for everyone, and pairs name only those who are chosen. */
  standing: "whole" | "roster" | "chosen";
  /** Each one's row, if they have rows of their own. */
  rows?: TableRow[];
  /** For each who answered more than once, the row that starts each answer. */
  repeated?: TableRow[][];
  placeOf(person: number): Place;
  listOf?: ((person: number, others: People) => List) | undefined;
  vetoesOf?: ((person: number, others: People) => List) | undefined;
  /** If their lists are positions, the number of the other side's first person. */
  from?: number | undefined;
  capacityOf?: ((person: number) => PackedRow["capacity"]) | undefined;
}

export function capacityIn(
  table: Table,
  row: TableRow | undefined,
  column: number,
): PackedRow["capacity"] {
  const text = row ? cellAt(asStored(row), column) : "";
  if (!row || isBlank(text)) return undefined;
  const plain = /^[\d.]+e\+?\d+$/i.test(text) ? String(Number(text)) : text.normalize("NFKC");
  return { text: withoutPointZero(plain), place: table.placeOf(row, column) };
}
