// Which columns name a table's people.
import { unguard } from "../../csv.js";
import { columnsWith } from "../plan/plan.js";
import {
  type Column,
  filledDown,
  holdsIntegers,
  holdsLists,
  holdsNames,
  isCalledKey,
  isWordy,
  numbersTheRows,
  rowsIn,
} from "../profile/columns.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import type { Profile } from "../profile/profile.js";
import { isInteger, keyOf } from "../values/names.js";
import { isCounting } from "../values/numbers.js";
import { most, preferring, shareOf, spread } from "../values/sets.js";
import { labelIn, namesASide, numbered, says } from "../values/words.js";
import { type Draft, hasRole } from "./draft.js";

/** One column, or a first name and a surname. */
type Key = [Column, ...Column[]];

/** Small numbers that neither count nor are called ids, such as the seconds that an answer took. */
function isMeasure(column: Column): boolean {
  const { type, heading, filled } = column;
  const areSmall = type === "number" && filled.every(({ length }) => length < 4);
  return areSmall && heading !== "" && !isCounting(filled) && !isCalledKey(column);
}

/** The columns that could name the people, the likeliest first. */
export function keysOf(draft: Draft, side = columnsOf(draft, "side")[0]): Key[] {
  const { profile, isCited, knows, part } = draft;
  const usable = openColumns(draft)
    .filter((each) => each !== side && 2 * each.filled.length >= each.cells.length)
    .filter((each, at, all) => !numbersTheRows(each, all[at + 1]))
    .slice(0, 40);
  const texts = usable.filter(({ type }) => type === "text");
  const [lists, sides] = [columnsOf(draft, "choice"), side ? filledDown(side) : []];
  const across = new Set(
    part.kind === "grid" ? profile.across.filter((name) => !isInteger(name)).map(keyOf) : [],
  );

  const isKnown = (name: string): boolean => isCited(name) || across.has(name);
  const isListed = (key: Key): boolean =>
    shareOf(spread(rowsIn(key), 24), (cells) => isKnown(keyOf(unguard(cells.join(" "))))) >= 0.5;
  const distinctShare = (key: Key): number =>
    new Set(rowsIn(key).map((cells, row) => sides[row] + cells.join())).size / profile.rows.length;
  const listsIds = part.kind !== "grid" && lists.some(({ type }) => type === "number");
  const mayName = ({ type, variety, filled }: Column): boolean =>
    type === "text" ||
    type === "address" ||
    (type === "number" && variety === 1 && !isCounting(filled));
  const isListedId = (id: Column): boolean =>
    listsIds &&
    holdsIntegers(id) &&
    isListed([id]) &&
    distinctShare([id]) > 0.9 &&
    (says(id.heading, "id") || !usable.some((each) => each.at < id.at && mayName(each)));
  const isCalledName = ({ heading, type, variety }: Column): boolean =>
    type === "text" &&
    says(heading, "name") &&
    (variety > 0.5 || texts.every((each) => each.variety <= 0.5));
  /** A number that a name follows is only that person's id. So is a response's, before a class list's name. */
  const precedesName = (id: Column): boolean => {
    const next = usable[usable.indexOf(id) + 1];
    if (says(id.heading, "responseId"))
      return next?.type === "text" && next.variety > 0.75 && holdsNames(next, draft.hasRow);
    if (id.type !== "number" || next?.type !== "text" || namesASide(labelIn(id.heading)))
      return false;
    // Among three people, any detail may differ.
    const isFew = profile.size < 4 && says(id.heading, "id", "name") && !isCounting(id.filled);
    if (isFew || lists.some(({ at }) => at > id.at && at < next.at)) return false;
    const isList =
      holdsNames(next, knows) ||
      profile.isShared(next) ||
      (lists.length === 0 && next === texts.at(-1));
    return (
      next.variety * next.filled.length >= id.variety * id.filled.length &&
      !most(next.filled, isWordy) &&
      !isList
    );
  };
  /** Another table may name those who are chosen, as a grid does across its top. */
  const isAmongChoices = (column: Column): boolean =>
    (!column.heading || numbered(column.heading) !== undefined) &&
    texts.indexOf(column) > 0 &&
    (profile.isShared(column) || holdsNames(texts[0] as Column, knows));
  const isCalledOtherwise = (column: Column): boolean =>
    column !== usable.find(({ type }) => type !== "time") &&
    (says(column.heading, "aside", "remark", "side", "amount", "capacity") || isMeasure(column));

  /** An address or a time names people only if nothing better does. */
  const outranks =
    (mark: Column) =>
    (column: Column): boolean =>
      column.type === "text"
        ? column.variety > 0.5 && (column.heading !== "" || !profile.isShared(column))
        : column.type === "number" &&
          column.variety === 1 &&
          (column.at < mark.at || mark.type === "time" || isCalledKey(column));

  const [given, family] = (["firstName", "surname"] as const).map((word) =>
    texts.find(({ heading }) => says(heading, word)),
  );
  const neighbours = texts.slice(1, 6).flatMap((next, at): Key[] => [
    [texts[at] as Column, next],
    [next, texts[at] as Column],
  ]);
  return preferring<Key>(
    [
      ...(given && family ? [[given, family] satisfies Key] : []),
      ...neighbours.filter((key) =>
        most(rowsIn(key), (cells) => cells.length > 1 && isKnown(keyOf(cells.join(" ")))),
      ),
      ...usable.map((each): Key => [each]),
    ],
    (key) => !key.some(holdsLists),
    (key) => key.every(({ filled, cells }) => filled.length >= 0.8 * cells.length),
    (key) =>
      key[0].type !== "number" &&
      isListed(key) &&
      !isAmongChoices(key[0]) &&
      distinctShare(key) > 0.7,
    ([column]) => isListedId(column),
    ([column, surname]) => surname ?? isCalledName(column),
    ([column]) => column.type !== "time" || (!profile.isHeaded && !usable.some(outranks(column))),
    (key) => distinctShare(key) > 0.5,
    ([column]) =>
      !(column.type === "address" && usable.some(outranks(column))) && !precedesName(column),
    ([column]) => !isCalledOtherwise(column),
    (key) => distinctShare(key) > 0.75,
  );
}

export function nameBy({ part }: Draft, [name, surname]: readonly number[]): void {
  for (const at of columnsWith(part, "name", "surname")) delete part.roles[at];
  if (name !== undefined) part.roles[name] = "name";
  if (surname !== undefined) part.roles[surname] = "surname";
}

/** One column of numbers that are no ids. They are for the people in their order. */
function isAmounts({ columns: [only, another] }: Profile): boolean {
  if (another || only?.type !== "number") return false;
  return only.variety < 1 || says(only.heading, "capacity", "amount");
}

export function findNames(draft: Draft): void {
  const { part, profile } = draft;
  const [given, ...more] = columnsWith(part, "name");
  // Version 2 gave both parts of a name one role.
  if (more.length === 1 && says(profile.headings[given ?? 0] ?? "", "surname"))
    nameBy(draft, [...more, given ?? 0]);
  if (hasRole(draft, "name") || profile.table.hasNames === false || isAmounts(profile)) return;
  draft.keys = profile.table.isPlain
    ? [[0]].filter(() => !part.roles[0])
    : keysOf(draft).map((key) => key.map(({ at }) => at));
  nameBy(draft, draft.keys[0] ?? []);
}
