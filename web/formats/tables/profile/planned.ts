// A table's columns, by the roles that a plan gives them.
import { columnsWith, namingColumns, type Part, type Role } from "../plan/plan.js";
import { nameAcross } from "../values/frames.js";
import type { Keys } from "../values/keys.js";
import { keyOf } from "../values/names.js";
import { labelIn, speaksOf } from "../values/words.js";
import type { Column } from "./columns.js";
import type { Profile } from "./profile.js";

export interface Planned {
  profile: Profile;
  part: Part;
}

export function openColumns({ profile, part }: Planned): Column[] {
  return profile.columns.filter(({ at }) => part.roles[at] === undefined);
}

export function columnsOf({ profile, part }: Planned, ...roles: Role[]): Column[] {
  return profile.columns.filter(({ at }) => roles.includes(part.roles[at] ?? "ignore"));
}

export function peopleIn({ profile, part }: Planned): Keys {
  const columns = namingColumns(part);
  return columns.length > 0 ? profile.keysIn(columns) : new Set();
}

/** Those across a grid's top, or a sample of those chosen. */
export function namedIn({ profile, part }: Planned): Keys {
  if (part.kind !== "grid") {
    const keys = columnsOf({ profile, part }, "choice").flatMap(({ names }) => [...names]);
    // A whole list is nobody's name.
    return new Set(keys.filter((key) => !/[;>|]/.test(key)));
  }
  return new Set(
    (profile.isHeaded ? columnsWith(part, "choice") : []).flatMap(
      (at) => keyOf(nameAcross(profile.headings[at] ?? "", part.around)) || [],
    ),
  );
}

/** "Supervisor capacity" beside "Supervisor" is that detail's limit, and not the row's own. */
export function detailLimitedBy(
  { at, heading }: Column,
  columns: readonly Column[],
): Column | undefined {
  return columns.find(
    (other) =>
      other.at !== at && other.type === "text" && speaksOf(heading, labelIn(other.heading)),
  );
}
