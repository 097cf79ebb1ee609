// Whose table each is. The one with the most evident lists makes the sides, and the others join them.

import { bothSides, opposite } from "../../../engine/instance.js";
import type { SideIndex } from "../../../engine/types.js";
import { answer, doubt } from "../findings/finding.js";
import { tableName } from "../findings/mentions.js";
import { columnsWith, hasLists, holdsBothSides, isRated } from "../plan/plan.js";
import { typeOf } from "../profile/cell-types.js";
import type { Column } from "../profile/columns.js";
import { columnsOf, namedIn, openColumns, peopleIn } from "../profile/planned.js";
import { firstOf, type Keys } from "../values/keys.js";
import { isInteger } from "../values/names.js";
import { most, preferring, shareOf } from "../values/sets.js";
import { namesASide, says, speaksOf } from "../values/words.js";
import type { Draft } from "./draft.js";
import { labelsIn } from "./labels.js";
import { evidentOwner } from "./owners.js";
import { nameBy } from "./people.js";
import { ratingSetsOf } from "./rating-sets.js";

/** The share of the smaller set that the larger has too. */
function overlap(one: Keys, other: Keys): number {
  return one.size > other.size
    ? overlap(other, one)
    : shareOf(firstOf(one, 300), (key) => other.has(key));
}

const areNumbers = (keys: Keys): boolean =>
  most(firstOf(keys, 20), (key) => typeOf(key) === "number");

/** Numbers are on both sides alike, so there the headings and the counts must tell. */
function sideByShape(draft: Draft, lead: Draft): SideIndex | undefined {
  const [[own], [first, second]] = [labelsIn(draft), labelsIn(lead)];
  const [people, named, count] = [
    peopleIn(lead),
    namedIn(lead),
    peopleIn(draft).size || draft.profile.size,
  ];
  const namedCount = [...named].filter(isInteger).length || named.size;
  if (speaksOf(own, second)) return 1;
  // Above two sides' lists, the same word may be just "Nr".
  const areLists = [draft, lead].every(({ part }) => hasLists(part) && !isRated(part));
  const isCalledAlike = speaksOf(own, first) && (!areLists || namesASide(own));
  const mayBeSame = overlap(peopleIn(draft), people) > 0 || people.size === 0;
  if (isCalledAlike && mayBeSame) return 0;
  const isAsMany = count === (people.size || lead.profile.size);
  const isTwin = draft.part.kind === lead.part.kind && mayBeSame && isAsMany;
  const columns = (each: Draft): number => columnsWith(each.part, "choice").length;
  if (
    isTwin &&
    lead.part.kind === "grid" &&
    columns(draft) === columns(lead) &&
    (count !== columns(lead) || !own || !first)
  )
    return 0;
  if (hasLists(draft.part) || draft.isAmbiguous) return 1;
  if (
    isAsMany &&
    (mayBeSame || peopleIn(draft).size === 0) &&
    count !== namedCount &&
    !says(draft.profile.headings.join(), "capacity", "amount")
  )
    return 0;
  const isCalled = [...draft.profile.headings, draft.profile.table.name].some((text) =>
    says(text, "capacity", "amount"),
  );
  const isLikely =
    isCalled ||
    !draft.profile.table.isOptional ||
    (count === namedCount && peopleIn(draft).size > 0);
  return isLikely ? 1 : undefined;
}

/** Makes the key that fits a side the table's own. Its first needs to fit less well than another. */
function joinByKey(draft: Draft, fits: (keys: Keys) => number[]): void {
  const { profile, part, isEvident } = draft;
  const own = columnsWith(part, "name", "surname");
  const keys = part.kind === "pairs" ? [own] : draft.keys;
  const isFree = (key: number[]): boolean =>
    !isEvident || key.every((at) => own.includes(at) || !part.roles[at]);
  const joins = (key: number[]): boolean => {
    const names = profile.keysIn(key);
    if (key === keys[0]) return Math.max(...fits(names)) >= 0.3;
    const heading = profile.headings[key[0] ?? 0] ?? "";
    const isId =
      (key[0] ?? 0) < (own[0] ?? 0) ||
      says(heading, "id") ||
      !((isEvident && hasLists(part)) || says(heading, "capacity", "amount", "aside"));
    return (
      names.size >= 0.9 * profile.size &&
      (isId || !areNumbers(names)) &&
      Math.max(...fits(names)) >= 0.8
    );
  };
  // What was taken for ratings, on no evidence, may be a class list or ids and places.
  const chosen = isRated(part) ? columnsWith(part, "choice").map((at) => [at]) : [];
  const key = [...keys, ...chosen].filter(isFree).slice(0, 6).find(joins);
  if (key) nameBy(draft, key);
}

