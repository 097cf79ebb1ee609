// Whose the ratings of a grid or of pairs are, and which of them are better.

import { opposite } from "../../../engine/instance.js";
import { asStored, cellsOf } from "../../cells/table.js";
import { wordsAmongRatings } from "../apply/ratings.js";
import { type Answer, doubt, type Finding } from "../audit/finding.js";
import { columnsWith, isRated, merged, type Owner, type Scale, saying } from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import { keyOf } from "../values/names.js";
import { groupsThousands, none, numberIn, runsFrom, twoIn } from "../values/numbers.js";
import { groupBy, most, shareOf, spread } from "../values/sets.js";
import { says, scaleIn, speaksOf } from "../values/words.js";
import type { Draft } from "./draft.js";
import { rankIn } from "./grid.js";
import { labelsIn } from "./labels.js";
import { holdsBothSides, namedIn, peopleIn } from "./sides.js";

type Whose = "rows" | "columns";
/** One set of ratings: each person's, if they belong to the rows and if to the columns. */
type Ratings = Record<Whose, number[][]> & { draft: Draft; texts: string[] };

const mostLines = 20;
const mostRowsRead = 3000;
const other = (whose: Whose): Whose => (whose === "rows" ? "columns" : "rows");
const runs = (lines: number[][], from = 1): boolean =>
  shareOf(lines, (line) => runsFrom(from, line)) >= 0.9;

/** A table has two sets in two columns of pairs, or in cells such as "3,1". */
function ratingsIn(draft: Draft, inTwos: boolean): Ratings[] {
  const { profile, part } = draft;
  const body = profile.table.rows.slice(
    profile.header,
    profile.header + (part.kind === "grid" ? mostRowsRead : Infinity),
  );
  const rows = body
    .filter(({ number }) => number !== part.capacityRow && !part.skip?.includes(number))
    .map(asStored);
  const [[name = 0], choices, [side = -1]] = [
    columnsWith(part, "name"),
    columnsWith(part, "choice"),
    columnsWith(part, "side"),
  ];
  const thousands = groupsThousands(rows.slice(0, 50).flatMap((row) => cellsOf(row, 200)));
  const ratingIn = (cell = ""): number => {
    const value = numberIn(cell, thousands);
    return Number.isNaN(value) ? rankIn(cell) || none : value;
  };
  const filled = (lines: number[][]): number[][] =>
    lines.map((line) => line.filter((value) => value > none)).filter((line) => line.length > 0);
  if (part.kind === "pairs") {
    const cells = rows.map((row) => cellsOf(row));
    cells.forEach((row, at) => {
      row[name] ||= cells[at - 1]?.[name] ?? "";
    });
    return columnsWith(part, "rating").map((at) => {
      const by = (column: number): number[][] =>
        filled(
          spread(
            groupBy(cells, (row) => row[side] + keyOf(row[column] ?? "")),
            3 * mostLines,
          ).map((own) => own.map((row) => ratingIn(row[at]))),
        );
      return {
        draft,
        rows: by(name),
        columns: by(choices[0] ?? 0),
        texts: [profile.headings[at] ?? ""],
      };
    });
  }
  const someRows = spread(rows, mostLines).map((row) => cellsOf(row));
  // Only the first columns can be had without splitting every row whole.
  const firstColumns = choices.slice(0, mostLines);
  const allRows =
    rows.length < body.length || body.length < mostRowsRead
      ? rows.map((row) => cellsOf(row, (firstColumns.at(-1) ?? 0) + 1))
      : [];
  return (inTwos ? [0, 1] : [undefined]).map((half) => {
    const at = (cells: string[], column: number): number =>
      ratingIn(half === undefined ? cells[column] : twoIn(cells[column] ?? "")?.[half]);
    const heading = profile.headings[choices[0] ?? 0] ?? "";
    return {
      draft,
      rows: filled(someRows.map((cells) => choices.map((column) => at(cells, column)))),
      columns: filled(firstColumns.map((column) => allRows.map((cells) => at(cells, column)))),
      texts: [part.around ? heading.replace(/\[[^[\]]*\]$/, "") : "", profile.headings[name] ?? ""],
    };
  });
}

