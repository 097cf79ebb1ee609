// Which columns are the other side's people, with a rating for each pair under them.
import {
  areNumbers,
  type Column,
  isOrdinal,
  knownShare,
  rowsIn,
  runDownAsRanks,
  typeOf,
} from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { areDistinct, groupBy, most, preferring, shareOf } from "../values/sets.js";
import { isHeadingWord, numbered, rankIn, says, saysChoice } from "../values/words.js";
import { type Draft, openColumns } from "./draft.js";

/** Columns that make one question of a form. */
export interface Grid {
  columns: Column[];
  around?: string[] | undefined;
  /** Whether a table has the people whom its headings name. */
  isKnown: boolean;
  /** Its headings only count, so its numbers may as well be choices. */
  isNumbered: boolean;
}

type Sheet = Pick<Draft, "profile" | "part" | "knows" | "others">;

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

  /** Two grids with the same people down the side vouch for each other's headings. */
  readonly isAcross = (name: string): boolean => !isInteger(name) && this.twinsAcross.has(name);

  know(names: readonly string[]): boolean {
    return (
      shareOf(names, (name) => this.isListed(name) || (this.isAcross(name) && !numbered(name))) >=
      1 / 3
    );
  }
}

/** The ways that a heading can hold a name: "Rank them [Kiln]", "Rank them - Kiln", "Kiln - Rank". */
function framesOf(heading: string): { question: string; name: string; around: string[] }[] {
  const [, question, name] = /^(.*)\[([^[\]]+)\]$/s.exec(heading.slice(-2000)) ?? [];
  if (name) return [{ question: `${question}[`, name, around: ["[", "]"] }];
  const marks = [
    ...heading
      .slice(0, 2000)
      .matchAll(/ - |: |(?<=^(?:rank|rate|score)(?: of| for)?)[ _](?!of |for )/gi),
  ];
  return [...new Set([...marks.slice(-1), ...marks.slice(0, 1)])].flatMap(({ 0: mark, index }) => {
    const [head, tail] = [heading.slice(0, index), heading.slice(index + mark.length)];
    return [
      { question: head + mark, name: tail, around: [head + mark, ""] },
      { question: mark + tail, name: head, around: ["", mark + tail] },
    ];
  });
}

/** The grids whose headings ask one question about several names. */
function framedGrids(open: readonly Column[], witnesses: Witnesses): Grid[] {
  const frames = open.flatMap((column) =>
    framesOf(column.heading).map((frame) => ({ ...frame, column })),
  );
  // Where both sides answer one form, each has a question of its own.
  const questions = groupBy(frames, ({ question, name, around }) =>
    witnesses.isOwn(name) ? around.join() : question,
  );
  return questions.flatMap((group) => {
    const [names, around] = [group.map(({ name }) => name), group[0]?.around];
    const isNumbered = around?.[0] === "[" && names.every(isInteger);
    const countsChoices = !isNumbered && most(names, (name) => rankIn(name) > 0);
    if (names.length < 2 || !areDistinct(names) || countsChoices) return [];
    return {
      columns: group.map(({ column }) => column),
      around,
      isKnown: witnesses.know(names),
      isNumbered,
    };
  });
}

/** The grid whose headings are the names themselves. */
function plainGrid({ profile, part }: Sheet, open: readonly Column[], witnesses: Witnesses): Grid {
  const { isListed, isAcross } = witnesses;
  const series = profile.series().flat();
  const isCalled = (column: Column): boolean =>
    !isListed(column.heading) &&
    (series.includes(column) ? saysChoice : isHeadingWord)(column.heading);
  const leftmost = profile.columns.find(
    ({ at, type }) => type !== "time" && type !== "empty" && part.roles[at] !== "side",
  );
  const isKey = (column: Column): boolean =>
    column === leftmost && (column.variety > 0.5 || !isListed(column.heading));
  const isNumeric = ({ type, filled }: Column): boolean =>
    type === "number" || filled.every((cell) => says(cell, "refusal") || typeOf(cell) === "number");
  const isVerbal = (column: Column): boolean =>
    column.type === "empty" ||
    (column.type === "text" && (isOrdinal([column]) || profile.isShared(column)));

  // The ratings are all numbers, or all words.
  const [numeric = [], verbal = []] = [isNumeric, isVerbal].map((test) =>
    open.filter((each) => test(each) && !isKey(each)),
  );
  const uncalled = (columns: Column[]): Column[] => columns.filter((each) => !isCalled(each));
  const alike =
    uncalled(verbal).length > uncalled(numeric).length && !runAsRanks(uncalled(numeric))
      ? verbal
      : numeric;
  const plain = uncalled(alike);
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
      ({ at, heading }) =>
        at >= (some[0]?.at ?? Infinity) &&
        at <= (some.at(-1)?.at ?? 0) &&
        !says(heading, "capacity"),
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
function holdsRatings({ columns, isKnown, around }: Grid, { knows }: Sheet): boolean {
  const values = [...new Set(columns.flatMap(({ filled }) => filled.map(keyOf)))];
  if (values.length === 0) return isKnown;
  if (areNumbers(columns) || isOrdinal(columns)) return true;
  if (values.length > mostWordsInScale || values.some((value) => /[;|]/.test(value))) return false;
  const areNames = most(values, knows);
  const repeats = shareOf(rowsIn(columns), (row) => !areDistinct(row)) >= 0.5;
  return (
    repeats ||
    (isKnown && (!areNames || values.length < columns.length)) ||
    (around?.[0] === "[" && !areNames)
  );
}

export function varies({ columns }: Grid): boolean {
  return new Set(columns.flatMap(({ filled }) => filled)).size > 1;
}

/** All the questions of a table that rate people, the likeliest first. */
export function gridsOf(sheet: Sheet): Grid[] {
  const [open, witnesses] = [
    openColumns(sheet).filter(({ heading }) => heading),
    new Witnesses(sheet),
  ];
  const plain = plainGrid(sheet, open, witnesses);
  return preferring(
    [...framedGrids(open, witnesses), plain].filter(
      (grid) => grid.columns.length > (grid.isKnown ? 0 : 1) && holdsRatings(grid, sheet),
    ),
    (grid) => grid.isKnown && varies(grid),
    (grid) => isOrdinal(grid.columns),
    (grid) => grid.around?.[0] === "[",
    (grid) => runAsRanks(grid.columns),
    (grid) => 2 * grid.columns.length > plain.columns.length,
  );
}
