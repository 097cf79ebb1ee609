// The columns that only their cells make choices.

import { namesAnswers } from "../findings/columns.js";
import { answer, doubt, question, warning } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import { columnsWith, holdsBothSides, rolesFor } from "../plan/plan.js";
import {
  type Column,
  holdsLists,
  holdsNames,
  holdsSeveralIds,
  type Knows,
} from "../profile/columns.js";
import { columnsOf, openColumns, peopleIn } from "../profile/planned.js";
import { nameAcross, sharedFrame } from "../values/frames.js";
import { keyOf, possibleNames } from "../values/names.js";
import { areDistinct } from "../values/sets.js";
import { isHeadingWord, namesASide, says } from "../values/words.js";
import { isLong, isWords, mayBeChoice } from "./choices.js";
import { assign, type Draft, hasRole } from "./draft.js";

/** The open columns. Beside a list of others, one that names the table's own people holds their friends. */
function withoutFriends(draft: Draft): Column[] {
  const [own, open] = [peopleIn(draft), openColumns(draft)];
  const others = open.filter((each) => !holdsNames(each, (key) => own.has(key)));
  return !holdsBothSides(draft.part) && others.some((each) => each.heading && holdsLists(each))
    ? others
    : open;
}

/** Who could be chosen, by the other tables or by this one's own people. Nothing if no table says. */
function choosable(draft: Draft, open: readonly Column[]): Knows | undefined {
  const { knows, others, profile } = draft;
  const own = peopleIn(draft);
  const listsOwn = open.some(
    (each) =>
      (isWords(each) || holdsSeveralIds(each)) && [...each.names].some((key) => own.has(key)),
  );
  // With no headings, lists that no table knows are lists still, and it is that table which does not fit.
  const isUnknown =
    !profile.isHeaded && !hasRole(draft, "choice") && !open.some((each) => holdsNames(each, knows));
  const isAlone = others.length === 0 || (isUnknown && open.some((each) => profile.isShared(each)));
  if (isAlone) return listsOwn ? (key) => own.has(key) : undefined;
  return hasRole(draft, "choice") ? knows : (key) => knows(key) || own.has(key);
}

/** The columns that hold names although no heading makes them a question. */
export function findLooseChoices(draft: Draft): void {
  const { profile, part, said } = draft;
  const open = withoutFriends(draft);
  const [given, isTheirs] = [columnsOf(draft, "choice"), choosable(draft, open)];
  const unnaming = profile.columns.filter(({ at }) => part.roles[at] !== "name");
  const holds = (column: Column): boolean => {
    const isNames = isWords(column) || (isTheirs && holdsSeveralIds(column));
    if (!isNames || (column.heading && !mayBeChoice(column))) return false;
    return isTheirs
      ? holdsNames(column, isTheirs)
      : column.type === "text" && profile.isShared(column, unnaming);
  };
  const isVeto = (column: Column): boolean =>
    says(column.heading, "never") &&
    !says(column.heading, "choice", "reluctant") &&
    (holds(column) || (column.type === "empty" && given.length > 0));
  assign(draft, openColumns(draft).filter(isVeto), "never");
  if (columnsWith(said, "choice").length > 0) return;

  // With no heading, a column goes on with the choices, unless it is a remark or a number among names.
  const start = given[0]?.at ?? Math.max(-1, ...columnsWith(part, "name", "side"));
  const unheaded = openColumns(draft).filter(({ at, heading }) => !heading && at > start);
  const last = unheaded.findLast(holds)?.at ?? -1;
  const isSomeone = (cell: string): boolean =>
    draft.others.some((other) => possibleNames(cell).some((key) => other.leadsRow(key)));
  const goesOn = (column: Column): boolean => {
    if (
      holds(column) ||
      column.type === "empty" ||
      (profile.table.isPlain && unheaded.some(isWords))
    )
      return true;
    if (column.type === "number")
      return last >= 0 ? column.filled.every(isSomeone) : given.length > 0 && !given.some(isWords);
    const isRemark = last >= 0 && isLong(column) && !unheaded.filter(holds).every(isLong);
    return !isTheirs && column.type === "text" && !isRemark;
  };
  const further = unheaded.filter(goesOn);
  const count = further.filter(({ type }) => type !== "empty").length;
  if (given.length + count > 0) {
    assign(draft, further, "choice");
    // One column beside other tables may be anything, such as a supervisor.
    const isAlone = draft.others.length === 0 && !profile.table.isOptional;
    draft.isEvident ||= count > (profile.table.isPlain || isAlone ? 0 : 1);
    return;
  }

  // A table on its own may have just one column that people agree on, or that holds lists.
  const headed = open.filter(
    ({ at, heading }) => heading && !part.roles[at] && !says(heading, "placed"),
  );
  const repeatsNames = ({ type, filled }: Column): boolean =>
    type === "text" && !areDistinct(filled.flatMap(possibleNames));
  const known = headed.filter(holds);
  const agreed = headed.filter((each) => repeatsNames(each) && mayBeChoice(each));
  const isCalled = ({ heading }: Column): boolean =>
    says(heading, "ordered") || namesASide(heading);
  // Beside a column of lists, one of yes or no is no rival, and beside a ranking none is.
  const lists = agreed.filter(holdsLists);
  const isRival = (column: Column): boolean =>
    lists.length === 0 ||
    lists.includes(column) ||
    (column.names.size > 2 && !lists.some(isCalled));
  const found = known.length > 0 || isTheirs ? known : agreed.filter(isRival);
  assign(draft, found, "choice");
  // Two tables may share details, such as a tutor and a subject.
  const refer = known.filter((each) => draft.others.length === 0 || holdsNames(each, draft.hasRow));
  draft.isEvident ||= refer.length > 1 || known.some(holdsSeveralIds) || refer.some(holdsLists);
  const isPlain = (column: Column): boolean =>
    known.length > 0
      ? !says(column.heading, "never", "reluctant", "remark")
      : isCalled(column) || /[;>|,]/.test(column.filled.join(""));
  if (found.length > 1 || !found.every(isPlain)) askIfChoices(draft, found);
}

/** Version 2 took a numbered series without asking, so that is presumed, with a warning. */
export function askIfChoices(draft: Draft, columns: readonly Column[], arePresumed = false): void {
  const { profile, part } = draft;
  const at = columns.map((each) => each.at);
  const names = columnNames(profile, part, at);
  const text = `Are the names in ${names} choices?`;
  const answers = namesAnswers(profile, part, at);
  // Marks such as A, B and C, each given once, look just like a list.
  const values = new Set(columns.flatMap(({ filled }) => filled.map(keyOf)));
  const headings = columns.map(({ heading }) => heading);
  const around = sharedFrame(headings);
  const areUnderNames = headings
    .map((heading) => nameAcross(heading, around))
    .every((name) => name && !isHeadingWord(name));
  if (areUnderNames && at.length > 1 && values.size <= at.length) {
    const said = { kind: "grid" as const, around, roles: rolesFor(at, "choice") };
    answers.splice(1, 0, answer("No, they rate those across the top", part, said));
  }
  const cells = { area: part, columns: at };
  // That a table has nothing else to choose from does not make its last column a choice.
  const ask = at.length === 1 ? question : doubt;
  const presumed = `The names in ${names} were read as choices, though nothing else shows that they are.`;
  draft.doubts.push(
    arePresumed
      ? warning("unused-names", presumed, cells)
      : ask("unused-names", text, cells, answers),
  );
}
