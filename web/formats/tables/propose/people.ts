// Which columns name a table's people, and where it holds both sides.
import { cellAt, cellsOf } from "../../cells/table.js";
import { columnsWith } from "../plan/plan.js";
import { type Column, holdsIntegers, holdsNames, isWordy, knownShare } from "../profile/profile.js";
import { isInteger, keyOf, possibleNames } from "../values/names.js";
import { most, preferring, shareOf } from "../values/sets.js";
import { labelIn, namesASide, says } from "../values/words.js";
import { columnsOf, type Draft, hasRole, openColumns, rowsIn } from "./draft.js";

/** A blank continues the value above it. */
function filledDown({ cells }: Column): string[] {
  let above = "";
  return cells.map((cell) => {
    above = keyOf(cell) || above;
    return above;
  });
}

function keysOf(draft: Draft, side?: Column): Column[][] {
  const { profile, isCited, knows, part } = draft;
  const usable = openColumns(draft)
    .filter((each) => each !== side && 2 * each.filled.length >= each.cells.length)
    .slice(0, 40);
  const texts = usable.filter(({ type }) => type === "text");
  const across = new Set(
    part.kind === "grid" ? profile.across.filter((name) => !isInteger(name)).map(keyOf) : [],
  );
  const namesIn = (key: Column[]): string[] =>
    rowsIn(key).flatMap((cells) => cells.join(" ") || []);
  const cited = (key: Column[]): boolean =>
    knownShare({ filled: namesIn(key) }, (name) => isCited(name) || across.has(name)) >= 0.5;
  const parts = [
    texts.find(({ heading }) => says(heading, "firstName")),
    texts.find(({ heading }) => says(heading, "surname")),
  ];
  const neighbours = texts.slice(1, 6).flatMap(
    (next, at) =>
      [
        [texts[at], next],
        [next, texts[at]],
      ] as Column[][],
  );
  const candidates = [
    ...(parts.every((each) => each !== undefined) ? [parts] : []),
    ...neighbours.filter(cited),
    ...usable.map((each) => [each]),
  ];

  const sides = side ? filledDown(side) : [];
  const tellsApart = (key: Column[]): number =>
    new Set(rowsIn(key).map((cells, row) => `${sides[row]} ${cells}`)).size / profile.rows.length;
  const lists = columnsOf(draft, "choice");
  const listsIds = part.kind !== "grid" && lists.some(({ type }) => type === "number");
  /** A number that a name follows is only that person's id. */
  const precedesName = (id: Column): boolean => {
    const next = usable[usable.indexOf(id) + 1];
    const isName =
      next?.type === "text" && next.variety >= id.variety && !most(next.filled, isWordy);
    const isList =
      !next || holdsNames(next, knows) || most(next.filled, (cell) => profile.recurs(cell, next));
    return (
      isName &&
      !isList &&
      !namesASide(labelIn(id.heading)) &&
      (lists.length > 0 || next !== texts.at(-1))
    );
  };
  const first =
    (test: (column: Column) => unknown) =>
    ([column]: Column[]) =>
      column && test(column);
  return preferring(
    candidates,
    (key) => key.every(({ filled, cells }) => filled.length >= 0.8 * cells.length),
    (key) => key[0]?.type !== "number" && cited(key) && tellsApart(key) > 0.5,
    ([id]) =>
      listsIds &&
      id &&
      holdsIntegers(id) &&
      cited([id]) &&
      tellsApart([id]) > 0.9 &&
      (says(id.heading, "id") || !texts.some(({ at }) => at < id.at && at !== side?.at)),
    first(
      ({ heading, type, variety }) =>
        type === "text" &&
        says(heading, "name") &&
        (variety > 0.5 || usable.every((each) => each.type !== "text" || each.variety <= 0.5)),
    ),
    first(({ type }) => type !== "time"),
    (key) => tellsApart(key) > 0.5,
    first(
      (column) => column.type !== "address" && !(column.type === "number" && precedesName(column)),
    ),
    first(
      (column) =>
        column === usable.find(({ type }) => type !== "time") ||
        !says(column.heading, "aside", "remark", "side", "amount", "capacity"),
    ),
    (key) => tellsApart(key) > 0.75,
  );
}

