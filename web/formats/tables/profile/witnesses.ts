// A grid, and what the tables say of the names across its top.
import { isInteger, keyOf } from "../values/names.js";
import { shareOf } from "../values/sets.js";
import { numbered } from "../values/words.js";
import { type Column, type Knows, knownShare } from "./columns.js";
import type { Planned } from "./planned.js";
import type { Profile } from "./profile.js";

/** Columns that make one question of a form. */
export interface Grid {
  columns: Column[];
  around?: string[] | undefined;
  /** Whether a table has the people whom its headings name. */
  isKnown: boolean;
  /** Its headings only count, so its numbers may as well be choices. */
  isNumbered: boolean;
}

/** A table, with what the others hold. */
export interface Sheet extends Planned {
  knows: Knows;
  others: Profile[];
}

/** What the tables say of a name that stands across the top. */
export class Witnesses {
  private readonly own: Column[];
  private readonly twinsAcross: Set<string>;

  constructor(private readonly sheet: Sheet) {
    const { profile, others } = sheet;
    this.own = profile.columns.slice(0, 6).filter(({ type }) => type === "text");
    const keys = profile.columns
      .slice(0, 3)
      .filter((each) => each.variety > 0.5 && (each.type === "text" || each === profile.leftmost));
    const twins = others.filter((other) =>
      keys.some(
        (key) => knownShare(key, (name) => other.has(name, other.columns.slice(0, 3))) > 0.5,
      ),
    );
    this.twinsAcross = new Set(twins.flatMap((other) => other.across));
  }

  readonly isOwn = (name: string): boolean => this.sheet.profile.has(keyOf(name), this.own);

  readonly isListed = (name: string): boolean =>
    !isInteger(name) &&
    (this.isOwn(name) || this.sheet.others.some((other) => other.has(keyOf(name))));

  readonly hasRow = (name: string): boolean =>
    this.sheet.others.some((other) =>
      other.has(
        keyOf(name),
        other.columns.filter(({ variety }) => variety === 1),
      ),
    );

  /** Two grids with the same people down the side vouch for each other's headings. */
  readonly isAcross = (name: string): boolean => !isInteger(name) && this.twinsAcross.has(name);

  know(names: readonly string[]): boolean {
    // Two tables may well have one detail in common.
    const isShared = (name: string): boolean =>
      names.length > 1 && this.isAcross(name) && !numbered(name);
    return shareOf(names, (name) => this.isListed(name) || isShared(name)) >= 1 / 3;
  }
}
