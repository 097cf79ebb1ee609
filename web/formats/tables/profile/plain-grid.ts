// Which columns are rated people, where each is headed by just a name.

import { isInteger } from "../values/names.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { areDistinct, groupBy, most, shareOf } from "../values/sets.js";
import { isHeadingWord, numbered, rankIn, says, saysChoice, scaleIn } from "../values/words.js";
import { typeOf } from "./cell-types.js";
import {
  areOrderly,
  type Column,
  holdsNames,
  holdsSeveralIds,
  holeShare,
  isOrdinal,
  namesBeside,
  numbersTheRows,
  rowsIn,
  runAsRanks,
} from "./columns.js";
import type { Grid, Sheet, Witnesses } from "./witnesses.js";

/** An empty column is someone whom nobody rated, unless other answers part it from the ratings. */
function withoutStrayBlanks(columns: Column[], profile: Sheet["profile"]): Column[] {
  const filled = columns.filter(({ type }) => type !== "empty");
  const words = profile.columns.filter(
    (each) => !["number", "empty"].includes(each.type) && !columns.includes(each),
  );
  const isParted = (one: Column, other: Column): boolean =>
    words.some(({ at }) => (at - one.at) * (at - other.at) < 0);
  return columns.filter(
    (one) => filled.length === 0 || filled.some((other) => !isParted(one, other)),
  );
}

/** Those of a run of columns but its first or last, if that alone spoils everyone's 1, 2, 3. */
function withoutOddEdge(run: Column[]): Column[] | undefined {
  // The last row may be odd as well.
  const rowsOf = (some: Column[]): string[][] =>
    rowsIn(some).slice(0, Math.max(4, rowsIn(some).length - 1));
  const strictShare = (some: Column[]): number =>
    areRanks(rowsOf(some).map((row) => row.map((cell) => numberIn(cell))))
      ? shareOf(rowsOf(some), areDistinct)
      : 0;
  if (run.every(({ heading }) => numbered(heading))) return undefined;
  if (run.length < 4 || rowsOf(run).length < 3 || strictShare(run) > 0.5) return undefined;
  return [run.slice(1), run.slice(0, -1)].find((some) => strictShare(some) === 1);
}

/** The neighbouring columns that make up most of these, if there are more than two. */
function mainRunOf(columns: Column[]): Column[] {
  const runs = groupBy(columns, (column) => column.at - columns.indexOf(column));
  return runs.find((run) => run.length > 2 && 2 * run.length > columns.length) ?? [];
}

/** Numbers that spoil the ranks are something else, if they stand apart or at an edge. */
function ranksAmong(columns: Column[]): Column[] {
  const main = mainRunOf(columns);
  return withoutOddEdge(main) ?? (areOrderly(main) && !runAsRanks(columns) ? main : columns);
}

/** Words in the names do not outweigh rows of 1, 2, 3 or of the same marks, unless those may as well be choices. */
function ratedAmong(alike: Column[], uncalled: Column[]): Column[] {
  const [ranks, rest] = [ranksAmong(mainRunOf(alike)), ranksAmong(uncalled)];
  const areFew = 2 * rest.length < ranks.length;
  const isShort = areFew || !areOrderly(rest);
  // Small counts, such as a least and a most, are alike by chance.
  const marks = new Set(ranks.flatMap(({ filled }) => filled.filter((cell) => !/^\d$/.test(cell))));
  const arePooled =
    areFew && marks.size > 2 && ranks.every((each) => holdsNames(each, namesBeside(each, ranks)));
  // Someone may skip a choice, but most people do not.
  const areSparse = holeShare(ranks) > 0.5;
  const mayBeChoices =
    ranks.some(({ heading }) => rankIn(heading) > 0) ||
    most(ranks, ({ heading }) => saysChoice(heading) || scaleIn(heading));
  return isShort && (mayBeChoices ? areSparse && runAsRanks(ranks) : arePooled || areOrderly(ranks))
    ? ranks
    : rest;
}

