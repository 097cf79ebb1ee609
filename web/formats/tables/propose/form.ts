// What one table is, by its own cells: rows of choices, a grid, pairs, or just people.
import { answer, askIfRated, doubt } from "../audit/finding.js";
import { columnsWith, type Role } from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import { hasOwnHeader } from "../profile/header.js";
import { type Column, holdsIntegers } from "../profile/profile.js";
import { isInteger, possibleNames } from "../values/names.js";
import { areDistinct, most } from "../values/sets.js";
import { numbered, says, saysChoice, scaleIn } from "../values/words.js";
import { askIfChoices, findLooseChoices, headedChoices } from "./choices.js";
import { assign, columnsOf, type Draft, hasRole, openColumns } from "./draft.js";
import { findMargins, gridsOf, oddEdgeOf, runsAsRanks } from "./grid.js";
import { pairsOf } from "./pairs.js";
import { findPeople, secondSideOf } from "./people.js";

const isNumbers = (columns: readonly Column[]): boolean =>
  most(
    columns.filter(({ type }) => type !== "empty"),
    ({ type }) => type === "number",
  );

function asPairs(draft: Draft, isNamed: boolean): boolean {
  const pairs = hasRole(draft, "choice") ? undefined : pairsOf(draft, isNamed);
  if (!pairs) return draft.part.kind === "pairs";
  draft.part.kind = "pairs";
  draft.isEvident = pairs.isLong || isNamed;
  if (!hasRole(draft, "name")) assign(draft, [pairs.name], "name");
  assign(draft, [pairs.choice], "choice");
  if (!hasRole(draft, "rating")) assign(draft, pairs.ratings, "rating");
  return true;
}

/** With no headings, numbers from the second column on are a list or a row of a grid. */
function asBareNumbers(draft: Draft): boolean {
  const { profile, part, others } = draft;
  const { hasNames, name } = profile.table;
  const filled = profile.columns.filter(({ type }) => type !== "empty");
  const side =
    filled[0]?.type === "text" &&
    filled[0].names.size === 2 &&
    profile.size > 3 &&
    others.length === 0
      ? filled.slice(0, 1)
      : [];
  const [first, ...rest] = filled.slice(side.length);
  const numbers = hasNames === false && first ? [first, ...rest] : rest;
  if (
    profile.isHeaded ||
    numbers.length === 0 ||
    !numbers.every(
      ({ type, filled }) => type === "number" || filled.every((cell) => says(cell, "refusal")),
    )
  )
    return false;
  // A lone number after each name is hardly a list.
  const isLone =
    numbers.length === 1 && (numbers.every(holdsIntegers) || says(name, "capacity", "amount"));
  if (
    isLone &&
    !hasRole(draft, "choice") &&
    others.length > 0 &&
    (first?.type !== "number" || others.length > 1 || hasNames === false)
  )
    return false;
  assign(draft, side, "side");
  if (!hasRole(draft, "choice")) {
    if (hasNames !== false && first) assign(draft, [first], "name");
    assign(
      draft,
      openColumns(draft).filter(({ at }) => at >= (first?.at ?? 0)),
      "choice",
    );
  }
  if (part.kind === "grid") part.from ??= 1;
  draft.keys = hasRole(draft, "name") ? [columnsWith(part, "name")] : [];
  draft.isAmbiguous = true;
  draft.isEvident = numbers.length > 1;
  return true;
}

function asHeadedLists(draft: Draft, names: readonly LayoutName[]): void {
  const { part, profile, said } = draft;
  const isRows = said.kind === "rows" || part.kind === "columns";
  const [lists, [grid]] = [headedChoices(draft), gridsOf(draft)];
  const isCalled = lists.columns.some(({ heading }) => saysChoice(heading) && numbered(heading));
  const isOutside = lists.columns.some(
    (each) => each.type !== "empty" && !grid?.columns.includes(each),
  );
  const isOutdone =
    isOutside &&
    (lists.isSure ? isCalled || !grid?.isKnown : isCalled && !grid?.isKnown && !grid?.around);
  const isLikely =
    grid &&
    (grid.isKnown ||
      grid.around ||
      runsAsRanks(grid.columns) ||
      !isOutside ||
      isNumbers(lists.columns));
  if (grid && (said.kind === "grid" || (isLikely && !isOutdone && (!isRows || grid.isNumbered)))) {
    assign(draft, grid.columns, "choice");
    part.around ??= grid.around;
    const edge = grid.isNumbered ? undefined : oddEdgeOf(grid, draft);
    if (edge) draft.doubts.push(askIfRated(draft, edge.at));
    draft.isAmbiguous = grid.isNumbered && isNumbers(grid.columns);
    if (!isRows) part.kind = "grid";
    const isTold = [...profile.titles, profile.headings[0] ?? ""].some(scaleIn) || names.length > 0;
    draft.isEvident =
      grid.isKnown ||
      grid.isNumbered ||
      Boolean(grid.around) ||
      runsAsRanks(grid.columns) ||
      isTold;
    return;
  }
  const hasNumbers = isNumbers(lists.columns);
  if (
    hasNumbers &&
    !isCalled &&
    !lists.columns.some(({ heading }) => says(heading, "ordered")) &&
    !isRows
  )
    return;
  assign(draft, lists.columns, "choice");
  draft.isEvident =
    lists.columns.length > 0 && (isCalled || lists.isSure || lists.columns.length > 1);
  if (
    lists.columns.some(({ heading }) => says(heading, "never", "reluctant")) ||
    (lists.columns.length > 0 &&
      !lists.isSure &&
      !hasNumbers &&
      !lists.columns.some((column) =>
        most(column.filled, (cell) => profile.recurs(cell, column)),
      ) &&
      !isCalled)
  ) {
    askIfChoices(draft, lists.columns);
  }
}

