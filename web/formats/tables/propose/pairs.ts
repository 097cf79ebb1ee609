// Which columns of a long table are the person, the choice and the ratings.
import { type Column, holdsIntegers, holdsNames, isWordy } from "../profile/profile.js";
import { keyOf } from "../values/names.js";
import { numberIn, runsFrom } from "../values/numbers.js";
import { areDistinct, groupBy, most, preferring, range, shareOf } from "../values/sets.js";
import { says, saysChoice, scaleIn } from "../values/words.js";
import { type Draft, openColumns, rowsIn } from "./draft.js";
import { rankIn } from "./grid.js";

const mostColumns = 16;

export interface Pairs {
  name: Column;
  choice: Column;
  ratings: Column[];
  /** Whether people do have several rows. */
  isLong: boolean;
}

/** The sampled rows of each name in a column. A blank repeats the name above. */
function rowsByName({ cells }: Column): number[][] {
  let above = "";
  return groupBy(range(0, cells.length), (row) => {
    above = keyOf(cells[row] ?? "") || above;
    return above;
  });
}

export function pairsOf(draft: Draft, isNamed: boolean): Pairs | undefined {
  const { profile, knows } = draft;
  if (
    profile.table.isPlain ||
    profile.width > mostColumns ||
    (profile.series().length > 0 && !isNamed)
  )
    return undefined;
  const open = openColumns(draft).filter(
    ({ type, heading }) =>
      type !== "empty" && !(type === "number" && says(heading, "capacity", "amount")),
  );
  const valuesOf = (column: Column, by: Column): string[][] =>
    rowsByName(by).map((rows) => rows.flatMap((row) => column.cells[row] || []));
  const isNumbers = ({ type, filled }: Column): boolean =>
    type === "number" || most(filled, (cell) => rankIn(cell) > 0);
  const runs = (column: Column, by: Column): boolean =>
    isNumbers(column) &&
    shareOf(valuesOf(column, by), (line) =>
      runsFrom(
        1,
        line.map((cell) => rankIn(cell) || numberIn(cell)),
      ),
    ) >= 0.9;
  const isCalled = (column: Column): boolean =>
    isNumbers(column) &&
    Boolean(
      (scaleIn(column.heading) && column.at > 1) || (saysChoice(column.heading) && column.at > 0),
    );
  const repeats = (column: Column): boolean => rowsByName(column).length < column.cells.length;
  const isText = ({ type }: Column): boolean => type === "text";

  const people = open.filter(
    (each) =>
      !(isNumbers(each) && scaleIn(each.heading) && !says(each.heading, "aside")) &&
      !(each.type === "text" && isNumbers(each)),
  );
  const isPerson = (each: Column): boolean =>
    each.cells[0] !== "" &&
    each.type !== "time" &&
    rowsByName(each).length > 1 &&
    (isText(each) || !people.slice(0, people.indexOf(each)).some(isText));
  const [name] = preferring(
    people.filter((each) => isPerson(each) || (profile.size < 4 && each === people[0])),
    (each) => repeats(each) || !people.some(repeats),
    (each) => !says(each.heading, "aside", "side") || each === people.find(isPerson),
    (each) => isText(each) && holdsNames(each, knows),
    (each) =>
      isText(each) &&
      !most(each.filled, isWordy) &&
      rowsByName(each).length >= rowsByName(people.find(isPerson) ?? each).length &&
      people
        .slice(people.indexOf(each) + 1)
        .some((later) => !repeats(later) || valuesOf(later, each).every(areDistinct)),
  );
  if (!name) return undefined;
  const varies = (column: Column): boolean =>
    valuesOf(column, name).some((line) => new Set(line).size > 1);
  const [choice] = preferring(
    people.filter(
      (each) =>
        each !== name &&
        each.filled.length > 0.7 * each.cells.length &&
        shareOf(valuesOf(each, name), areDistinct) >= (profile.size > 12 ? 0.7 : 0.5),
    ),
    (each) => varies(each) || !repeats(name),
    (each) => !isNumbers(each) && holdsNames(each, knows),
    (each) => each.type !== "address" && each.type !== "time",
    (each) => isText(each) && !says(each.heading, "remark"),
    (each) =>
      (!runs(each, name) || open.length < 4) && (each.type !== "number" || holdsIntegers(each)),
  );
  if (!choice) return undefined;
  const rest = open.filter((each) => each !== name && each !== choice);
  const numbers = rest.filter(
    (each) =>
      isNumbers(each) && (isCalled(each) || (varies(each) && !says(each.heading, "aside", "id"))),
  );
  const [called, running] = [
    numbers.filter(isCalled),
    numbers.filter((each) => runs(each, name) || runs(each, choice)),
  ];
  const ratings = [called, running, numbers].find((group) => group.length > 0) ?? [];
  const pairs = { name, choice, ratings: ratings.slice(0, 2), isLong: repeats(name) };
  if (isNamed) return pairs;

  // Several choices in a row, or a column that tells all rows apart, make it a row for each person.
  const isListing = rest.some(
    (each) =>
      !isNumbers(each) && shareOf(each.filled, (cell) => choice.names.has(keyOf(cell))) >= 0.5,
  );
  const isLong =
    profile.rows.length >= 1.5 * rowsByName(name).length ||
    (profile.size > profile.rows.length * 2 &&
      profile.size >= 1.5 * profile.keysIn([name.at]).size);
  const isUnheadedLists =
    !profile.isHeaded &&
    open.every(isNumbers) &&
    (open.length !== 3 || rowsIn(open).every(areDistinct) || running.length === 0);
  if (
    isListing ||
    isUnheadedLists ||
    ratings.length > 2 ||
    rest.some((each) => saysChoice(each.heading) && !isNumbers(each))
  )
    return undefined;
  if (called.length > 0)
    return repeats(name) ||
      (open.length <= 2 + called.length &&
        choice.at > name.at &&
        !saysChoice(choice.heading) &&
        called.every(({ heading }) => !heading.endsWith("]")))
      ? pairs
      : undefined;
  if (
    !isLong ||
    (running.length === 0 &&
      rest.some((each) => isText(each) && varies(each) && holdsNames(each, knows)))
  )
    return undefined;
  return (running.length > 0 && (repeats(choice) || open.length === 3)) ||
    (repeats(choice) && open.every((each) => repeats(each) || isNumbers(each) || !isText(each)))
    ? pairs
    : undefined;
}
