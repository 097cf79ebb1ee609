// Whether what was taken for everyone's first choice is something else about them.
import { type Answer, answer, question, warning } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import {
  columnsWith,
  holdsBothSides,
  namingColumns,
  type Part,
  type Role,
  rolesFor,
} from "../plan/plan.js";
import {
  type Column,
  holdsIntegers,
  holdsNames,
  knownShare,
  namesBeside,
} from "../profile/columns.js";
import { columnsOf } from "../profile/planned.js";
import { most } from "../values/sets.js";
import { saysChoice } from "../values/words.js";
import type { Draft } from "./draft.js";

/** Whether other columns draw on this one's names, from 0 to 1. */
function sharedBy(column: Column, others: readonly Column[]): number {
  return knownShare(column, namesBeside(column, others));
}

/** With no headings, what many have first and nobody later may be their course or their class. */
function warnOfLeadingDetails(draft: Draft, choices: readonly Column[]): void {
  const { part, profile, doubts } = draft;
  const isChoice = (column: Column): boolean =>
    column.filled.length < 4 || column.variety > 0.5 || sharedBy(column, choices) > 0;
  const columns = choices.slice(0, Math.max(0, choices.findIndex(isChoice))).map(({ at }) => at);
  if (columns.length === 0 || profile.isHeaded || draft.others.length > 0) return;
  const text = `Nothing in ${columnNames(profile, part, columns)} comes up among the later choices. Check that no detail was read as a choice.`;
  const roles = { ...part.roles, ...rolesFor(columns, "detail") };
  const answers = [answer("That is a detail", part, { roles })];
  doubts.push(warning("lone-choice", text, { area: part, columns }, answers));
}

/** A first choice that stands apart, or has nothing of the pool that the others draw on, is a class, a mark or a name. */
export function checkFirstChoice(draft: Draft): void {
  const { part, said, profile, doubts } = draft;
  const [first, ...rest] = columnsOf(draft, "choice").filter(({ type }) => type !== "empty");
  const isOpen = columnsWith(said, "choice").length === 0 && !profile.table.isPlain;
  if (!isOpen || !first || saysChoice(first.heading) || holdsBothSides(part)) return;
  const [naming, choices] = [namingColumns(part), columnsWith(part, "choice")];
  const arePooled = first.filled.length > 4 && most(rest, (each) => sharedBy(each, rest) >= 0.8);
  const isUnknown =
    !holdsNames(first, draft.hasRow) && most(rest, (each) => knownShare(each, draft.hasRow) > 0.9);
  // Everyone may well want the same one first.
  const isOddNumber =
    sharedBy(first, rest) <= 0.1 &&
    (draft.others.length > 0 ? !holdsNames(first, draft.hasRow) : first.variety > 0.5);
  const isStranger =
    rest.length > 1 &&
    (first.type === "text" ? sharedBy(first, rest) === 0 : isOddNumber) &&
    (arePooled || isUnknown || (naming.length === 0 && first.type === "text"));
  const [, second = 0, third] = choices;
  const isApart = !first.heading && second > first.at + 1 && third === second + 1;
  if (!isStranger && !isApart) {
    warnOfLeadingDetails(draft, [first, ...rest]);
    return;
  }

  const as = (label: string, role: Role, more: Part["roles"] = {}): Answer =>
    answer(label, part, { roles: { ...rolesFor(choices, "choice"), ...more, [first.at]: role } });
  const mayName = isStranger && first.type === "text" && first.variety > 0.7;
  const mayEndName = mayName && naming.length === 1 && profile.column(naming[0])?.type === "text";
  const answers = [
    ...(mayName ? [as("It names the people", "name", rolesFor(naming, "detail"))] : []),
    ...(mayEndName
      ? [as("It is the rest of their names", "surname", rolesFor(naming, "name"))]
      : []),
    as("Leave it out", "detail"),
    ...(holdsIntegers(first) ? [as("It is how many each may take", "capacity")] : []),
    as("It is the first choice", "choice"),
  ];
  const name = columnNames(profile, part, [first.at]);
  const text = isStranger
    ? `Nothing in ${name} comes up among the other choices. What is it?`
    : `What is ${name}, which stands apart from the other choices?`;
  doubts.unshift(question("unused-names", text, { area: part, columns: [first.at] }, answers));
}
