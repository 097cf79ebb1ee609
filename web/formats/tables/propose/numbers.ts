import { doubt, type Finding } from "../findings/finding.js";
import { layoutLabels, tableName } from "../findings/mentions.js";
import {
  columnsWith,
  holdsBothSides,
  merged,
  type Part,
  type Plan,
  rolesFor,
  saying,
} from "../plan/plan.js";
import type { LayoutName } from "../plan/version2.js";
import { typeOf } from "../profile/cell-types.js";
import {
  areOrderly,
  type Column,
  countsChoices,
  hasGap,
  hasTies,
  holdsIntegers,
  holeShare,
  knownShare,
  rowsIn,
} from "../profile/columns.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import { isAllOneSeries, type Profile } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { areDistinct, most, preferring, shareOf } from "../values/sets.js";
import { numbered, says, scaleIn } from "../values/words.js";
import type { Draft } from "./draft.js";
import { labelsIn } from "./labels.js";

const styles = {
  lists: "Choices, best first",
  "nameless lists": "Choices, best first. Nobody has a name, so the first column is a choice too",
  grid: layoutLabels.grid,
  "nameless grid": "Ranks or scores. Nobody has a name, so the first column is one too",
  turned: "Choices, with a column for each person",
  places: "Ids, and how many each may take",
  details: "Nothing that counts",
};

export const readAsChoices =
  "The numbers were read as choices, and not as ratings of those across the top.";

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
function areLists(lines: readonly string[][], leastShare = 0.9): boolean {
  const entries = lines.map((line) =>
    line.flatMap((cell) => cell.split(/[\s=\p{Cc}]+/u).map(keyOf)),
  );
  return (
    entries.every((line) => line.every(isInteger)) && shareOf(entries, areDistinct) >= leastShare
  );
}

/** The top row counts the people, and each has a list below. */
export function mayBeTurned(columns: readonly Column[]): boolean {
  return (
    isCounting(columns.map(({ cells }) => cells[0] ?? "")) &&
    areLists(columns.map(({ filled }) => filled.slice(1))) &&
    !columns.some(hasGap)
  );
}

const those = (possible: Partial<Record<Style, unknown>>): Style[] =>
  (Object.keys(possible) as Style[]).filter((style) => possible[style]);

/** Under headings that only count, such as "1, 2, 3" or "House 1, House 2". */
function headedStyles(draft: Draft, isBesideNames: boolean): Style[] {
  const { titles, leftmost } = draft.profile;
  const columns = columnsOf(draft, "choice");
  const areScores = titles.some((title) => scaleIn(title) === "scores") && !hasTies(columns);
  // Numbers that are no ranks are asked about anyway, so there a few repeats do not rule lists out.
  const isOrderly = areOrderly(columns);
  const areIds = isInteger(columns[0]?.heading ?? "");
  // Choices are counted from the start, if not always by a survey's "Q12".
  const countsOn = (numbered(columns[0]?.heading ?? "")?.number ?? 0) <= (areIds ? 1 : 99);
  const lists =
    countsOn &&
    areLists(rowsIn(columns), isOrderly ? 0.9 : 0.7) &&
    holeShare(columns) === 0 &&
    !areScores;
  // One series cannot name both sides. With no other table, small numbers may always be marks.
  const mayBeMarks =
    draft.others.length === 0 &&
    rowsIn(columns)
      .flat()
      .every((cell) => +cell <= 100);
  const mayRate = !holdsBothSides(draft.part) && (isOrderly || mayBeMarks);
  const isAnyone = (cell: string): boolean =>
    draft.others.some((other) => +cell <= other.size + other.width || other.leadsRow(cell));
  const nameNobody = draft.others.length > 0 && !most(rowsIn(columns).flat(), isAnyone);
  const found = those({
    details: isBesideNames && !(lists && columns.length > 2),
    lists,
    grid: !hasTies(columns) && (!lists || areIds || titles.some(scaleIn) || mayRate || nameNobody),
    turned:
      leftmost &&
      (areIds ? countsChoices(leftmost) : isAllOneSeries(draft.profile)) &&
      areLists(columns.map(({ filled }) => filled)),
  });
  return preferring(found, (style) => style !== "lists" || !nameNobody);
}

