// Which columns are the other side's people, with a rating for each pair under them.
import { framesOf, nameAcross, piecesOf, sharedFrame } from "../values/frames.js";
import { isInteger, keyOf } from "../values/names.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { areDistinct, groupBy, most, preferring, shareOf } from "../values/sets.js";
import {
  areSteps,
  isHeadingWord,
  numbered,
  rankIn,
  says,
  saysChoice,
  scaleIn,
} from "../values/words.js";
import { typeOf } from "./cell-types.js";
import type { Planned } from "./planned.js";
import { openColumns } from "./planned.js";
import type { Knows, Profile } from "./profile.js";
import {
  areNumbers,
  type Column,
  holdsNames,
  holdsSeveralIds,
  holeShare,
  isOrdinal,
  knownShare,
  namesBeside,
  numbersTheRows,
  rowsIn,
  runDownAsRanks,
} from "./profile.js";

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
interface Sheet extends Planned {
  knows: Knows;
  others: Profile[];
}

const mostWordsInScale = 7;

export function runAsRanks(columns: readonly Column[]): boolean {
  return areRanks(
    rowsIn(columns)
      .filter((row) => row.length > 0)
      .map((row) => row.map((cell) => numberIn(cell))),
  );
}

/** Whether they run as ranks along the rows, or down the columns. */
export function areOrderly(columns: readonly Column[]): boolean {
  return runAsRanks(columns) || runDownAsRanks(columns);
}

/** What the tables say of a name that stands across the top. */
class Witnesses {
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

const countChoices = (names: readonly string[]): boolean => most(names, (name) => rankIn(name) > 0);

/** The grids whose headings ask one question about several names. */
function framedGrids(open: readonly Column[], witnesses: Witnesses): Grid[] {
  const frames = open.flatMap((column) =>
    framesOf(column.heading).map((frame) => ({ ...frame, column })),
  );
  // Where both sides answer one form, each has a question of its own.
  const questions = groupBy(frames, ({ question, name, around }) =>
    witnesses.isOwn(name) ? around.join() : question,
  );
  questions.sort((one, other) => other.length - one.length);
  return questions.flatMap((group) => {
    const [names, around] = [group.map(({ name }) => name), group[0]?.around];
    const isNumbered = around?.[0] === "[" && names.every(isInteger);
    if (names.length < 2 || !areDistinct(names) || (!isNumbered && countChoices(names))) return [];
    return {
      columns: group.map(({ column }) => column),
      around,
      isKnown: witnesses.know(names),
      isNumbered,
    };
  });
}

/** The grids whose headings start or end alike, such as "Kiln rank" and "Loom rank". */
function wordedGrids(open: readonly Column[], witnesses: Witnesses): Grid[] {
  const rated = open.filter((column) => column.type === "number" || isOrdinal([column]));
  const groups = [0, -1].flatMap((end) =>
    groupBy(rated, ({ heading }) => piecesOf(heading).at(end)),
  );
  return groups.flatMap((columns) => {
    const headings = columns.map(({ heading }) => heading);
    const around = sharedFrame(headings);
    const names = headings.map((heading) => nameAcross(heading, around));
    if (names.length < 2 || names.includes("") || countChoices(names) || witnesses.know(headings))
      return [];
    const isKnown = most(names, witnesses.hasRow);
    // With no witness, "Top pick" and "Next pick" look the same, so their numbers may be choices.
    const mayRank = names.length > 2 && saysChoice(around.join(" ")) && runAsRanks(columns);
    const areLetters = !isKnown && names.every(({ length }) => length === 1);
    return isKnown || mayRank
      ? { columns, around: areLetters ? undefined : around, isKnown, isNumbered: !isKnown }
      : [];
  });
}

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
function plainGrid({ profile, part }: Sheet, open: readonly Column[], witnesses: Witnesses): Grid {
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

/** Numbers, or a few words. Unlike a list, a row of ratings may say one thing several times. */
function holdsRatings(grid: Grid, { knows, profile }: Sheet): boolean {
  const { columns, isKnown, isNumbered, around } = grid;
  const values = [...new Set(columns.flatMap(({ filled }) => filled.map(keyOf)))];
  if (values.length === 0) return isKnown;
  if (areNumbers(columns) || isOrdinal(columns)) return true;
  if (values.length > mostWordsInScale || values.some((value) => /[;|]/.test(value))) return false;
  const areNames = most(
    values,
    (value) => knows(value) || columns.some(({ heading }) => keyOf(heading) === value),
  );
  // Each of several rounds is a list of its own.
  const series = profile.series().filter((group) => group.every((each) => columns.includes(each)));
  const areSeries = series.flat().length === columns.length;
  const lines = areSeries && !isKnown ? series.flatMap(rowsIn) : rowsIn(columns);
  const repeats = shareOf(lines, (row) => !areDistinct(row)) >= 0.5;
  const mayBeList =
    areNames || isNumbered || (areSeries && series.length === 1) || values.length > columns.length;
  return (
    (repeats && (isKnown || !areNames)) ||
    (isKnown && (!areNames || values.length < columns.length)) ||
    ((around?.[0] === "[" || (around !== undefined && areSteps(values))) && !mayBeList)
  );
}

export function varies({ columns }: Grid): boolean {
  return new Set(columns.flatMap(({ filled }) => filled)).size > 1;
}

/** Marks and words may as well be about skills or tastes. Ranks are wishes, and so is what rates known people. */
export function ranksPeople({ columns, isKnown }: Pick<Grid, "columns" | "isKnown">): boolean {
  return isKnown || isOrdinal(columns) || (columns.length > 2 && runAsRanks(columns));
}

/** All the questions of a table that rate people, the likeliest first. */
export function gridsOf(sheet: Sheet): Grid[] {
  const [open, witnesses] = [
    openColumns(sheet).filter(({ heading }) => heading),
    new Witnesses(sheet),
  ];
  const plain = plainGrid(sheet, open, witnesses);
  return preferring(
    [...framedGrids(open, witnesses), plain, ...wordedGrids(open, witnesses)].filter(
      (grid) => grid.columns.length > (grid.isKnown ? 0 : 1) && holdsRatings(grid, sheet),
    ),
    (grid) => grid.isKnown && varies(grid),
    (grid) => isOrdinal(grid.columns),
    (grid) => grid.around !== undefined && !grid.isNumbered && ranksPeople(grid),
    (grid) => grid.around?.[0] === "[",
    (grid) => runAsRanks(grid.columns),
    (grid) => 2 * grid.columns.length > plain.columns.length,
  );
}