/** The grid whose headings are the names themselves. */
export function plainGrid(
  { profile, part }: Sheet,
  open: readonly Column[],
  witnesses: Witnesses,
): Grid {
  const { isListed, isAcross } = witnesses;
  const series = profile.series().flat();
  const isCalled = ({ at, heading }: Column): boolean => {
    if (isListed(heading)) return false;
    if (!series.some((each) => each.at === at)) return isHeadingWord(heading);
    // "Slots 1" may be a person, but "Places 2026" is this year's.
    return saysChoice(heading) || (/\d{4}/.test(heading) && says(heading, "capacity", "amount"));
  };
  const leftmost = profile.columns.find(
    ({ at, type }) => type !== "time" && type !== "empty" && part.roles[at] !== "side",
  );
  const isKey = (column: Column): boolean =>
    column === leftmost
      ? column.variety > 0.5 || !isListed(column.heading)
      : column.at - 1 === leftmost?.at &&
        !numbered(column.heading) &&
        numbersTheRows(leftmost, column);
  const isNumeric = ({ type, filled }: Column): boolean =>
    type === "number" || filled.every((cell) => says(cell, "refusal") || typeOf(cell) === "number");
  // What a column shares with the people's names are friends.
  const people = profile.columns.find(({ type }) => type === "text");
  const answers = profile.columns.filter((each) => each !== people);
  const isVerbal = (column: Column): boolean =>
    column.type === "empty" ||
    (column.type === "text" && (isOrdinal([column]) || profile.isShared(column, answers)));

  // The ratings are all numbers, or all words.
  const [numeric = [], verbal = []] = [isNumeric, isVerbal].map((test) =>
    open.filter((each) => test(each) && !isKey(each) && !holdsSeveralIds(each)),
  );
  const uncalled = (columns: Column[]): Column[] => columns.filter((each) => !isCalled(each));
  const alike =
    uncalled(verbal).length > uncalled(numeric).length && !runAsRanks(uncalled(numeric))
      ? verbal
      : numeric;
  const plain = ratedAmong(
    withoutStrayBlanks(alike, profile),
    withoutStrayBlanks(uncalled(alike), profile),
  );
  const counted = plain.filter((each) => series.includes(each) || isInteger(each.heading));
  // "Lab 2, Anvil, Lab 1" are names, and no series beside a detail.
  const numbers = counted.map(({ heading }) => numbered(heading)?.number ?? 0);
  const isInOrder = numbers.every((number, at) => number >= (numbers[at - 1] ?? 0));
  const isCounted =
    counted.length > 1 &&
    2 * counted.length > plain.length &&
    (isInOrder || counted.length === plain.length || isInteger(counted[0]?.heading ?? ""));
  const vouchedFor = (test: (name: string) => boolean): Column[] | undefined => {
    const some = alike.filter(({ heading }) => test(heading));
    return some.length > 0 && 3 * some.length >= plain.length ? some : undefined;
  };
  // Among projects, "Max Flow" is a project too.
  const withThoseBetween = (some: Column[]): Column[] =>
    alike.filter(
      (each) =>
        some.includes(each) ||
        (each.at > (some[0]?.at ?? Infinity) &&
          each.at < (some.at(-1)?.at ?? 0) &&
          !says(each.heading, "capacity") &&
          !(saysChoice(each.heading) && numbered(each.heading))),
    );
  const columns =
    vouchedFor(isListed) ?? withThoseBetween(isCounted ? counted : (vouchedFor(isAcross) ?? plain));

  // A row that is one cell longer than the headings has slipped under them.
  const beyond = profile.columns.filter(
    ({ at, type, heading }) => at - 1 === columns.at(-1)?.at && type === "number" && !heading,
  );
  const hasSlipped = !runAsRanks(columns) && runAsRanks([...columns, ...beyond]);
  const isKnown = witnesses.know(columns.map(({ heading }) => heading));
  return {
    columns: hasSlipped ? [...columns, ...beyond] : columns,
    isKnown,
    isNumbered: isCounted && !isKnown,
  };
}