export function findForm(draft: Draft, names: readonly LayoutName[]): void {
  const { part, profile, said, knows, others } = draft;
  if (hasOwnHeader(profile.table) && (part.kind ?? "rows") === "rows") {
    profile.headings.forEach((heading, at) => {
      part.roles[at] ??= heading.replace(/ .*/, "").toLowerCase() as Role;
    });
    for (let at = profile.headings.length; at < profile.width; at++) part.roles[at] ??= "choice";
    Object.assign(part, {
      kind: "rows",
      inCell: said.inCell ?? "one",
      repeats: said.repeats ?? "refuse",
    });
    draft.isEvident = true;
    return;
  }
  const isPairs =
    (part.kind === "pairs" ||
      (!part.kind && (names.length === 0 || names.includes("pairs") || profile.isHeaded))) &&
    asPairs(draft, part.kind === "pairs" || (names.join() === "pairs" && profile.width > 2));
  draft.isEvident ||= hasRole({ ...draft, part: said }, "choice");
  if (isPairs || !asBareNumbers(draft)) {
    if (!hasRole(draft, "choice")) asHeadedLists(draft, names);
    else if (part.kind === "grid")
      part.around ??= gridsOf({ ...draft, part: { ...part, roles: {} } }).find(({ columns }) =>
        columns.every(({ at }) => part.roles[at] === "choice"),
      )?.around;
    findPeople(draft);
  }
  part.kind ??= "rows";
  const [name] = columnsWith(part, "name");
  if (part.kind === "grid" && name !== undefined) findMargins(draft, name);
  if (part.kind === "rows" || part.kind === "columns") {
    const own = name === undefined ? undefined : profile.keysIn([name]);
    const isAlone =
      others.length === 0 &&
      !openColumns(draft).some(({ names: keys }) => [...keys].some((key) => own?.has(key)));
    const hasChoices = hasRole(draft, "choice");
    findLooseChoices(
      draft,
      isAlone
        ? undefined
        : (key) => knows(key) || Boolean(own?.has(key) && (others.length === 0 || !hasChoices)),
    );
    draft.isEvident ||=
      columnsOf(draft, "choice").filter(
        ({ type, heading }) => type !== "empty" && (!heading || draft.doubts.length > 0),
      ).length > (profile.table.isPlain || !profile.table.isOptional ? 0 : 1);
    if (profile.table.isPlain) part.repeats ??= "refuse";
  }
  if (part.kind !== "grid") part.secondSideAt ??= secondSideOf(draft);
}

/** Nothing checks the names in lists whose other side is missing: any lines of words would do. */
export function doubtIfUnchecked(draft: Draft): void {
  const { part, profile, said } = draft;
  const columns = columnsOf(draft, "choice");
  const isCalled = columns.some(
    ({ heading }) => saysChoice(heading) || says(heading, "ordered") || numbered(heading)?.rest,
  );
  const names = columns.flatMap(({ type, filled }) =>
    type === "text" ? filled.flatMap(possibleNames) : [],
  );
  // Numbers beside names across the top, or other columns beside pairs with no header, are unexplained.
  const isOddGrid =
    columns.some(({ type }) => type === "empty") &&
    new Set(columns.map(({ heading }) => isInteger(heading))).size > 1;
  const isSound =
    part.kind === "grid"
      ? !isOddGrid
      : part.kind === "pairs"
        ? profile.header > 0 || profile.width < 5
        : isCalled || !areDistinct(names);
  if (said.kind || profile.table.isPlain || isSound) return;
  const text =
    "No heading calls these choices, and no other table has the names. Is this how they are meant?";
  draft.doubts.push(
    doubt("guess", text, { area: part }, [answer("Yes, read them so", part, { kind: part.kind })]),
  );
}
