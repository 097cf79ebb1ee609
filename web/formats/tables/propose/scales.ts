// Which ratings are the better. Where neither cells nor words show it, the audit asks.
import { wordsAmongRatings } from "../apply/ratings.js";
import { answer, doubt } from "../findings/finding.js";
import type { Scale } from "../plan/plan.js";
import { columnsOf } from "../profile/planned.js";
import { areRanks, numberIn } from "../values/numbers.js";
import { groupBy } from "../values/sets.js";
import { rankIn, says, scaleIn } from "../values/words.js";
import type { Draft } from "./draft.js";
import type { RatingSet, Whose } from "./rating-sets.js";

/** Words that say their own rank make a scale, and "no" among numbers needs no asking. */
export function findWordScale(draft: Draft): void {
  const { profile, part } = draft;
  const words = wordsAmongRatings(profile.table, part);
  const cells = columnsOf(draft, part.kind === "grid" ? "choice" : "rating").flatMap(
    ({ filled }) => filled,
  );
  const numbers = new Set(cells.filter((cell) => numberIn(cell) > 0));
  const [ranked, refusals] = [
    words.filter((word) => rankIn(word) > 0),
    words.filter((word) => says(word, "refusal")),
  ];
  if (ranked.length > 0) {
    part.scale ??= groupBy(
      [...ranked, ...numbers].sort((one, other) => rankIn(one) - rankIn(other)),
      rankIn,
    );
  } else if (numbers.size === 0 && words.length > 0) part.scale ??= [];
  if (refusals.length > 0 && ranked.length + numbers.size > 0) part.unacceptable ??= refusals;
}

function toldScale(texts: readonly string[], lines: number[][]): Scale | undefined {
  // "Grade" as likely heads the people, so it does not overrule numbers that run as ranks.
  const telling = texts.filter((text) => !(says(text, "aside") && areRanks(lines)));
  // A "preference" of 0.5 is a degree. Without that word it may as well be a cost.
  const areDegrees =
    lines.flat().every((value) => value < 1.001) && !lines.flat().every(Number.isInteger);
  return (
    telling.map(scaleIn).find(Boolean) ??
    (areDegrees && texts.some((text) => says(text, "choice")) ? "scores" : undefined)
  );
}

function scaleOf(
  { draft, headings }: RatingSet,
  lines: number[][],
  named: Scale | undefined,
): Scale | undefined {
  const { profile, part, said } = draft;
  const texts = [...headings, ...profile.titles];
  const isFromZero =
    lines.length > 0 && lines.every((line) => line.includes(0)) && areRanks(lines, 0);
  if (named === "ranks" && isFromZero && !said.scale) {
    // Many zeros in a line more likely mark whom it leaves out.
    const hasOneEach = lines.every((line) => line.indexOf(0) === line.lastIndexOf(0));
    const answers = [
      answer("The best", part, { scale: "ranks-from-0" }),
      answer("It rules the pair out", part, { scale: "ranks" }),
    ];
    draft.doubts.push(
      doubt(
        "scale",
        "What is a rank of 0?",
        { area: part },
        hasOneEach ? answers : answers.reverse(),
      ),
    );
  }
  const explains = texts.some(
    (text) => /\d ?=|= ?\d/.test(text) && !says(text, "lowIsBest", "highIsBest"),
  );
  if (named || explains) return named;
  const told = toldScale(texts, lines);
  if (told === "scores") return told;
  return !isFromZero && (told || lines.length === 0 || areRanks(lines)) ? "ranks" : undefined;
}

export function findScales(draft: Draft, sets: readonly RatingSet[]): void {
  const { part, said, named } = draft;
  const isNamed = part.kind === "grid" && (named === "ranks" || named === "scores");
  const owners = (part.owner ?? "rows").split(",") as Whose[];
  const [scale, secondScale] = sets.map((set, at) =>
    scaleOf(set, set[owners[at] ?? "rows"], isNamed ? named : undefined),
  );
  part.scale ??= scale;
  if (secondScale !== part.scale && !said.scale) part.secondScale ??= secondScale;
}
