// Ranks and scores as people write them in cells.
import { isBlank } from "./names.js";
import { shareOf } from "./sets.js";

/** An empty cell. Text that is no number is NaN. */
export const none = Number.NEGATIVE_INFINITY;

/** Whether the commas in these cells part thousands, as in 1,250 beside 980, and not decimals. */
export function groupsThousands(cells: readonly string[]): boolean {
  const withComma = cells.filter((cell) => /^-?[\d,]+$/.test(cell) && cell.includes(","));
  return (
    withComma.every((cell) => /^-?[1-9]\d{0,2}(,\d{3})+$/.test(cell)) &&
    cells.some((cell) => /^\d{1,3}$|,.*,/.test(cell) && !/^0/.test(cell))
  );
}

export function numberIn(cell: string, thousands = false): number {
  if (/^-?\d+(\.\d+)?(e[-+]?\d+)?$/i.test(cell)) return Number(cell);
  if (/[０-９]/.test(cell)) return numberIn(cell.normalize("NFKC"), thousands);
  if (isBlank(cell)) return none;
  const [, text, ending] = /^#?(-?[\d.,]{1,40}) ?(%|st|nd|rd|th|)$/i.exec(cell) ?? [];
  if (!text) return Number.NaN;
  // With both marks, the last is the decimal one.
  const isDecimal = text.includes(".") ? text.lastIndexOf(",") > text.lastIndexOf(".") : !thousands;
  const plain = isDecimal ? text.replaceAll(".", "").replace(",", ".") : text.replaceAll(",", "");
  return Number(plain) / (ending === "%" ? 100 : 1);
}

/** The two ratings of a cell such as "3,1", "(3; 1)" or "3/-". */
export function twoIn(cell: string): string[] | undefined {
  return /^[([]?(\d*|-|x) ?[,;/|: ] ?(\d*|-|x)[)\]]?$/i
    .exec(cell)
    ?.slice(1)
    .map((half) => half.replace(/x/i, ""));
}

/** Whether these run 1, 2, 3…, where a tie is followed by the next number or by a leap. */
function runsFrom(from: number, line: readonly number[]): boolean {
  // Programs write 0 or -1 for no rank.
  const ranks = line.filter(
    (value) => value !== none && (value === from || (value !== 0 && value !== -1)),
  );
  return ranks
    .sort((one, other) => one - other)
    .every(
      (value, at) =>
        value === at + from || (at > 0 && [0, 1].includes(value - (ranks[at - 1] ?? 0))),
    );
}

/** Whether cells count 0, 1, 2… or 1, 2, 3…, as ids and row numbers do. */
export function isCounting(cells: readonly string[]): boolean {
  const from = Number(cells[0] || Number.NaN);
  return from <= 1 && cells.slice(0, 20).every((cell, at) => Number(cell) === from + at);
}

/** Whether nearly all of these lines run as ranks do. */
export function areRanks(lines: readonly (readonly number[])[], from = 1): boolean {
  return shareOf(lines, (line) => runsFrom(from, line)) >= 0.9;
}