/** Its values part the people so that each group lists the other. */
function isSideColumn(draft: Draft, side: Column): boolean {
  const { profile, part, others } = draft;
  const isCalled = says(side.heading, "side");
  if (
    side.type !== "text" ||
    side.names.size > 8 ||
    !(isCalled || (side.at < 4 && profile.size > 2))
  )
    return false;
  const [values, [key]] = [profile.keysIn([side.at]).size, keysOf(draft, side)];
  if (!key || values < 2 || values > (isCalled ? 4 : 2)) return false;
  const [sides, names] = [filledDown(side), rowsIn(key).map((cells) => keyOf(cells.join(" ")))];
  const own = profile.keysIn(key.map(({ at }) => at));
  const given = columnsOf(draft, "choice");
  const lists =
    given.length > 0
      ? given
      : openColumns(draft).filter((each) => each !== side && !key.includes(each));
  const entries = sides.flatMap((group, row) =>
    lists.flatMap(({ cells, heading }) =>
      cells[row]
        ? {
            group,
            names: possibleNames(
              part.kind === "grid" ? heading.replace(/^.*\[|\]$/g, "") : cells[row],
            ),
          }
        : [],
    ),
  );
  const sampled = new Set(names.map((name, row) => `${sides[row]} ${name}`));
  const named = entries.filter((entry) => entry.names.some((name) => own.has(name)));
  const crosses =
    shareOf(named, (entry) => !entry.names.some((name) => sampled.has(`${entry.group} ${name}`))) >
    0.9;
  if (crosses && 2 * named.length >= entries.length) return true;
  const isAllNumbers =
    lists.some(({ type }) => type === "number") && others.every(({ width }) => width < 3);
  const startsAgain = key.every(holdsIntegers)
    ? own.size < profile.size && sampled.size === names.length
    : isCalled;
  return isAllNumbers && startsAgain && part.kind !== "grid";
}

export function findPeople(draft: Draft): void {
  const { part, profile } = draft;
  const mayHaveSides = !hasRole(draft, "side") && !profile.table.isPlain;
  const candidates = mayHaveSides
    ? preferring(openColumns(draft).slice(0, 40), ({ names }) => names.size === 2)
    : [];
  const side =
    columnsOf(draft, "side")[0] ?? candidates.find((column) => isSideColumn(draft, column));
  if (side) part.roles[side.at] = "side";
  if (hasRole(draft, "name") || profile.table.hasNames === false) return;
  draft.keys = profile.table.isPlain
    ? part.roles[0]
      ? []
      : [[0]]
    : keysOf(draft, side).map((key) => key.map(({ at }) => at));
  nameBy(draft, draft.keys[0] ?? []);
}

export function nameBy({ part }: Draft, [name, surname]: readonly number[]): void {
  for (const at of columnsWith(part, "name", "surname")) delete part.roles[at];
  if (name !== undefined) part.roles[name] = "name";
  if (surname !== undefined) part.roles[surname] = "surname";
}

/** Where the sides follow each other with nothing between, the row at which the second starts. */
export function secondSideOf(draft: Draft): number | undefined {
  const { profile, others } = draft;
  const [[name], lists] = [columnsOf(draft, "name"), columnsOf(draft, "choice")];
  const rows = profile.table.rows.slice(profile.header);
  const isAlone = others.every(({ width }) => width < 3);
  // One square above another is both sides, and never one side with too few to choose from.
  if (!name)
    return isAlone && rows.length === 2 * profile.width ? rows[profile.width]?.number : undefined;
  if (hasRole(draft, "side") || lists.length === 0) return undefined;
  const own = profile.keysIn([name.at]);
  if (holdsIntegers(name) && own.size < rows.length) {
    const again = rows.findIndex((row, at) => at > 0 && cellAt(row, name.at) === name.cells[0]);
    const isWhole = own.size === Math.max(again, rows.length - again);
    return isAlone && isWhole && draft.part.kind === "rows" && again < rows.length - 1
      ? rows[again]?.number
      : undefined;
  }
  if (!lists.some((column) => knownShare(column, (key) => own.has(key)) > 0.5)) return undefined;

  // It is the first person who lists, or is listed by, someone above. From there on, all look back.
  const [above, listed] = [new Set<string>(), new Set<string>()];
  const people = rows.map((row) => {
    const cells = cellsOf(row, name.at + 30);
    return {
      row,
      own: keyOf(cells[name.at] ?? ""),
      choices: lists.flatMap(({ at }) => (cells[at] ? possibleNames(cells[at]) : [])),
    };
  });
  const start = people.findIndex(({ own: key, choices }) => {
    if (!above.has(key) && (listed.has(key) || choices.some((each) => above.has(each))))
      return true;
    above.add(key);
    for (const each of choices) listed.add(each);
    return false;
  });
  const later = people.slice(start).flatMap(({ choices }) => choices.filter((key) => own.has(key)));
  const isBipartite =
    shareOf(later, (key) => !above.has(key)) < 0.1 &&
    shareOf([...listed], (key) => above.has(key)) < 0.1;
  return start > 0 && isBipartite && (isAlone || !holdsIntegers(name))
    ? people[start]?.row.number
    : undefined;
}
