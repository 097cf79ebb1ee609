// Whose the ratings of a grid or of pairs are.
import { opposite } from "../../../engine/instance.js";
import { type Answer, doubt, type Finding } from "../findings/finding.js";
import {
  columnsWith,
  hasLists,
  holdsBothSides,
  isRated,
  isSameArea,
  merged,
  type Owner,
  type Part,
  saying,
} from "../plan/plan.js";
import { columnsOf, namedIn, peopleIn } from "../profile/planned.js";
import { firstOf } from "../values/keys.js";
import { isInteger } from "../values/names.js";
import { areRanks } from "../values/numbers.js";
import { areDistinct } from "../values/sets.js";
import { labelIn, saysChoice, scaleIn, speaksOf } from "../values/words.js";
import type { Draft } from "./draft.js";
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

/** Many lines of 1, 2, 3 with no tie are no accident, though the lines across them pass for ranks with ties. */
function areStrict(lines: number[][]): boolean {
  return lines.length > 3 && lines.every(areDistinct) && areRanks(lines);
}

/** A lone long table such as "Option, Student, Rank". */
function startsWithChosen(draft: Draft): boolean {
  const [[name], [choice]] = [columnsOf(draft, "name"), columnsOf(draft, "choice")];
  const isLone = draft.part.kind === "pairs" && draft.others.length === 0;
  return isLone && saysChoice(name?.heading ?? "") && !saysChoice(choice?.heading ?? "");
}

/** By the cells or, failing that, by a title that names one of the sides. */
export function evidentOwner({ draft, rows, columns, headings }: RatingSet): Whose | undefined {
  const either = (forRows = false, forColumns = false): Whose | undefined =>
    forRows === forColumns ? undefined : forRows ? "rows" : "columns";
  if (holdsBothSides(draft.part)) return "rows";
  const titles = [...(draft.part.kind === "pairs" ? headings : []), ...draft.profile.titles];
  const areNamed = labelsIn(draft).map((label) => titles.some((text) => speaksOf(text, label)));
  const by = (test: (lines: number[][]) => boolean): Whose | undefined =>
    columns.length > 0 ? either(test(rows), test(columns)) : undefined;
  const mayBeColumns =
    by(areStrict) === "columns" || (isOrderly(columns) && startsWithChosen(draft));
  return by(isOrderly) ?? either(...areNamed) ?? (mayBeColumns ? "columns" : undefined);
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
function waysOf(sets: readonly RatingSet[], known: readonly (Whose | undefined)[]): Way[] {
  const [first, second] = sets.map(({ draft }) => draft);
  const fitting = (ways: Way[]): Way[] =>
    ways.filter((way) => way.every((whose, at) => (known[at] ?? whose) === whose));
  if (!first || sets.length > 2) return [];
  if (!second) return known[0] === "columns" ? [["rows"], ["columns"]] : [["rows"]];
  if (first.part.side !== second.part.side) {
    if (known.includes("rows") || !known.includes("columns")) return [["rows", "rows"]];
    // One small table may look so by chance.
    return known.includes(undefined)
      ? [
          ["columns", "columns"],
          ["rows", "rows"],
        ]
      : [["columns", "columns"]];
  }
  const ways: Way[] = [
    ["rows", "columns"],
    ["columns", "rows"],
  ];
  if (mayFaceEachOther(first, second)) ways.unshift(["rows", "rows"]);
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

/** Of a grid of numbered people beside lists. The likelier is first. */
function possibleOwners(set: RatingSet, lister: Draft, usual: Whose): Whose[] {
  const { profile, part } = set.draft;
  const [isDown, isAcross] = [profile.size, columnsWith(part, "choice").length].map(
    (count) => count === (peopleIn(lister).size || lister.profile.size),
  );
  const evident = isDown === isAcross ? evidentOwner(set) : isDown ? "columns" : "rows";
  if (evident) return [evident];
  const [down] = labelsIn(set.draft);
  const namesAnother = (title: string): unknown =>
    down && scaleIn(title) && labelIn(title) && !speaksOf(title, down);
  return usual === "columns" || profile.titles.some(namesAnother)
    ? ["columns", "rows"]
    : ["rows", "columns"];
}

/** Beside one side's lists, ratings are the other's. Only names show which of them is down the side. */
function besideLists(set: RatingSet, lister: Draft, isLater: boolean): Answer[] {
  const { draft } = set;
  const [earlier, later] = isLater ? [lister, draft] : [draft, lister];
  const { side = 0 } = earlier.part;
  const usual: Whose = later.part.side === side ? "columns" : "rows";
  const isOpen =
    later.said.side === undefined &&
    firstOf(peopleIn(draft), 20).every(isInteger) &&
    !labelsIn(draft).some((label) => speaksOf(label, labelsIn(lister)[0]));
  const ways = isOpen && draft.part.kind === "grid" ? possibleOwners(set, lister, usual) : [usual];
  return ways.map((owner) => ({
    label: labelOf(draft, [owner]),
    plan: merged(
      saying(draft.part, { owner }),
      saying(earlier.part, { side }),
      saying(later.part, { side: owner === "columns" ? side : opposite(side) }),
    ),
  }));
}

function amongRatings(sets: readonly RatingSet[]): Answer[] {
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
  return ways.map((way) => ({
    label: labelOf(rated[0] as Draft, way),
    plan: merged(...rated.map((draft) => saying(draft.part, sayingOf(draft, way)))),
  }));
}

export function findOwners(sets: readonly RatingSet[], drafts: readonly Draft[]): Finding[] {
  // Pairs that their first column gave are as good as lists.
  const areLists = (set: RatingSet, at: number): boolean =>
    set.draft.part.kind === "pairs" &&
    sets[1 - at]?.draft.part.kind === "grid" &&
    evidentOwner(set) !== "columns";
  const [set, another] = sets.length === 2 ? sets.filter((each, at) => !areLists(each, at)) : sets;
  if (!set) return [];
  const lister = drafts.find((draft) => hasLists(draft.part) && draft !== set.draft);
  const answers =
    lister && !another && !set.draft.said.owner
      ? besideLists(set, lister, drafts.indexOf(lister) < drafts.indexOf(set.draft))
      : amongRatings(sets);
  for (const { part } of drafts) {
    const usual = answers[0]?.plan.parts.find((each) => isSameArea(each, part));
    part.side = usual?.side ?? part.side;
    if (isRated(part)) part.owner ??= usual?.owner ?? "rows";
  }
  return answers.length > 1
    ? [doubt("owner", "Who gave these numbers?", { area: set.draft.part }, answers)]
    : [];
}
