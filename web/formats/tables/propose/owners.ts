// Whose the ratings of a grid or of pairs are.
import { opposite } from "../../../engine/instance.js";
import { doubt, type Finding } from "../audit/finding.js";
import {
  hasLists,
  holdsBothSides,
  isRated,
  merged,
  type Owner,
  type Part,
  saying,
} from "../plan/plan.js";
import { areRanks } from "../values/numbers.js";
import { speaksOf } from "../values/words.js";
import { type Draft, namedIn, peopleIn } from "./draft.js";
import { labelsIn } from "./labels.js";
import type { RatingSet, Whose } from "./rating-sets.js";

/** An owner for each set. */
type Way = Whose[];

/** People hand out ranks, or the same numbers as each other. */
function isOrderly(lines: number[][]): boolean {
  const handedOut = new Set(lines.map((line) => line.toSorted().join()));
  const isRegular = lines.length > 2 && handedOut.size === 1 && new Set(lines[0]).size > 1;
  return isRegular || areRanks(lines, 1) || areRanks(lines, 0);
}

/** By the cells or, failing that, by a title that names one of the sides. */
function evidentOwner({ draft, rows, columns, headings }: RatingSet): Whose | undefined {
  const either = (forRows = false, forColumns = false): Whose | undefined =>
    forRows === forColumns ? undefined : forRows ? "rows" : "columns";
  if (holdsBothSides(draft.part)) return "rows";
  const titles = [...(draft.part.kind === "pairs" ? headings : []), ...draft.profile.titles];
  const areNamed = labelsIn(draft).map((label) => titles.some((text) => speaksOf(text, label)));
  return (
    (columns.length > 0 ? either(isOrderly(rows), isOrderly(columns)) : undefined) ??
    either(...areNamed)
  );
}

/** Two square tables of numbered people look alike, whichever side is down the second. */
function mayFaceEachOther(one: Draft, other: Draft): boolean {
  const isSquare =
    (peopleIn(one).size || one.profile.size) ===
    (namedIn(one).size || one.profile.width - Number(peopleIn(one).size > 0));
  const isNumbered = [...namedIn(one)].every((key) => /\d$/.test(key));
  const isOpen =
    one !== other &&
    other.said.side === undefined &&
    !speaksOf(labelsIn(one)[0], labelsIn(other)[0]);
  return isSquare && isNumbered && isOpen;
}

/** Each side gives one set of ratings, so the owner of one set decides the other's. The usual way is first. */
function waysOf(
  sets: readonly RatingSet[],
  known: readonly (Whose | undefined)[],
  drafts: readonly Draft[],
): Way[] {
  const [first, second] = sets.map(({ draft }) => draft);
  const fitting = (ways: Way[]): Way[] =>
    ways.filter((way) => way.every((whose, at) => (known[at] ?? whose) === whose));
  if (!first || sets.length > 2) return [];
  if (!second) {
    const lister = drafts.find(({ part }) => hasLists(part) && !isRated(part));
    if (lister) return [[lister.part.side === first.part.side ? "columns" : "rows"]];
    return known[0] === "columns" ? [["rows"], ["columns"]] : [["rows"]];
  }
  if (first.part.side !== second.part.side) {
    return known.includes("columns") && !known.includes("rows")
      ? [["columns", "columns"]]
      : [["rows", "rows"]];
  }
  const ways: Way[] = [
    ["rows", "columns"],
    ["columns", "rows"],
  ];
  if (mayFaceEachOther(first, second)) ways.push(["rows", "rows"]);
  return fitting(ways).length > 0 ? fitting(ways) : ways;
}

function labelOf(draft: Draft, [whose, second]: Way): string {
  if (whose === second) return "Those down the side, in each of the two tables";
  const label = labelsIn(draft)[whose === "rows" ? 0 : 1];
  if (label) return `Each “${label}”`;
  if (draft.part.kind === "pairs")
    return `Those in the ${whose === "rows" ? "first" : "second"} column of names`;
  return whose === "rows" ? "Those down the side" : "Those across the top";
}

export function findOwners(sets: readonly RatingSet[], drafts: readonly Draft[]): Finding[] {
  const rated = [...new Set(sets.map(({ draft }) => draft))];
  const setsOf = (draft: Draft): number[] =>
    sets.flatMap((set, at) => (set.draft === draft ? at : []));
  const said = sets.map(
    ({ draft }, at) => draft.said.owner?.split(",")[setsOf(draft).indexOf(at)] as Whose | undefined,
  );
  const ways = said.includes(undefined)
    ? waysOf(
        sets,
        sets.map((set, at) => said[at] ?? evidentOwner(set)),
        drafts,
      )
    : [];
  const sayingOf = (draft: Draft, way: Way): Partial<Part> => {
    const { side = 0 } = draft.part;
    const isTurned = draft !== rated[0] && side === rated[0]?.part.side && way[0] === way[1];
    return {
      owner: setsOf(draft)
        .map((at) => way[at])
        .join() as Owner,
      side: isTurned ? opposite(side) : side,
    };
  };
  const answers = ways.map((way) => ({
    label: labelOf(rated[0] as Draft, way),
    plan: merged(...rated.map((draft) => saying(draft.part, sayingOf(draft, way)))),
  }));
  rated.forEach(({ part }, at) => {
    const usual = answers[0]?.plan.parts[at];
    [part.owner, part.side] = [part.owner ?? usual?.owner ?? "rows", usual?.side ?? part.side];
  });
  return answers.length > 1 && rated[0]
    ? [doubt("owner", "Who gave these numbers?", { area: rated[0].part }, answers)]
    : [];
}