/** "3,1" is two ranks if they run as ranks do, and otherwise a decimal. */
function setsOf(draft: Draft): Ratings[] {
  const { profile, part } = draft;
  const cells = profile.columns
    .filter(({ at }) => part.roles[at] === "choice")
    .flatMap(({ filled }) => filled.slice(0, 20));
  if (part.kind === "pairs" || part.owner)
    return ratingsIn(draft, Boolean(part.owner?.includes(",")));
  if (shareOf(cells, twoIn) <= 0.8) return ratingsIn(draft, false);
  const both = ratingsIn(draft, true);
  const areRanks = both.every((set) =>
    [0, 1].some((from) => runs(set.rows, from) || runs(set.columns, from)),
  );
  return areRanks || !cells.every((cell) => /^\d+(,\d+)?$/.test(cell))
    ? both
    : ratingsIn(draft, false);
}

/** People hand out ranks, or the same numbers as each other. Failing that, a title may name them. */
function evidentOwner(set: Ratings): Whose | undefined {
  const isOrderly = (lines: number[][]): boolean => {
    const sorted = new Set(lines.map((line) => [...line].sort().join()));
    return (
      runs(lines) ||
      runs(lines, 0) ||
      (lines.length > 2 && sorted.size === 1 && new Set(lines[0]).size > 1)
    );
  };
  const { part, profile } = set.draft;
  const labels = labelsIn(set.draft);
  const titles = [...(part.kind === "pairs" ? set.texts : []), ...profile.titles];
  const [rowsNamed, columnsNamed] = labels.map((label) =>
    titles.some((text) => speaksOf(text, label)),
  );
  if (isOrderly(set.rows) !== isOrderly(set.columns) && set.columns.length > 0)
    return isOrderly(set.rows) ? "rows" : "columns";
  return rowsNamed === columnsNamed ? undefined : rowsNamed ? "rows" : "columns";
}

/** Nothing, where neither the cells nor a word shows which end is the better. */
function scaleOf(set: Ratings, whose: Whose, names: readonly LayoutName[]): Scale | undefined {
  const lines = set[whose];
  const texts = [...set.texts, ...set.draft.profile.titles];
  const values = lines.flat();
  // A "preference" of 0.5 is a degree. Without that word it may as well be a cost.
  const isDegree =
    texts.some((text) => says(text, "choice")) &&
    values.every((value) => value < 1.001) &&
    !values.every(Number.isInteger);
  const named =
    set.draft.part.kind === "grid"
      ? names.filter((name) => name === "ranks" || name === "scores")
      : [];
  const told =
    named.length === 1
      ? named[0]
      : (texts
          .filter((text) => !(says(text, "aside") && runs(lines)))
          .map(scaleIn)
          .find(Boolean) ?? (isDegree ? "scores" : undefined));
  const explains = texts.some(
    (text) => /\d ?=|= ?\d/.test(text) && !says(text, "lowIsBest", "highIsBest"),
  );
  const isFromZero = lines.length > 0 && lines.every((line) => line.includes(0)) && runs(lines, 0);
  if (told === "scores" && (named.length > 0 || !explains)) return told;
  if (isFromZero) return undefined;
  return named.length > 0 || (!explains && (told || lines.length === 0 || runs(lines)))
    ? "ranks"
    : undefined;
}

/** Words that say their own rank make a scale, and "no" needs no asking. */
function withWords({ profile, part }: Draft): void {
  const words = wordsAmongRatings(profile.table, part);
  const refusals = words.filter((word) => says(word, "refusal"));
  const ranked = words.filter((word) => rankIn(word) > 0);
  const hasOthers =
    ranked.length > 0 ||
    most(
      profile.columns.filter(
        ({ at }) => part.roles[at] === (part.kind === "grid" ? "choice" : "rating"),
      ),
      ({ type, filled }) => type === "number" || filled.some((cell) => numberIn(cell) > none),
    );
  if (hasOthers && refusals.length > 0) part.unacceptable ??= refusals;
  if (ranked.length > 0) {
    const numbers = profile.columns.flatMap(({ at, filled }) =>
      part.roles[at] === "choice" && part.kind === "grid"
        ? filled.filter((cell) => numberIn(cell) > 0)
        : [],
    );
    const all = [...new Set([...ranked, ...numbers])].sort(
      (one, another) => rankIn(one) - rankIn(another),
    );
    part.scale ??= groupBy(all, rankIn);
  } else if (!hasOthers && words.length > 0) part.scale ??= [];
}