/** `known` has, for the lead's side and for the other, the names that the tables so far give it. */
function sideOf(draft: Draft, lead: Draft, known: readonly Keys[][]): SideIndex | undefined {
  const fits = (keys: Keys): number[] =>
    known.map((sets) => Math.max(0, ...sets.map((set) => overlap(keys, set))));
  joinByKey(draft, fits);
  const [people, named, chosen] = [peopleIn(draft), namedIn(draft), namedIn(lead)];
  const [[first = 0, second = 0], [namesFirst = 0, namesSecond = 0]] = [fits(people), fits(named)];
  const isCounted =
    chosen.size === 0 ||
    areNumbers(chosen) ||
    (areNumbers(people) && most([...chosen], (key) => /\d$/.test(key)));
  const isOnBoth =
    areNumbers(people) &&
    isCounted &&
    first >= 0.3 &&
    (second >= 0.3 || hasLists(draft.part) || !areNumbers(chosen));
  if (Math.max(first, second) >= 0.3 && !isOnBoth) return first > second ? 0 : 1;
  if (!areNumbers(named) && !isOnBoth && Math.max(namesFirst, namesSecond) >= 0.3)
    return namesFirst > namesSecond ? 1 : 0;
  return isCounted || people.size === 0 ? sideByShape(draft, lead) : undefined;
}

/** Where a table knows people by one of the lead's other columns, that column is their id. */
function joinById(draft: Draft, lead: Draft): 0 | undefined {
  const isId = (column: Column): boolean =>
    column.variety > 0.9 &&
    column.filled.some((cell) => cell.length > 3 || /\P{ASCII}/u.test(cell)) &&
    overlap(peopleIn(draft), lead.profile.keysIn([column.at])) >= 0.8;
  const id = [...columnsOf(lead, "id"), ...openColumns(lead)].slice(0, 8).find(isId);
  if (id) lead.part.roles[id.at] = "id";
  return id && 0;
}

/** Its words name something else, such as supervisors, so it is only a list of people. */
function demote(draft: Draft): void {
  const { part, said } = draft;
  for (const at of columnsWith(part, "choice", "rating", "never"))
    if (!said.roles[at]) delete part.roles[at];
  part.kind = said.kind ?? (part.kind === "columns" ? "columns" : "rows");
  draft.doubts = draft.doubts.filter(({ code }) => code === "header");
}

/** Whether these numbers could be the positions of a grid's columns. */
function countsAlong(chosen: Keys, grid: Draft): boolean {
  const count = firstOf(chosen, 1000).filter(isInteger).length;
  return grid.part.kind === "grid" && count > 2 && count === namedIn(grid).size;
}

/** Two tables may have the same people down the side, if one holds the other side's ratings. */
function mayBeTwins(one: Draft, other: Draft): boolean {
  const [rated, another] = [one, other].filter(({ part }) => isRated(part));
  if (!rated || another) return rated !== undefined;
  return ratingSetsOf(rated).map(evidentOwner).join() !== "rows";
}

function leadAmong(drafts: readonly Draft[]): Draft | undefined {
  const names = (one: Draft, other: Draft): boolean =>
    overlap(namedIn(one), peopleIn(other)) >= 0.3;
  const isLinked = (draft: Draft): boolean =>
    drafts.some(
      (other) =>
        other !== draft && (names(draft, other) || (other.isEvident && names(other, draft))),
    );
  return preferring(
    drafts.filter(({ part }) => hasLists(part)),
    ({ said }) => said.side === 0 && said.kind,
    ({ isEvident }) => isEvident,
    (draft) =>
      !draft.profile.table.isOptional ||
      draft.isAmbiguous ||
      holdsBothSides(draft.part) ||
      isLinked(draft),
  )[0];
}