/** Whether bare numbers have the shape of a grid, where programs and courses do not mean lists by custom. */
function mayBeGrid({ profile, others }: Draft, columns: readonly Column[], count: number): boolean {
  const [rows, isCalled] = [rowsIn(columns), profile.titles.some(scaleIn)];
  const isCustom = profile.table.isPlain
    ? rows.flat().every(isInteger)
    : rows.flat().includes("0") && areLists(rows);
  const isFull = isCalled || rows.every(({ length }) => length === rows[0]?.length);
  const fits =
    others.length === 0
      ? isFull
      : others.some(({ size, width }) => size === count || width === profile.width);
  return (
    count > 1 && !hasTies(columns) && (isCalled || !isCustom) && (fits || holeShare(columns) > 0)
  );
}

function bareStyles(draft: Draft, isBesideNames: boolean): Style[] {
  const { profile, others } = draft;
  const { table, size, width } = profile;
  const all = columnsOf(draft, "name", "choice").filter(({ type }) => type !== "empty");
  const [first, ...rest] = all as [Column, ...Column[]];
  const hasWords = first.filled.some((cell) => typeOf(cell) !== "number");
  const standsApart =
    first.variety > 0.7 && knownShare(first, (key) => profile.has(key, rest)) === 0;
  const areOthersIds = standsApart && knownShare(first, draft.knows) === 1;
  const hasIds = table.hasNames ?? (hasWords || isCounting(first.filled) || areOthersIds);
  const mayHaveIds =
    table.hasNames ??
    (hasIds ||
      standsApart ||
      (holdsIntegers(first) && first.variety >= (others.length > 0 ? 1 : 0.4)));
  const mayBeNameless = !table.hasNames && !hasWords && !(hasIds && size > 4);

  // Such as 1.2, where another table has a row for each.
  const areCodes =
    !rest.some(holdsIntegers) &&
    others.some((other) =>
      rest.every((each) => knownShare(each, (key) => other.leadsRow(key)) === 1),
    );
  const lists = mayHaveIds && (areCodes || areLists(rowsIn(rest))) && holeShare(rest) === 0;
  const nameless = mayBeNameless && areLists(rowsIn(all));
  const turned = !table.isPlain && mayBeTurned(all);
  // Beside a reading as lists, a grid needs more than the right shape.
  const isRival = (columns: Column[]): boolean =>
    !(lists || nameless || turned) ||
    profile.titles.some(scaleIn) ||
    (!turned && areOrderly(columns));
  // One number each is too few to return all that another table lists.
  const outnumbers = ({ columns }: Profile): boolean =>
    rowsIn(columns.slice(1)).flat().length > size;
  const found = those({
    places:
      lists &&
      rest.length === 1 &&
      others.some(outnumbers) &&
      others.some((other) => other.width > 2),
    turned,
    "nameless lists": nameless,
    // A lone number after each id is hardly a list.
    lists: lists && !(nameless && rest.length === 1),
    "nameless grid":
      mayBeNameless && !(hasIds && lists) && mayBeGrid(draft, all, width) && isRival(all),
    grid: mayHaveIds && mayBeGrid(draft, rest, width - 1) && isRival(rest),
    details: isBesideNames && hasWords,
  });
  return preferring(
    found,
    (style) => style === "lists" && (hasIds || (standsApart && size > 4)),
    (style) => style !== "turned" || !nameless,
  );
}

/** The styles that a layout's name allows. A grid that is named is taken on trust. */
function narrowed(own: Style[], named: LayoutName | undefined): Style[] {
  const wanted = named ? stylesByName[named] : [];
  const fitting = own.filter((style) => wanted.includes(style));
  if (fitting.length > 0) return fitting;
  return wanted[0] && (own.length === 0 || wanted[0] === "grid") ? [wanted[0]] : own;
}