export function findRatings(
  drafts: readonly Draft[],
  names: readonly LayoutName[],
): Finding | undefined {
  const rated = drafts.filter(({ part }) => isRated(part));
  rated.forEach(withWords);
  const sets = rated.flatMap(setsOf);
  const isOfOne = (set: Ratings): Ratings[] => sets.filter(({ draft }) => draft === set.draft);
  const saidOf = (set: Ratings): Whose | undefined =>
    set.draft.said.owner?.split(",")[isOfOne(set).indexOf(set)] as Whose | undefined;
  const whose = sets.map(
    (set) => saidOf(set) ?? (holdsBothSides(set.draft) ? "rows" : evidentOwner(set)),
  );

  // Each side gives one set of ratings, so the owner of one decides the other's.
  const [first, second] = sets;
  const hasOtherLists = (side: number): boolean =>
    drafts.some(
      ({ part }) =>
        part.side === side && part.kind && !isRated(part) && columnsWith(part, "choice").length > 0,
    );
  const isTwin = second && first?.draft.part.side === second.draft.part.side;
  const ways: Whose[][] = (["rows", "columns"] as const).map((own) =>
    second ? [own, isTwin ? other(own) : own] : [own],
  );
  const fitting = ways.filter((way) => way.every((own, at) => (whose[at] ?? own) === own));
  const isSquare =
    first &&
    peopleIn(first.draft).size === namedIn(first.draft).size &&
    [...peopleIn(first.draft)].every(
      (key) => namedIn(first.draft).has(key) || /\d$/.test([...namedIn(first.draft)].join()),
    );
  const mayFlip =
    first &&
    isTwin &&
    first.draft !== second.draft &&
    second.draft.said.side === undefined &&
    (isSquare ||
      (peopleIn(second.draft).size === 0 &&
        second.draft.profile.size === second.draft.profile.width));
  const flips =
    mayFlip &&
    !speaksOf(labelsIn(first.draft)[0], labelsIn(second.draft)[0]) &&
    whose.every((own) => own !== "columns");
  const isAlone = !second && first && !hasOtherLists(first.draft.part.side ?? 0);
  const options =
    sets.length > 2 || !first
      ? []
      : isAlone
        ? saidOf(first)
          ? fitting
          : whose[0] === "columns" && !hasOtherLists(1)
            ? ways
            : ways.slice(0, 1)
        : !second
          ? [["columns"] as Whose[]]
          : fitting.length > 0 && (isTwin || whose.includes("columns"))
            ? fitting
            : isTwin && !flips
              ? ways
              : isTwin
                ? []
                : ways.slice(0, 1);

  const labelOf = (set: Ratings, own: Whose): string => {
    const label = labelsIn(set.draft)[own === "rows" ? 0 : 1];
    const [someone] =
      own === "rows"
        ? (set.draft.profile.column(columnsWith(set.draft.part, "name")[0])?.filled ?? [])
        : [];
    return label
      ? `Each “${label}”`
      : set.draft.part.kind === "pairs"
        ? `Those in the ${own === "rows" ? "first" : "second"} column of names`
        : own === "rows"
          ? `Those down the side${someone ? `, such as “${someone}”` : ""}`
          : "Those across the top";
  };
  const answers = options.map(
    (way): Answer => ({
      label: labelOf(first as Ratings, way[0] ?? "rows"),
      plan: merged(
        ...rated.map((draft) =>
          saying(draft.part, {
            side: draft.part.side,
            owner: way.filter((_, at) => sets[at]?.draft === draft).join() as Owner,
          }),
        ),
      ),
    }),
  );
  if (flips) {
    const plan = merged(
      saying(first.draft.part, { owner: "rows" }),
      saying(second.draft.part, { owner: "rows", side: opposite(first.draft.part.side ?? 0) }),
    );
    answers.splice(
      whose[1] === "rows" ? 0 : 2,
      whose[1] === "rows" && whose[0] === "rows" ? 2 : 0,
      { label: "Those down the side, in each of the two tables", plan },
    );
  }
  for (const { part } of rated) {
    const { owner, side } =
      answers[0]?.plan.parts.find(
        (each) =>
          each.table === part.table &&
          String(each.rows) === String(part.rows) &&
          String(each.columns) === String(part.columns),
      ) ?? {};
    [part.owner, part.side] = [part.owner ?? (owner || "rows"), side ?? part.side];
  }
  for (const draft of rated) {
    const [scale, secondScale] = sets
      .filter((set) => set.draft === draft)
      .map((set, at) => scaleOf(set, (draft.part.owner?.split(",")[at] as Whose) ?? "rows", names));
    draft.part.scale ??= scale;
    if (secondScale !== draft.part.scale && !draft.said.scale)
      draft.part.secondScale ??= secondScale;
  }
  const isOpen = answers.length > 1 && first && !sets.every(saidOf);
  return isOpen
    ? doubt("owner", "Who gave these numbers?", { area: first.draft.part }, answers)
    : undefined;
}
