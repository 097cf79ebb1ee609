// Which column says how many each may take.

import { hasLists, holdsBothSides } from "../plan/plan.js";
import { type Column, holdsIntegers } from "../profile/columns.js";
import { detailLimitedBy, namedIn, openColumns, peopleIn } from "../profile/planned.js";
import type { Keys } from "../values/keys.js";
import { most } from "../values/sets.js";
import { says } from "../values/words.js";
import { type Draft, hasRole } from "./draft.js";

/** Also "2.5" and "2-3", which must be refused and not passed over. */
function holdsAmounts({ filled }: Column): boolean {
  return filled.length === 0 || most(filled, (cell) => /^(up to |\W)?\d[^:/]*$|^-$|^#/.test(cell));
}

/** `others` are the names across from its people. A vague word does not give the larger side places. */
export function findCapacities(draft: Draft, others: readonly Keys[]): void {
  const { profile, part } = draft;
  const isLarger = [namedIn(draft), ...others].every(({ size }) => size < peopleIn(draft).size);
  const isLargerFirstSide =
    isLarger &&
    part.side === 0 &&
    !holdsBothSides(part) &&
    part.kind !== "pairs" &&
    !says(profile.table.name, "capacity");
  if (hasRole(draft, "capacity")) return;
  const open = openColumns(draft);
  const amounts = open.filter(
    (each) =>
      holdsAmounts(each) &&
      !says(each.heading, "minimum", "aside", "remark", "choice") &&
      !detailLimitedBy(each, open),
  );
  const saying = (word: "capacity" | "amount"): Column[] =>
    amounts.filter(({ heading }) => says(heading, word));
  const called =
    saying("capacity").length > 0 ? saying("capacity") : isLargerFirstSide ? [] : saying("amount");
  // "Kiln,2" with no header, or just a number for each person in order.
  const [only] = open;
  const isBare = only?.type === "number" && open.length === 1 && !only.heading && !hasLists(part);
  const isCalled = profile.titles.some((title) => says(title, "capacity", "amount"));
  const found =
    isBare && (isCalled || (holdsIntegers(only) && !profile.table.isOptional && !isLargerFirstSide))
      ? [only]
      : called;
  // Of several, the audit asks which it is.
  if (found.length === 1 && found[0]) part.roles[found[0].at] = "capacity";
}
