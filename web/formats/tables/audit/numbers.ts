// An open column of numbers may be a person of a grid, places, a limit or a priority.

import { askIfRated } from "../findings/columns.js";
import {
  type Answer,
  answer,
  doubt,
  type Finding,
  question,
  warning,
} from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import { columnsWith, hasLists, holdsBothSides, isRated, type Role } from "../plan/plan.js";
import { type Column, holdsIntegers, runAsRanks } from "../profile/columns.js";
import { columnsOf, detailLimitedBy, openColumns } from "../profile/planned.js";
import { isInteger } from "../values/names.js";
import { isCounting, numberIn } from "../values/numbers.js";
import { most } from "../values/sets.js";
import { isHeadingWord, says, saysChoice, scaleIn } from "../values/words.js";
import { type Subject, statesLists, statesPlaces } from "./subject.js";

function isBesideGrid({ part }: Subject, { at }: Column): boolean {
  const { kind, around, roles } = part;
  return kind === "grid" && !around && [roles[at - 1], roles[at + 1]].includes("choice");
}

/** No table shows that the grid has everyone without it. */
function mayBeRated(subject: Subject, column: Column): boolean {
  const { part, others } = subject;
  const { heading } = column;
  if (!isBesideGrid(subject, column) || isHeadingWord(heading)) return false;
  const areIds = columnsOf(subject, "choice").every((each) => isInteger(each.heading));
  if (areIds && heading && !isInteger(heading)) return false;
  const isComplete = others.parties.some(
    (party) => party.part !== part && party.size === columnsWith(part, "choice").length,
  );
  if (isComplete || heading) return !isComplete;
  const ratings = columnsOf(subject, "choice");
  const values = ratings.flatMap(({ filled }) => filled.map((cell) => numberIn(cell)));
  const isAlike =
    !isCounting(column.filled) &&
    most(column.filled, (cell) => values.some((value) => value >= numberIn(cell)));
  return isAlike || runAsRanks([...ratings, column]);
}

function isId(column: Column): boolean {
  const { heading, filled, variety } = column;
  const isSerial =
    ((filled.length > 3 || column.at === 0) && isCounting(filled)) ||
    filled.every((cell) => cell.length > 4);
  return (
    says(heading, "id") ||
    (variety === 1 && holdsIntegers(column) && isSerial && !saysChoice(heading))
  );
}

/** Small numbers, on a side that could be the one with the places. */
function looksLikePlaces(
  { part, own, others }: Subject,
  { filled, cells, heading }: Column,
): boolean {
  const [size, otherSize] = [own.people.size, others.people.size];
  const isSmaller = holdsBothSides(part)
    ? cells.includes("")
    : size <= otherSize || part.side === 1;
  return (
    isSmaller &&
    !says(heading, "aside") &&
    !/\? ?\[.*\]$/.test(heading) &&
    filled.some((cell) => Number(cell) <= Math.max(size, otherSize))
  );
}

/** Whether a side has far too few to take the other, and these numbers would make up for it. */
function wouldSeatAll({ own, others }: Subject, { filled }: Column): boolean {
  const mean = filled.reduce((sum, cell) => sum + Number(cell), 0) / filled.length;
  const needed = others.people.size / own.people.size;
  return others.people.size >= 5 && needed >= 2 && mean >= needed && mean <= 4 * needed;
}

/** Version 2 ignored these in silence, so a question would stop programs that work. */
function wasPassedOver(subject: Subject, column: Column): boolean {
  const { part, profiles } = subject;
  if (says(column.heading, "remark", "never", "room", "side", "name", "choice")) return true;
  if (!column.heading) return false;
  if (part.kind === "grid") return !wouldSeatAll(subject, column);
  return profiles.length === 1 && !holdsBothSides(part);
}

export function auditNumbers(subject: Subject, column: Column): Finding | undefined {
  const { part, profile, sides, others } = subject;
  const { at, heading, filled } = column;
  const [name, cells] = [columnNames(profile, part, [at]), { area: part, columns: [at] }];
  const [isAmount, hasPlaces] = [says(heading, "capacity", "amount"), sides.some(statesPlaces)];
  if (says(heading, "minimum")) {
    return warning(
      "limit-not-applied",
      `The minimum in ${name} is not applied. SMTI Lab cannot keep to minimums.`,
      cells,
    );
  }
  if (isAmount && (hasPlaces || detailLimitedBy(column, openColumns(subject)))) {
    return warning(
      "limit-not-applied",
      `The limit in ${name} is not applied. Only one number of places counts, for one side.`,
      cells,
    );
  }
  // A form may give each rating twice, in words and as a number.
  if (part.around && subject.isTheirs(heading)) return undefined;
  if (mayBeRated(subject, column)) return askIfRated(subject, at);

  const as = (label: string, role: Role) => answer(label, part, { roles: { [at]: role } });
  const nothing = as("Nothing that counts", "detail");
  const priorities = [
    as("The highest goes first", "high-first"),
    as("The lowest goes first", "low-first"),
  ];
  const places =
    !hasPlaces && holdsIntegers(column) && filled.some((cell) => Number(cell) > 1)
      ? [as("How many each may take", "capacity")]
      : [];
  const text = `What are the numbers in ${name}?`;
  const placesIf = (isPresumed: boolean): Answer[] =>
    places.map((each) => ({
      ...each,
      presumption: isPresumed ? `The numbers in ${name} were read as places.` : undefined,
    }));
  if (places.length > 0 && isAmount && !says(heading, "remark")) {
    const amounts = openColumns(subject).filter((each) => says(each.heading, "capacity", "amount"));
    const isPresumed = amounts.length === 1 && sides.every(statesLists);
    return question("maybe-places", text, cells, [...placesIf(isPresumed), nothing, ...priorities]);
  }
  if (isId(column)) return undefined;
  const mayBePlaces = places.length > 0 && looksLikePlaces(subject, column);
  if (mayBePlaces && !wasPassedOver(subject, column)) {
    // Beside both sides' lists, a table that has nothing else is there for its places.
    const isAlone =
      !hasLists(part) && profile.width === 2 && sides.every(statesLists) && !scaleIn(heading);
    const answers = heading && !isAlone ? [nothing, ...places] : [...placesIf(isAlone), nothing];
    return doubt("maybe-places", text, cells, [...answers, ...priorities]);
  }
  if (new Set(filled).size < 2 && !mayBePlaces) return undefined;
  if (!heading && !statesLists(others) && !isRated(part))
    return doubt("number-each", text, cells, [nothing, ...priorities]);
  const [isRatedToo] = isBesideGrid(subject, column) ? askIfRated(subject, at).answers : [];
  const answers = [
    mayBePlaces ? [places, priorities] : [priorities, places],
    isRatedToo ?? [],
  ].flat(2);
  const use = mayBePlaces ? "be places, or say" : "say";
  const unused = `The numbers in ${name} are not used. They may ${use} who goes first.`;
  return warning(mayBePlaces ? "maybe-places" : "number-each", unused, cells, answers);
}
