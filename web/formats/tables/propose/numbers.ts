// Bare numbers may be choices or ranks, and the first of a row an id or a choice.
import { cellsOf } from "../../cells/table.js";
import { doubt, type Finding } from "../audit/finding.js";
import {
  columnsWith,
  isRated,
  merged,
  type Part,
  type Plan,
  rolesFor,
  saying,
} from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import { type Column, countsChoices, holdsIntegers, typeOf } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { isCounting, numberIn, runsFrom } from "../values/numbers.js";
import { areDistinct, range, shareOf } from "../values/sets.js";
import { scaleIn } from "../values/words.js";
import { columnsOf, type Draft, rowsIn } from "./draft.js";
import { runsAsRanks } from "./grid.js";

const styles = {
  lists: "Choices, best first",
  "nameless lists": "Choices, best first. Nobody has a name, so the first column is a choice too",
  grid: "Ranks or scores, with a column for each of the other side",
  "nameless grid": "Ranks or scores. Nobody has a name, so the first column is one too",
  turned: "Choices, with a column for each person",
  details: "Nothing that counts",
};

type Style = keyof typeof styles;

const stylesByName: Record<LayoutName, Style[]> = {
  rows: ["lists"],
  positions: ["lists", "nameless lists"],
  ranks: ["grid", "nameless grid"],
  scores: ["grid", "nameless grid"],
  columns: ["turned"],
  pairs: [],
};

/** A list holds whole numbers, and none twice. */
function areLists(lines: readonly string[][]): boolean {
  const entries = lines.map((line) =>
    line.flatMap((cell) => cell.split(/[\s=\p{Cc}]+/u).map(keyOf)),
  );
  return entries.every((line) => line.every(isInteger)) && shareOf(entries, areDistinct) >= 0.9;
}

/** The ways that the cells allow, the likeliest first. */
function stylesOf({ profile, others, part, said }: Draft, isBesideNames: boolean): Style[] {
  const { header, table, size, width } = profile;
  const [first, ...rest] = profile.columns.filter(
    ({ type, at }) => type !== "empty" && part.roles[at] !== "side",
  ) as [Column, ...Column[]];
  const body = profile.isHeaded ? columnsOf({ profile, part }, "choice") : undefined;
  const rows = rowsIn(body ?? rest);
  const hasTies = rows.flat().some((cell) => /[=\p{Cc}]/u.test(cell));
  const hasHoles = (body ?? rest).some(({ cells }, at, all) =>
    cells.some((cell, row) => !cell && all[at + 1]?.cells[row]),
  );
  const isCalled = profile.titles.some(scaleIn);
  const isOrderly = (columns: Column[]): boolean =>
    runsAsRanks(columns) ||
    columns.every(({ filled }) =>
      runsFrom(
        1,
        filled.map((cell) => numberIn(cell)),
      ),
    );
  if (body) {
    const mayBeLists = areLists(rows) && !hasHoles;
    const isAcross = isInteger(body[0]?.heading ?? "");
    const possible: [Style, boolean][] = [
      ["details", isBesideNames],
      ["lists", mayBeLists],
      ["grid", !hasTies && (!mayBeLists || isCalled || isAcross || isOrderly(body))],
      ["turned", isAcross && countsChoices(first) && areLists(body.map(({ filled }) => filled))],
    ];
    return possible.flatMap(([style, isPossible]) => (isPossible ? style : []));
  }

  const whole = rowsIn([first, ...rest]);
  const isNumeric = first.filled.every((cell) => typeOf(cell) === "number");
  const mayHaveNames =
    table.hasNames ??
    (!isNumeric ||
      (holdsIntegers(first) &&
        (first.variety === 1 || (others.length === 0 && first.variety >= 0.4))));
  const hasIds = table.hasNames ?? (!isNumeric || isCounting(first.filled));
  const mayBeNameless = !table.hasNames && isNumeric && !(hasIds && size > 4);
  const mayBeGrid = (lines: string[][], columns: number): boolean => {
    const isUsual =
      !isCalled &&
      (table.isPlain
        ? lines.flat().every(isInteger)
        : lines.flat().includes("0") && areLists(lines));
    const fits =
      others.length === 0
        ? isCalled || lines.every(({ length }) => length === lines[0]?.length)
        : others.some((other) => other.size === columns || other.width === width);
    return !hasTies && !isUsual && columns > 1 && (fits || hasHoles);
  };
  const top = table.rows[header] ? cellsOf(table.rows[header]).filter(Boolean) : [];
  const possible: [Style, boolean][] = [
    [
      "turned",
      !table.isPlain &&
        !said.kind &&
        isCounting(top) &&
        !isCounting(first.filled.slice(0, 3)) &&
        areLists(profile.columns.map(({ cells }) => cells.slice(1).filter(Boolean))),
    ],
    ["nameless lists", mayBeNameless && areLists(whole)],
    ["lists", mayHaveNames && areLists(rows) && !hasHoles],
    ["nameless grid", mayBeNameless && !(hasIds && areLists(rows)) && mayBeGrid(whole, width)],
    ["grid", mayHaveNames && mayBeGrid(rows, width - 1)],
  ];
  const isList = possible.some(([style, isPossible]) => isPossible && !style.endsWith("grid"));
  const isLikely = (style: Style): boolean =>
    !style.endsWith("grid") ||
    !isList ||
    isCalled ||
    (!possible[0]?.[1] && isOrderly(style === "grid" ? rest : [first, ...rest]));
  const found = possible.flatMap(([style, isPossible]) =>
    isPossible && isLikely(style) ? style : [],
  );
  return [
    ...new Set([
      ...(hasIds && found.includes("lists") ? (["lists"] as const) : []),
      ...found.filter((style) => style !== "turned" || !areLists(whole)),
      ...found,
    ]),
  ];
}

