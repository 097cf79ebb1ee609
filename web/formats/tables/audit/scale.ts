// Asks which ratings are better, where the plan does not say.

import { figure, someOf } from "../../wording.js";
import { wordsAmongRatings } from "../apply/ratings.js";
import { answer, type Finding, question, warning } from "../findings/finding.js";
import { columnsWith, isRated, type Part } from "../plan/plan.js";
import { rowsIn } from "../profile/columns.js";
import { columnsOf } from "../profile/planned.js";
import { identityOf } from "../values/names.js";
import { areRanks, none, numberIn } from "../values/numbers.js";
import { areSteps, numbered, scaleIn } from "../values/words.js";
import type { Subject } from "./subject.js";

const mostWordsOffered = 12;
const mostStepsOfAScale = 5;

/** The words are put in order one by one, from the best. */
function auditWords({ part, profile }: Subject, scale: string[][], columns: number[]): Finding[] {
  const { unacceptable = [] } = part;
  const placed = new Set([...scale.flat(), ...unacceptable].map(identityOf));
  const words = wordsAmongRatings(profile.table, part).filter(
    (word) => !placed.has(identityOf(word)),
  );
  const [word, last] = [words[0], scale.at(-1)];
  if (!word) return [];
  const saying = (label: string, said: Partial<Part>) => answer(label, part, { scale, ...said });
  const next = words
    .slice(0, mostWordsOffered)
    .map((each) => saying(`“${each}”`, { scale: [...scale, [each]] }));
  const never = saying(
    words.length > 1 ? "None: the rest rule a pair out" : "It rules the pair out",
    { unacceptable: [...unacceptable, ...words] },
  );
  const cells = { area: part, columns };
  if (!last && areSteps(words)) {
    const numberOf = (step: string): number => numbered(step)?.number ?? 0;
    const steps = words
      .toSorted((one, other) => numberOf(one) - numberOf(other))
      .map((step) => [step]);
    const [start] = steps;
    return [
      question("scale", `Is “${start}” the best or the worst?`, cells, [
        saying(`“${start}” is the best`, { scale: steps }),
        saying(`“${start}” is the worst`, { scale: steps.toReversed() }),
      ]),
    ];
  }
  if (last && words.length > 1)
    return [question("scale", `Which is the best after ${someOf(last)}?`, cells, [...next, never])];
  if (words.length > 1)
    return [question("scale", "Which of these answers is the best?", cells, next)];
  const theRest = {
    ...never,
    plan: {
      ...never.plan,
      unlistedLast: part.side === 1 ? ("second" as const) : ("first" as const),
    },
  };
  const level = last
    ? [
        saying(`It is as good as ${someOf(last)}`, {
          scale: [...scale.slice(0, -1), [...last, word]],
        }),
      ]
    : [];
  return [
    question("scale", `What does “${word}” mean?`, cells, [
      saying(last ? "It will do, but comes last" : "It is wanted", { scale: [...scale, [word]] }),
      ...level,
      last ? never : theRest,
    ]),
  ];
}

export function auditScale(subject: Subject): Finding[] {
  const { part } = subject;
  const role = part.kind === "grid" ? "choice" : "rating";
  const cells = { area: part, columns: columnsWith(part, role) };
  if (!isRated(part)) return [];
  if (Array.isArray(part.scale)) return auditWords(subject, part.scale, cells.columns);
  if (cells.columns.length === 0) {
    const answers = [
      answer("Yes, best first", part, { inCell: "order" }),
      answer("No, they are all equally good", part, { inCell: "tie" }),
    ];
    return part.inCell
      ? []
      : [
          {
            ...question(
              "row-order",
              "Is the order of a person’s rows the order of their wishes?",
              { area: part },
              answers,
            ),
            hasCustom: true,
          },
        ];
  }
  const rows = rowsIn(columnsOf(subject, role)).map((row) =>
    row.map((cell) => numberIn(cell)).filter((value) => value > none),
  );
  const values = new Set(rows.flat());
  const top = figure(Math.max(0, ...values));
  const [ranks, scores] = [
    answer(`${top} is the worst`, part, { scale: "ranks" }),
    answer(`${top} is the best`, part, { scale: "scores" }),
  ];
  const text = `Is ${top} the best or the worst?`;
  if (part.scale) {
    // A few steps that everyone uses several times look like ranks with ties, and like marks out of 5.
    const isCoarse =
      part.kind === "grid" &&
      Math.max(...values) > 1 &&
      values.size > 1 &&
      values.size <= mostStepsOfAScale &&
      rows.every((row) => row.length > values.size);
    return isCoarse &&
      part.scale === "ranks" &&
      !subject.profile.titles.concat(subject.profile.headings).some(scaleIn)
      ? [
          warning(
            "scale",
            `The numbers were read as ranks, with 1 the best and ${top} the worst.`,
            cells,
            [scores],
          ),
        ]
      : [];
  }
  const zero = answer("0 is the best", part, { scale: "ranks-from-0" });
  const zeros =
    part.kind === "grid"
      ? rows.map((row) => row.filter((value) => value === 0).length)
      : [Number(values.has(0))];
  const answers = !values.has(0)
    ? [ranks, scores]
    : zeros.every((count) => count === 1)
      ? [zero, ranks, scores]
      : [ranks, zero, scores];
  const highest = Math.max(...values);
  if (
    values.size > 2 &&
    areRanks(rows.map((row) => row.filter((value) => value < highest))) &&
    !areRanks(rows)
  ) {
    const said = { scale: "ranks" as const, unacceptable: [String(highest)] };
    answers.push(answer(`1 is the best, and ${top} rules a pair out`, part, said));
  }
  if (values.has(0))
    ranks.label = `${values.size > 2 ? `${top} is the worst` : `${top} is wanted`}, and 0 rules a pair out`;
  return [question("scale", text, cells, answers)];
}