function planFor({ part }: Draft, style: Style): Plan {
  if (style === "turned") return saying(part, { kind: "columns" });
  if (style === "details" || style === "places") {
    const role = style === "places" ? "capacity" : "detail";
    return saying(part, { kind: "rows", roles: rolesFor(columnsWith(part, "choice"), role) });
  }
  const said: Partial<Part> = {
    kind: style.endsWith("grid") ? "grid" : part.kind === "columns" ? "columns" : "rows",
  };
  return saying(
    part,
    style.startsWith("nameless")
      ? { ...said, roles: rolesFor(columnsWith(part, "name", "choice"), "choice") }
      : said,
  );
}

/** Version 2 took these for grids, or for lists, without asking. */
function presumptionOf(drafts: readonly Draft[], way: readonly Style[]): string | undefined {
  const areUnder = (style: Style, test: (heading: string) => boolean): boolean =>
    drafts.length > 0 &&
    drafts.every(
      (draft, at) =>
        way[at] === style &&
        draft.others.length > 0 &&
        columnsOf(draft, "choice").every(({ heading }) => test(heading)),
    );
  if (areUnder("lists", (heading) => says(heading, "name", "amount", "id"))) return readAsChoices;
  const hasMore = (draft: Draft): boolean => openColumns(draft).some(({ heading }) => heading);
  const [one, other] = drafts.map((draft) => labelsIn(draft)[0]);
  const wasGrid =
    areUnder("grid", isInteger) && (drafts.some(hasMore) || (one !== "" && one === other));
  return wasGrid
    ? "The numbers were read as ratings of those across the top, and not as choices."
    : undefined;
}

const isAlike = (way: readonly Style[]): boolean => new Set(way).size === 1;

/** A style for each table. People tend to lay both sides out alike, and further tables must be. */
function waysOf(options: readonly Style[][]): Style[][] {
  const all = options.reduce<Style[][]>(
    (ways, own, at) =>
      ways.flatMap((way) => {
        const like = at < 2 ? own : [own.find((style) => style === way[0]) ?? own[0] ?? "lists"];
        return (like.length > 0 ? like : ["lists" as const]).map((style) => [...way, style]);
      }),
    [[]],
  );
  return preferring(all, (way) => way.includes("places"), isAlike);
}

/** One question serves all such tables. Its first answer stands in. */
export function numbersQuestion(drafts: readonly Draft[]): Finding | undefined {
  const open = drafts.filter(({ isAmbiguous, said }) => isAmbiguous && !said.kind);
  const [lead] = open;
  if (!lead) return undefined;
  const isBesideNames = drafts.some(
    (each) =>
      each.isEvident &&
      !each.isAmbiguous &&
      each.part.kind === "rows" &&
      columnsOf(each, "choice").some(({ type }) => type === "text"),
  );
  const options = open.map((draft): Style[] => {
    if (draft.part.kind === "columns") return ["lists"];
    const own = draft.profile.isHeaded
      ? headedStyles(draft, isBesideNames)
      : bareStyles(draft, isBesideNames);
    return narrowed(own, draft.named);
  });
  const isGuess = options.some((own) => own.length === 0);
  const ways = waysOf(options).slice(0, isGuess ? 1 : undefined);
  const looks = ({ profile, part }: Draft): string =>
    [
      profile.isHeaded,
      profile.headings.some(isInteger),
      part.kind,
      isCounting(profile.leftmost?.filled ?? []),
    ].join();
  const lookAlike = open.every((draft) => looks(draft) === looks(lead));
  const isInDoubt = (_: unknown, at: number): boolean => options[at]?.length !== 1;
  const answers = ways.map((way, rank) => ({
    label: isAlike(way)
      ? styles[way[0] as Style]
      : open
          .map(
            ({ profile, part }, at) =>
              `In ${tableName(profile, part)}: ${styles[way[at] as Style]}.`,
          )
          .join(" "),
    plan: merged(...open.map((draft, at) => planFor(draft, way[at] as Style))),
    presumption: presumptionOf(open.filter(isInDoubt), way.filter(isInDoubt)),
    isLastResort: way.includes("details")
      ? rank > 0 && !lead.profile.isHeaded
      : lookAlike && !isAlike(way) && !way.includes("places") && ways.some(isAlike),
  }));
  return doubt(
    isGuess ? "guess" : "numbers",
    "What are these numbers?",
    { area: lead.part },
    answers,
  );
}