function planFor({ part, profile }: Draft, style: Style): Plan {
  if (style === "turned") return saying(part, { kind: "columns" });
  if (style === "details")
    return saying(part, { kind: "rows", roles: rolesFor(columnsWith(part, "choice"), "detail") });
  const said: Partial<Part> = {
    kind: style.endsWith("grid") ? "grid" : part.kind === "columns" ? "columns" : "rows",
  };
  return saying(
    part,
    style.startsWith("nameless")
      ? { ...said, roles: rolesFor(range(0, profile.width), "choice") }
      : said,
  );
}

/** People lay both sides out alike, so one question serves all such tables. Its first answer stands in. */
export function numbersQuestion(
  drafts: readonly Draft[],
  names: readonly LayoutName[],
): Finding | undefined {
  const listers = drafts.filter(({ isEvident, isAmbiguous }) => isEvident || isAmbiguous);
  const open = drafts.filter(({ isAmbiguous, said }) => isAmbiguous && !said.kind);
  const [lead] = open;
  if (!lead) return undefined;
  const isBesideNames = listers.some(
    (each) =>
      !each.isAmbiguous &&
      each.part.kind === "rows" &&
      columnsOf(each, "choice").some(({ type }) => type === "text"),
  );
  const options = open.map((draft) => {
    const own = stylesOf(draft, isBesideNames);
    const wanted = (
      names.length > 1 ? names.slice(listers.indexOf(draft)).slice(0, 1) : names
    ).flatMap((name) => stylesByName[name]);
    const fitting = own.filter((style) => wanted.includes(style));
    return fitting.length > 0
      ? fitting
      : names.length === 1 && wanted.length > 0 && (own.length === 0 || wanted[0] === "grid")
        ? wanted.slice(0, 1)
        : own;
  });
  const shared = options[0]?.filter((style) => options.every((own) => own.includes(style))) ?? [];
  const ways =
    shared.length > 0
      ? shared.map((style) => open.map(() => style))
      : [options.map(([style = "lists"]) => style)];
  const answers = ways.map((way) => ({
    label: styles[way[0] ?? "lists"],
    plan: merged(...open.map((draft, at) => planFor(draft, way[at] ?? "lists"))),
  }));
  const isGuess = options.some((own) => own.length === 0);
  return doubt(
    isGuess ? "guess" : "numbers",
    "What are these numbers?",
    { area: lead.part },
    answers,
  );
}

/** Numbers name the other side's people if those are their ids, and otherwise count along that side. */
export function findPositions(
  drafts: readonly Draft[],
  facing: (draft: Draft) => ReadonlySet<string>[],
  names: readonly LayoutName[],
): Finding | undefined {
  const numbersIn = (draft: Draft): string[] =>
    columnsOf(draft, "choice").flatMap((column) => [...column.names].filter(isInteger));
  const counting = drafts.filter((draft) => {
    const { part, said } = draft;
    const [columns, sets] = [columnsOf(draft, "choice"), facing(draft)];
    if (said.from !== undefined || isRated(part) || sets.length === 0) return false;
    if (
      !columns.some(({ type }) => type === "number") ||
      columns.some(({ type }) => type === "text")
    )
      return false;
    const [numbers, isId] = [
      numbersIn(draft),
      (key: string): boolean => sets.some((ids) => ids.has(key)),
    ];
    return (
      numbers.length > 0 &&
      (names.includes("positions") ||
        shareOf(numbers, isId) < 0.5 ||
        (numbers.includes("0") && !isId("0") && !numbers.includes(String(sets[0]?.size))))
    );
  });
  const hasZero = counting.some((draft) => numbersIn(draft).some((key) => numberIn(key) === 0));
  for (const { part } of counting) part.from = hasZero ? 0 : 1;
  const [lead] = counting;
  if (!lead || hasZero) return undefined;
  const answers = [1, 0].map((from) => ({
    label: `From ${from}`,
    plan: merged(...counting.map(({ part }) => saying(part, { from }))),
  }));
  return doubt(
    "numbers",
    "These numbers count along the other side. From which number?",
    { area: lead.part },
    answers,
  );
}
