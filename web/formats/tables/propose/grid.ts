// Which columns are the other side's people, with a rating for each pair under them.
import { cellAt } from "../../cells/table.js";
import { type Column, knownShare, typeOf } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { numberIn, runsFrom } from "../values/numbers.js";
import { areDistinct, groupBy, most, preferring, shareOf } from "../values/sets.js";
import { isHeadingWord, numbered, says, saysChoice } from "../values/words.js";
import { type Draft, openColumns, rowsIn } from "./draft.js";

/** Columns that make one question of a form. */
export interface Grid {
  columns: Column[];
  around?: string[];
  /** Whether a table has the people whom its headings name. */
  isKnown: boolean;
  /** Its headings only count, so its numbers may as well be choices. */
  isNumbered: boolean;
}

const mostWordsInScale = 7;

/** The ways that a heading can hold a name: "Rank them [Kiln]", "Rank them - Kiln", "Kiln - Rank". */
function framesOf(heading: string): { question: string; name: string; around: string[] }[] {
  const [, question, name] = /^(.*)\[([^[\]]+)\]$/s.exec(heading.slice(-2000)) ?? [];
  if (name) return [{ question: `${question}[`, name, around: ["[", "]"] }];
  const [first, ...later] = heading
    .slice(0, 2000)
    .matchAll(/ - |: |(?<=^(?:rank|rate|score)(?: of| for)?)[ _](?!of |for )/gi);
  return [...new Set([first, later.at(-1)])].flatMap((mark) => {
    if (!mark) return [];
    const [head, tail] = [heading.slice(0, mark.index), heading.slice(mark.index + mark[0].length)];
    return [
      { question: head + mark[0], name: tail, around: [head + mark[0], ""] },
      { question: mark[0] + tail, name: head, around: ["", mark[0] + tail] },
    ];
  });
}

/** "1st choice" and "2. Wahl" say their own rank. */
export function rankIn(cell: string): number {
  const { number = Number.NaN, rest = "" } = numbered(cell) ?? {};
  return rest === "" || saysChoice(rest) ? number : Number.NaN;
}

export function runsAsRanks(columns: readonly Column[]): boolean {
  const rows = rowsIn(columns).filter((row) => row.length > 0);
  return (
    shareOf(rows, (row) =>
      runsFrom(
        1,
        row.map((cell) => numberIn(cell)),
      ),
    ) >= 0.9
  );
}

export function isOrdinal(columns: readonly Column[]): boolean {
  return (
    columns.some(({ type }) => type === "text") &&
    most(
      columns.flatMap(({ filled }) => filled),
      (cell) => rankIn(cell) > 0,
    )
  );
}

/** Numbers, or a few words. Unlike a list, a row of ratings may say one thing several times. */
function holdsRatings(
  { columns, isKnown, around }: Grid,
  { knows }: Pick<Draft, "knows">,
): boolean {
  const filled = columns.filter(({ type }) => type !== "empty");
  if (filled.length === 0) return isKnown;
  if (most(filled, ({ type }) => type === "number") || isOrdinal(columns)) return true;
  const values = [...new Set(filled.flatMap((column) => column.filled.map(keyOf)))];
  const repeats = shareOf(rowsIn(columns), (row) => !areDistinct(row)) >= 0.5;
  const areNames = most(values, knows);
  const isFew = values.length <= mostWordsInScale && !values.some((value) => /[;|]/.test(value));
  return (
    isFew &&
    (repeats ||
      (isKnown && !(areNames && values.length >= columns.length)) ||
      (around?.[0] === "[" && !areNames))
  );
}

