// What one table is, by its own cells: pairs, bare numbers, a grid, rows of choices, or just people.
import { columnsWith, isRated, type Role } from "../plan/plan.js";
import {
  areNumbers,
  areOrderly,
  type Column,
  hasTies,
  holdsIntegers,
  holdsLists,
  holdsNames,
  isTicked,
  rowsIn,
  runAsRanks,
} from "../profile/columns.js";
import { gridsOf, ranksPeople } from "../profile/grids.js";
import { openColumns } from "../profile/planned.js";
import type { Grid } from "../profile/witnesses.js";
import { isCounting } from "../values/numbers.js";
import { hasOwnHeader } from "../values/own-header.js";
import { areDistinct } from "../values/sets.js";
import { numbered, says, scaleIn } from "../values/words.js";
import { findSideColumn, secondSideOf } from "./both-sides.js";
import { headedChoices, isAgainst, isWords, type Lists } from "./choices.js";
import { askWhichSeries, checkIfOptionsAreRated, checkIfTurned } from "./doubts.js";
import { assign, type Draft, hasRole } from "./draft.js";
import { checkFirstChoice } from "./first-choice.js";
import { askIfChoices, findLooseChoices } from "./loose-choices.js";
import { checkNamesAcross, checkOddRow, findMargins } from "./margins.js";
import { mayBeTurned } from "./numbers.js";
import { findPairs } from "./pairs.js";
import { findNames } from "./people.js";

function asOurOwn(draft: Draft): void {
  const { part, profile } = draft;
  for (let at = 0; at < profile.width; at++) {
    part.roles[at] ??= (profile.headings[at]?.split(" ")[0]?.toLowerCase() ?? "choice") as Role;
  }
  part.inCell ??= "one";
  part.repeats ??= "refuse";
  draft.isEvident = true;
}

/** With no headings, numbers after the first column are a list or a row of a grid. */
function asBareNumbers(draft: Draft): boolean {
  const { profile, part, others } = draft;
  const { hasNames, name } = profile.table;
  const filled = profile.columns.filter(({ type }) => type !== "empty");
  const hasSides =
    filled[0]?.type === "text" &&
    filled[0].names.size === 2 &&
    profile.size > 3 &&
    others.length === 0;
  const isNumbers = (column: Column): boolean =>
    column.type === "number" || column.filled.every((cell) => says(cell, "refusal"));
  // Several columns may speak of each person, if none of them holds choices.
  const words = filled.slice(0, filled.findLastIndex((column) => !isNumbers(column)) + 1);
  const arePersonal =
    !hasSides &&
    words.length > 1 &&
    filled.length > words.length + 2 &&
    !words.slice(1).some((column) => profile.isShared(column) || holdsNames(column, draft.knows));
  const [first, ...rest] = filled.slice(arePersonal ? words.length - 1 : Number(hasSides));
  const numbers = first && hasNames === false ? [first, ...rest] : rest;
  if (!first || profile.isHeaded || numbers.length === 0 || !numbers.every(isNumbers)) return false;

  if (!hasRole(draft, "choice")) {
    // Beside another table, a lone number for each person is hardly a list.
    const isLone =
      numbers.length === 1 &&
      (numbers.every(holdsIntegers) || says(name, "capacity", "amount")) &&
      !(mayBeTurned(filled) && !isCounting(first.filled));
    if (isLone && others.length > (first.type === "number" && hasNames !== false ? 1 : 0))
      return false;
    if (hasSides) assign(draft, filled.slice(0, 1), "side");
    assign(
      draft,
      openColumns(draft).filter(
        ({ at }) => at >= first.at + Number(arePersonal || hasNames !== false),
      ),
      "choice",
    );
  }
  if (arePersonal) findNames(draft);
  else if (hasNames !== false && !hasRole(draft, "name") && !isPrinted(draft))
    assign(draft, [first], "name");
  if (part.kind === "grid") part.from ??= 1;
  draft.isAmbiguous = true;
  draft.isEvident ||= numbers.length > 1 || hasTies(numbers);
  return true;
}

/** Of a grid and a series of choices in one table, the one that the cells and other tables bear out. */
function isGridLikelier(draft: Draft, grid: Grid, { columns, isSure, isCounted }: Lists): boolean {
  const others = openColumns(draft).filter((each) => isWords(each) && !grid.columns.includes(each));
  const isChosen = (column: Column): boolean =>
    columns.includes(column)
      ? draft.profile.isShared(column, columns)
      : holdsLists(column) && holdsNames(column, draft.hasRow);
  if (!ranksPeople(grid) && others.some(isChosen)) return false;
  if (columns.every((each) => each.type === "empty" || grid.columns.includes(each))) return true;
  if (isSure) return grid.isKnown && !isCounted;
  if (isCounted) return grid.around !== undefined || (grid.isKnown && areOrderly(grid.columns));
  return (
    grid.isKnown || grid.around !== undefined || areNumbers(columns) || runAsRanks(grid.columns)
  );
}

function isEvidentGrid({ profile, named }: Draft, grid: Grid): boolean {
  const isTold =
    named !== undefined || [...profile.titles, profile.headings[0] ?? ""].some(scaleIn);
  return (
    isTold ||
    grid.isKnown ||
    grid.isNumbered ||
    grid.around !== undefined ||
    runAsRanks(grid.columns) ||
    (grid.columns.length > 2 && areOrderly(grid.columns))
  );
}

