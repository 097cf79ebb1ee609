// Whose table each is. The one with the most evident lists makes the sides, and the others join them.
import type { SideIndex } from "../../../engine/types.js";
import { nameAcross } from "../apply/grid.js";
import { columnsWith, hasLists, isRated } from "../plan/plan.js";
import { typeOf } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { most, preferring, shareOf } from "../values/sets.js";
import { says, speaksOf } from "../values/words.js";
import { columnsOf, type Draft, hasRole } from "./draft.js";
import { labelsIn } from "./labels.js";
import { nameBy } from "./people.js";

type Keys = ReadonlySet<string>;

export function peopleIn({ profile, part }: Pick<Draft, "profile" | "part">): Keys {
  const columns = [...columnsWith(part, "name"), ...columnsWith(part, "surname")];
  return columns.length > 0 ? profile.keysIn(columns) : new Set();
}

/** Those across a grid's top, or a sample of those chosen. */
export function namedIn({ profile, part }: Pick<Draft, "profile" | "part">): Keys {
  if (part.kind !== "grid")
    return new Set(columnsOf({ profile, part }, "choice").flatMap(({ names }) => [...names]));
  return new Set(
    columnsWith(part, "choice").flatMap(
      (at) => keyOf(nameAcross(profile.headings[at] ?? "", part.around)) || [],
    ),
  );
}

export function holdsBothSides({ part }: Pick<Draft, "part">): boolean {
  return part.secondSideAt !== undefined || columnsWith(part, "side").length > 0;
}

/** The share of the smaller set that the larger has too. */
function overlap(one: Keys, other: Keys): number {
  return one.size > other.size
    ? overlap(other, one)
    : shareOf([...one].slice(0, 300), (key) => other.has(key));
}

const areNumbers = (keys: Keys): boolean =>
  most([...keys].slice(0, 20), (key) => typeOf(key) === "number");

/** Numbers are on both sides alike, so there the headings and the counts must tell. */
function sideByShape(draft: Draft, lead: Draft): SideIndex | undefined {
  const [[own], [first, second]] = [labelsIn(draft), labelsIn(lead)];
  const [people, named, count] = [
    peopleIn(lead),
    namedIn(lead),
    peopleIn(draft).size || draft.profile.size,
  ];
  if (speaksOf(own, second)) return 1;
  if (speaksOf(own, first) && (overlap(peopleIn(draft), people) > 0 || people.size === 0)) return 0;
  const isTwin =
    draft.part.kind === lead.part.kind &&
    (overlap(peopleIn(draft), people) > 0 || people.size === 0) &&
    count === (people.size || lead.profile.size);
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
    count === (people.size || lead.profile.size) &&
    count !== [...named].filter(isInteger).length &&
    !says(draft.profile.headings.join(), "capacity", "amount")
  )
    return 0;
  const isCalled = [...draft.profile.headings, draft.profile.table.name].some((text) =>
    says(text, "capacity", "amount"),
  );
  const isLikely =
    isCalled ||
    !draft.profile.table.isOptional ||
    (count === named.size && peopleIn(draft).size > 0);
  return isLikely ? 1 : undefined;
}

/** Makes the key that fits a side the table's own. Its first needs to fit less well than another. */
function joinByKey(draft: Draft, fits: (keys: Keys) => number[]): void {
  const { profile, part, keys, isEvident } = draft;
  const own = columnsWith(part, "name", "surname");
  const isFree = (key: number[]): boolean =>
    !isEvident || key.every((at) => own.includes(at) || !part.roles[at]);
  const joins = (key: number[]): boolean => {
    const names = profile.keysIn(key);
    if (key === keys[0]) return Math.max(...fits(names)) >= 0.3;
    const isId = (key[0] ?? 0) < (own[0] ?? 0) || says(profile.headings[key[0] ?? 0] ?? "", "id");
    return (
      names.size >= 0.9 * profile.size &&
      (isId || !areNumbers(names)) &&
      Math.max(...fits(names)) >= 0.8
    );
  };
  const key = keys.filter(isFree).slice(0, 6).find(joins);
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

/** Gives each table its side. One that joins neither, or would be a side's second lists, stays open. */
export function findSides(drafts: readonly Draft[]): void {
  const isLinked = (draft: Draft): boolean =>
    drafts.some((other) => other !== draft && overlap(namedIn(draft), peopleIn(other)) >= 0.3);
  const inUse = drafts.filter(({ part }) => part.kind !== "unused");
  const [lead] = preferring(
    inUse.filter(({ part }) => hasLists(part)),
    ({ said }) => said.side === 0 && said.kind,
    ({ isEvident }) => isEvident,
    (draft) =>
      isLinked(draft) ||
      draft.isAmbiguous ||
      holdsBothSides(draft) ||
      !draft.profile.table.isOptional,
  );
  if (!lead) {
    for (const { part, said } of inUse) part.kind = said.kind;
    return;
  }
  const leadSide = lead.part.side ?? 0;
  lead.part.side = leadSide;
  const known = [[peopleIn(lead)], [namedIn(lead)]];
  if (holdsBothSides(lead)) known[1]?.push(peopleIn(lead));
  const listers = [[lead], holdsBothSides(lead) ? [lead] : []];

  for (const draft of preferring(
    inUse.filter((each) => each !== lead),
    ({ said }) => said.kind,
    ({ isEvident }) => isEvident,
  )) {
    const { part, said } = draft;
    const found =
      sideOf(draft, lead, known) ?? (said.kind || said.side !== undefined ? 1 : undefined);
    const side =
      said.side === undefined
        ? holdsBothSides(lead) && found !== undefined && !hasLists(part)
          ? 1
          : found
        : said.side ^ leadSide;
    const namesOthers =
      side !== undefined && known[1 - side]?.some((set) => overlap(namedIn(draft), set) >= 0.3);
    if (!draft.isEvident && !namesOthers && !hasRole({ ...draft, part: said }, "choice")) {
      // Its words name something else, such as supervisors, so it is a list of people.
      for (const at of columnsWith(part, "choice", "rating", "never")) delete part.roles[at];
      [part.kind, draft.doubts] = [
        said.kind ?? (part.kind === "columns" ? "columns" : "rows"),
        draft.doubts.filter(({ code }) => code === "header"),
      ];
    }
    const rivals = listers[side ?? 0] ?? [];
    const sharesSide =
      isRated(part) &&
      rivals.length === 1 &&
      rivals.every((each) => isRated(each.part)) &&
      listers.flat().length === 1;
    const isRival = hasLists(part) && rivals.length > 0 && !sharesSide && said.side === undefined;
    part.side = side === undefined ? undefined : ((side ^ leadSide) as SideIndex);
    if (side === undefined || isRival) [part.kind, draft.doubts] = [undefined, []];
    else {
      known[side]?.push(peopleIn(draft));
      if (hasLists(part)) rivals.push(draft);
    }
  }
}