/** All the questions of a table that rate people, the likeliest first. */
export function gridsOf(draft: Pick<Draft, "profile" | "part" | "knows" | "others">): Grid[] {
  const { profile, others } = draft;
  const open = openColumns(draft).filter(({ heading }) => heading);
  const leftmost = profile.columns.find(({ type }) => type !== "time" && type !== "empty");
  const isOwn = (key: string): boolean =>
    profile.has(
      key,
      profile.columns.slice(0, 6).filter(({ type }) => type === "text"),
    );
  const isListed = (name: string): boolean =>
    !isInteger(name) && (isOwn(keyOf(name)) || others.some((other) => other.has(keyOf(name))));
  // Two grids with the same people down the side vouch for each other's headings.
  const twins = others.filter((other) =>
    profile.columns
      .slice(0, 3)
      .some(
        (each) =>
          each.variety > 0.5 &&
          (each.type === "text" || each === leftmost) &&
          knownShare(each, (key) => other.has(key, other.columns.slice(0, 3))) > 0.5,
      ),
  );
  const isAcross = (name: string): boolean =>
    !isInteger(name) && twins.some((other) => other.across.includes(name));
  const isKnown = (names: string[]): boolean =>
    shareOf(names, (name) => isListed(name) || (isAcross(name) && !numbered(name))) >= 1 / 3;

  const frames = open.flatMap((column) =>
    framesOf(column.heading).map((frame) => ({ ...frame, column })),
  );
  const framed = groupBy(frames, ({ question, name, around }) =>
    isOwn(keyOf(name)) ? around.join() : question,
  )
    .filter(
      (group) =>
        group.length > 1 &&
        areDistinct(group.map(({ name }) => name)) &&
        !most(
          group,
          ({ name }) => rankIn(name) > 0 && !(isInteger(name) && group[0]?.around[0] === "["),
        ),
    )
    .map((group): Grid => {
      const names = group.map(({ name }) => name);
      return {
        columns: group.map(({ column }) => column),
        around: group[0]?.around ?? [],
        isKnown: isKnown(names),
        isNumbered: names.every(isInteger),
      };
    });

  const mayRate = (column: Column): boolean =>
    !(column === leftmost && (column.variety > 0.5 || !isListed(column.heading))) &&
    (column.type === "number" ||
      column.type === "empty" ||
      (column.type === "text" &&
        most(column.filled, (cell) => rankIn(cell) > 0 || profile.recurs(cell, column))));
  const candidates = open.filter(mayRate);
  const series = profile.series().flat();
  const isCalled = (column: Column): boolean =>
    (series.includes(column) ? saysChoice(column.heading) : isHeadingWord(column.heading)) &&
    !isListed(column.heading);
  const isNumeric = ({ type, filled }: Column): boolean =>
    type !== "text" || filled.every((cell) => says(cell, "refusal") || typeOf(cell) === "number");
  const uncalled = candidates.filter((each) => !isCalled(each));
  const isWords =
    2 * uncalled.filter(isNumeric).length < uncalled.length &&
    !runsAsRanks(uncalled.filter(({ type }) => type === "number"));
  const alike = candidates.filter((each) => (isWords ? each.type !== "number" : isNumeric(each)));
  const plain = alike.filter((each) => !isCalled(each));
  const counted = plain.filter((each) => series.includes(each) || isInteger(each.heading));
  const isCounted = counted.length > 1 && 2 * counted.length > plain.length;
  const listed = (isCounted ? [isListed] : [isListed, isAcross])
    .map((test) => alike.filter(({ heading }) => test(heading)))
    .find((some) => some.length > 0 && 3 * some.length >= plain.length);
  const columns = listed ?? (isCounted ? counted : plain);
  // Among projects, "Max Flow" is a project too.
  const withThoseBetween = (): Column[] =>
    alike.filter(
      ({ at, heading }) =>
        at >= (columns[0]?.at ?? Infinity) &&
        at <= (columns.at(-1)?.at ?? 0) &&
        !says(heading, "capacity"),
    );
  const names = columns.map(({ heading }) => heading);
  const whole: Grid = {
    columns:
      columns === counted || columns.every(({ heading }) => isListed(heading))
        ? columns
        : withThoseBetween(),
    isKnown: isKnown(names),
    isNumbered: isCounted && !isKnown(names),
  };
  // A row that is one cell longer than the headings has slipped under them.
  const beyond = profile.column((columns.at(-1)?.at ?? -2) + 1);
  if (
    beyond?.type === "number" &&
    !beyond.heading &&
    !runsAsRanks(columns) &&
    runsAsRanks([...columns, beyond])
  )
    whole.columns.push(beyond);

  const grids = [...framed, whole].filter(
    (grid) => grid.columns.length > (grid.isKnown ? 0 : 1) && holdsRatings(grid, draft),
  );
  return preferring(
    grids,
    (grid) =>
      grid.isKnown &&
      grid.columns.some(
        ({ variety, filled }) =>
          variety * filled.length > 1 || grids.length === 1 || isOrdinal(grid.columns),
      ),
    (grid) => isOrdinal(grid.columns),
    (grid) => grid.around?.[0] === "[",
    (grid) => runsAsRanks(grid.columns),
    (grid) => 2 * grid.columns.length > whole.columns.length,
    (grid) => /(- |: )$/.test(grid.around?.[0] ?? ""),
  );
}

/** Rows under or over the people: the capacities of those across the top, or sums. */
export function findMargins({ profile, part }: Draft, name: number): void {
  const body = profile.table.rows.slice(profile.header);
  const ends = [...new Set([...body.slice(0, 3), ...body.slice(-4)])];
  const saying = (word: "placesRow" | "sumsRow"): number[] =>
    ends.flatMap((row) => (says(cellAt(row, name), word) ? row.number : []));
  part.capacityRow ??= saying("placesRow")[0];
  if (saying("sumsRow").length > 0) part.skip ??= saying("sumsRow");
}

/** At the edge of a grid, a column that alone spoils everyone's 1, 2, 3 may be a year or an age. */
export function oddEdgeOf(
  { columns, around }: Grid,
  { profile, others }: Draft,
): Column | undefined {
  if (
    around ||
    columns.length < 4 ||
    profile.size < 4 ||
    (runsAsRanks(columns) && most(rowsIn(columns), areDistinct))
  )
    return undefined;
  return [columns[0], columns.at(-1)].find((edge) => {
    const rest = columns.filter((each) => each !== edge);
    const isListed = others.some((other) => other.has(keyOf(edge?.heading ?? "")));
    return !isListed && runsAsRanks(rest) && rowsIn(rest).every(areDistinct);
  });
}