/** Numbers here and there among a survey's other columns, some of which share their names. */
function isScattered(draft: Draft, grid: Grid): boolean {
  const { profile } = draft;
  const words = openColumns(draft).filter(({ type }) => type === "text" || type === "time");
  const [start, end] = [grid.columns[0]?.at ?? 0, grid.columns.at(-1)?.at ?? 0];
  return (
    areNumbers(grid.columns) &&
    !isEvidentGrid(draft, grid) &&
    words.some(({ at }) => at > start && at < end) &&
    words.some((column) => column.type === "text" && profile.isShared(column))
  );
}

function asGrid(draft: Draft, grid: Grid): void {
  const { part } = draft;
  assign(draft, grid.columns, "choice");
  part.kind ??= "grid";
  part.around ??= grid.around;
  draft.isAmbiguous = grid.isNumbered && areNumbers(grid.columns);
  draft.isEvident = isEvidentGrid(draft, grid);
  if (!grid.isKnown && !draft.said.kind) askWhichSeries(draft, grid);
}

function asLists(draft: Draft, { columns, isSure, isCounted }: Lists): void {
  const isCalled =
    isCounted ||
    draft.part.kind !== undefined ||
    columns.some(({ heading }) => says(heading, "ordered"));
  if (columns.length === 0 || (areNumbers(columns) && !isCalled)) return;
  assign(draft, columns, "choice");
  draft.isEvident = isCounted || isSure || columns.length > 1;
  const isBorneOut =
    isSure ||
    isCounted ||
    areNumbers(columns) ||
    columns.some((column) => draft.profile.isShared(column));
  const areRatings = columns.length > 2 && !isCounted && !rowsIn(columns).some(areDistinct);
  if (areRatings || columns.some(isAgainst)) askIfChoices(draft, columns);
  else if (!isBorneOut)
    askIfChoices(
      draft,
      columns,
      columns.every(({ heading }) => numbered(heading)?.rest) &&
        columns.some(({ variety }) => variety > 0.5),
    );
}

/** Boxes that are ticked with their own names make one tie. */
function asTicks(draft: Draft): boolean {
  const open = openColumns(draft);
  const telling = open.filter((column) => isTicked(column, column.heading));
  if (telling.length < 2 || draft.part.kind === "grid") return false;
  // Among such boxes, one that everybody ticked is a box too.
  const ticked = open.filter(
    (column) =>
      telling.includes(column) ||
      (column.heading && column.cells.every((cell) => cell === column.heading)),
  );
  const [start, end] = [ticked[0]?.at ?? 0, ticked.at(-1)?.at ?? 0];
  const columns = open.filter(({ at }) => at >= start && at <= end);
  if (!columns.every((each) => each.type === "empty" || ticked.includes(each))) return false;
  assign(draft, columns, "choice");
  draft.part.order ??= [columnsWith(draft.part, "choice")];
  draft.isEvident = true;
  return true;
}

function findHeadedForm(draft: Draft): void {
  const { part } = draft;
  const [lists, [grid]] = [headedChoices(draft), gridsOf(draft)];
  const mayBeGrid =
    grid &&
    (part.kind === undefined || grid.isNumbered) &&
    (isGridLikelier(draft, grid, lists) || (draft.named === "ranks" && runAsRanks(grid.columns))) &&
    !isScattered(draft, grid);
  if (grid && (part.kind === "grid" || mayBeGrid)) asGrid(draft, grid);
  else if (lists.isSure || lists.isCounted || !asTicks(draft)) asLists(draft, lists);
}

/** To say which columns are the choices is not to say that they are no grid. */
function findIfGrid(draft: Draft): void {
  const { part } = draft;
  const grid = gridsOf({ ...draft, part: { ...part, roles: {} } }).find(({ columns }) =>
    columns.every(({ at }) => part.roles[at] === "choice"),
  );
  if (grid && !grid.isNumbered && areNumbers(grid.columns) && isEvidentGrid(draft, grid))
    part.kind ??= "grid";
  if (part.kind === "grid") part.around ??= grid?.around;
}

/** A printed plan says all of a table, so what it leaves out is not there. */
function isPrinted({ said }: Draft): boolean {
  const hasRoles = columnsWith(said, "name", "choice").length > 0;
  return hasRoles && [said.kind, said.side, said.header].every((each) => each !== undefined);
}

export function findForm(draft: Draft): void {
  const { part, profile, named } = draft;
  const isSaid = hasRole(draft, "choice");
  draft.isEvident = isSaid || hasRole(draft, "never");
  if (isPrinted(draft) && !draft.isEvident) return;
  if (hasOwnHeader(profile.table) && !isRated(part)) {
    part.kind ??= "rows";
    asOurOwn(draft);
    return;
  }
  const mayBePairs = part.kind
    ? part.kind === "pairs"
    : !named || named === "pairs" || profile.isHeaded;
  if (mayBePairs && (!isSaid || (part.kind === "pairs" && !isPrinted(draft))))
    findPairs(draft, part.kind === "pairs" || (named === "pairs" && profile.width > 2));
  if (part.kind === "pairs" || !asBareNumbers(draft)) {
    if (!hasRole(draft, "choice")) findHeadedForm(draft);
    else if (part.kind === undefined || part.kind === "grid") findIfGrid(draft);
    if (!isPrinted(draft)) findSideColumn(draft);
    findNames(draft);
  }
  part.kind ??= "rows";
  findMargins(draft);
  if (part.kind === "grid" && !draft.isAmbiguous) {
    checkNamesAcross(draft);
    checkOddRow(draft);
  }
  if (!isRated(part)) findLooseChoices(draft);
  if (part.kind === "rows") {
    checkFirstChoice(draft);
    checkIfTurned(draft);
    checkIfOptionsAreRated(draft);
  }
  if (profile.table.isPlain) part.repeats ??= "refuse";
  if (!isPrinted(draft)) part.secondSideAt ??= secondSideOf(draft);
}
