// What both the proposal and the audit ask about a column.
import { columnsWith, type Part, type Role, rolesFor } from "../plan/plan.js";
import type { Planned } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";
import { type Answer, answer, type Finding, question } from "./finding.js";
import { columnNames } from "./mentions.js";

/** What columns that hold names could be, beside the choices that are settled. */
export function namesAnswers(
  profile: Profile,
  part: Part,
  columns: readonly number[],
  presumption?: string,
): Answer[] {
  const settled = rolesFor(
    columnsWith(part, "choice").filter((at) => !columns.includes(at)),
    "choice",
  );
  const [last = 0, isOne] = [columns.at(-1), columns.length === 1];
  const choices = { ...settled, ...rolesFor(columns, "choice") };
  const name = (at: number): string => columnNames(profile, part, [at]);
  const lastColumn = profile.column(last);
  const avoiding = answer(
    isOne ? "It is whom to avoid" : `They are choices, but ${name(last)} is whom to avoid`,
    part,
    { roles: { ...choices, [last]: "never" } },
  );
  return [
    answer(isOne ? "It is a choice" : "They are choices, best first", part, { roles: choices }),
    ...(isOne || (lastColumn && profile.isShared(lastColumn)) ? [avoiding] : []),
    {
      ...answer(isOne ? "Leave it out" : "Leave them out", part, {
        roles: rolesFor(columns, "detail"),
      }),
      presumption,
    },
    ...(isOne && lastColumn?.type === "number"
      ? [answer("It is how many each may take", part, { roles: { [last]: "capacity" } })]
      : []),
    ...(isOne || columns.length > 6 ? [] : columns).map((at) =>
      answer(`Leave out ${name(at)}`, part, { roles: { [at]: "detail" } }),
    ),
  ];
}

export function askIfRated({ part, profile }: Planned, at: number): Finding {
  const choices = rolesFor(columnsWith(part, "choice"), "choice");
  const as = (label: string, role: Role) =>
    answer(label, part, { kind: "grid", roles: { ...choices, [at]: role } });
  const answers = [
    as("Yes", "choice"),
    as("No, leave it out", "detail"),
    as("No, it is how many each may take", "capacity"),
  ];
  return question(
    "unused-names",
    `Is ${columnNames(profile, part, [at])} one of those who are rated?`,
    { area: part, columns: [at] },
    answers,
  );
}
