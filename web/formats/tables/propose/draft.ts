import type { Finding } from "../findings/finding.js";
import { columnsWith, type Part, type Role } from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import type { Column, Knows } from "../profile/columns.js";
import type { Planned } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";

/** One table, while its part of the plan is filled in. Nothing that was said is ever changed. */
export interface Draft extends Planned {
  said: Part;
  /** What a layout of version 2 calls it. That chooses among what the cells allow. */
  named: LayoutName | undefined;
  /** Whether another table has this name anywhere, and whether one lists it. */
  knows: Knows;
  isCited: Knows;
  /** Whether another table has a row for this name, which is more than a detail of someone. */
  hasRow: Knows;
  others: Profile[];
  /** The columns that could name its people, the likeliest first. */
  keys: number[][];
  /** Whether its own cells show that it holds lists. */
  isEvident: boolean;
  /** It holds numbers that may be lists as well as ranks. */
  isAmbiguous: boolean;
  /** Where the cells left a choice open, and the usual one was taken. */
  doubts: Finding[];
}

export function hasRole({ part }: Draft, role: Role): boolean {
  return columnsWith(part, role).length > 0;
}

/** Also gives the role to the columns between that were not profiled. */
export function assign({ part, profile }: Draft, columns: readonly Column[], role: Role): void {
  columns.forEach(({ at }, index) => {
    const before = columns[index - 1];
    const isNext = before && profile.columns[profile.columns.indexOf(before) + 1]?.at === at;
    for (let column = isNext ? before.at : at; column <= at; column++) part.roles[column] ??= role;
  });
}