/** Two sides that are numbered alike fit a table of places equally well, unless it names one. */
function askWhose(draft: Draft, [lead, second]: readonly Draft[]): void {
  const { part, said, profile } = draft;
  if (!lead || !second || hasLists(part) || said.side !== undefined) return;
  const isTwin = lead.part.side === second.part.side;
  const [own, size] = [labelsIn(draft)[0], peopleIn(draft).size || profile.size];
  const sides = [peopleIn(lead), isTwin ? namedIn(lead) : peopleIn(second)];
  const fit =
    sides.every((keys) => keys.size === size && areNumbers(keys)) &&
    new Set(sides.map((keys) => overlap(keys, peopleIn(draft)))).size === 1;
  const isNamed = [lead, second]
    .flatMap(labelsIn)
    .some((label) => [own, ...profile.titles].some((text) => speaksOf(text, label)));
  if (!fit || isNamed) return;
  const where = (side: SideIndex): string => {
    const lister = side === lead.part.side || isTwin ? lead : second;
    const edge = side === lister.part.side ? "in" : "across the top of";
    return `Those ${edge} ${tableName(lister.profile, lister.part)}`;
  };
  const answers = preferring(bothSides, (side) => side === part.side).map((side) =>
    answer(where(side), part, { side }),
  );
  const text = `Whom is ${tableName(profile, part)} about?`;
  draft.doubts.push(doubt("owner", text, { area: part }, answers));
}

/** The first side is that of the first lists, even where later ones were the more evident. */
function putFirstListsFirst(drafts: readonly Draft[]): void {
  const isOpen = drafts.every(({ said }) => said.side === undefined);
  if (!isOpen || drafts.find(({ part }) => hasLists(part))?.part.side !== 1) return;
  for (const { part } of drafts) if (part.side !== undefined) part.side = opposite(part.side);
}

/** Gives each table its side. One that joins neither, or would be a side's second lists, stays open. */
export function findSides(all: readonly Draft[]): void {
  const drafts = all.filter(({ part }) => part.kind !== "unused");
  const lead = leadAmong(drafts);
  if (!lead) {
    for (const { part, said } of drafts) part.kind = said.kind;
    return;
  }
  lead.part.side ??= 0;
  /** Sides are counted from the lead's here. This turns them into the plan's, and back. */
  const turn = (side: SideIndex): SideIndex => (lead.part.side === 0 ? side : opposite(side));
  const isBoth = holdsBothSides(lead.part);
  const known = [[peopleIn(lead)], [namedIn(lead), ...(isBoth ? [peopleIn(lead)] : [])]];
  const listers: [Draft[], Draft[]] = [[lead], isBoth ? [lead] : []];

  const rest = drafts.filter((each) => each !== lead);
  for (const draft of preferring(
    rest,
    ({ said }) => said.kind,
    ({ isEvident }) => isEvident,
  )) {
    const { part, said } = draft;
    const found =
      sideOf(draft, lead, known) ?? joinById(draft, lead) ?? (said.kind ? 1 : undefined);
    const side = said.side === undefined ? found : turn(said.side);
    const namesOthers =
      side !== undefined &&
      known[opposite(side)]?.some(
        (set) => overlap(namedIn(draft), set) >= 0.3 || countsAlong(set, draft),
      );
    if (!draft.isEvident && !namesOthers && !isRated(said)) demote(draft);
    const isTwin = hasLists(part) && listers.flat().length === 1 && mayBeTwins(lead, draft);
    const isRival =
      hasLists(part) && listers[side ?? 0].length > 0 && !isTwin && said.side === undefined;
    part.side =
      side === undefined
        ? undefined
        : turn(isBoth && !hasLists(part) && said.side === undefined ? 1 : side);
    if (side === undefined || isRival) part.kind = undefined;
    else {
      known[side]?.push(peopleIn(draft));
      if (hasLists(part)) listers[side].push(draft);
      if (!isBoth) askWhose(draft, listers.flat());
    }
  }
  putFirstListsFirst(drafts);
}

/** The names that tables give to the side across from this one. */
export function facing(draft: Draft, drafts: readonly Draft[]): Keys[] {
  return drafts.flatMap((each) => {
    if (holdsBothSides(each.part) || each.part.side !== draft.part.side) return peopleIn(each);
    return each.part.kind === "grid" && each !== draft ? namedIn(each) : [];
  });
}
