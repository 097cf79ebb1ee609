// Which columns are the other side's people, with a rating for each pair under them.

import { framesOf, nameAcross, piecesOf, sharedFrame } from "../values/frames.js";
import { isInteger, keyOf } from "../values/names.js";
import { areDistinct, groupBy, most, preferring, shareOf } from "../values/sets.js";
import { areSteps, rankIn, saysChoice } from "../values/words.js";
import { areNumbers, type Column, isOrdinal, rowsIn, runAsRanks } from "./columns.js";
import { plainGrid } from "./plain-grid.js";
import { openColumns } from "./planned.js";
import { type Grid, type Sheet, Witnesses } from "./witnesses.js";

const mostWordsInScale = 7;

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
