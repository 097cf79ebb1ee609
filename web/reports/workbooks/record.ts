// The coordinator's own record: everything, ranks included, and what is needed to take it up again.
import { bothSides, capacityOf, foldName, nameOf, nobody } from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import { reasonsHeading, resumeRows, resumeSheet, summarySheet } from "../../formats/record.js";
import type { Details } from "../../formats/understanding.js";
import { type Answer, isPinned } from "../../placing/answer.js";
import { detailsLeft } from "../../placing/standing.js";
import { aimsOf } from "../aims.js";
import { whyLeftOver, whyNotBetter } from "../reasons.js";
import { remarksOn } from "../remarks.js";
import { claims, headline, rules, tally } from "../summary.js";
import { totalsBy, worthTotals } from "../totals.js";
import { changeSheets } from "./changes.js";
import { listSheet, type Sheet, type Value } from "./sheets.js";

const mostCharactersInSheetName = 31;
/** The other sheets, and a name that Excel keeps for itself. */
const taken = [
  summarySheet,
  resumeSheet,
  "Totals",
  "Who moved",
  "Changes",
  "Passed over",
  "History",
];

function sheetNames({ sides }: Instance): [string, string] {
  const names: [string, string] = [sides[0].label, sides[1].label];
  const isAllowed = (name: string): boolean =>
    name.length <= mostCharactersInSheetName && !/^$|[[\]/\\:*?']|_x[\da-f]{4}_/i.test(name);
  const areDistinct = new Set([...names, ...taken].map(foldName)).size === taken.length + 2;
  return areDistinct && names.every(isAllowed) ? names : ["People", "Owners"];
}

const columnsFor = (details: Details): [string, number][] =>
  details.map(({ heading }) => [heading, 22]);
const valuesOf = (details: Details, person: number): Value[] =>
  details.map(({ values }) => values[person] ?? null);

function peopleSheet(answer: Answer, name: string, details: Details): Sheet {
  const { allocation } = answer;
  const { instance, partners } = allocation;
  const placeOf = (person: number): Value[] => {
    const owner = partners[person] ?? nobody;
    if (owner === nobody) return [null, null, whyLeftOver(allocation, 0, person)];
    const why = `${isPinned(answer, person) ? "Pinned here. " : ""}${whyNotBetter(allocation, 0, person)}`;
    const choice = allocation.choice(0, person, owner) ?? "not listed";
    return [nameOf(instance, 1, owner), choice, why.trim()];
  };
  const [people, owners] = instance.sides;
  return listSheet(
    name,
    [
      [people.label, 26],
      [owners.label, 36],
      ["Choice", 9],
      [reasonsHeading, 100],
      ...columnsFor(details),
    ],
    people.names.map((each, person) => [each, ...placeOf(person), ...valuesOf(details, person)]),
  );
}

/** A row for each place that is filled, and one for an owner's empty places. */
function ownersSheet({ allocation }: Answer, name: string, details: Details): Sheet {
  const { instance } = allocation;
  const rows = allocation.everyone(1).flatMap((owner) => {
    const placed = allocation.partnersOf(1, owner);
    const start = [nameOf(instance, 1, owner), capacityOf(instance, 1, owner), placed.length];
    const own = placed.map((person): Value[] => [
      nameOf(instance, 0, person),
      allocation.choice(1, owner, person) ?? "not listed",
      null,
    ]);
    if (placed.length === 0 || allocation.emptyPlaces(1, owner) > 0) {
      own.push([null, null, whyLeftOver(allocation, 1, owner)]);
    }
    return own.map((cells) => [...start, ...cells, ...valuesOf(details, owner)]);
  });
  const [people, owners] = instance.sides;
  return listSheet(
    name,
    [
      [owners.label, 36],
      ["Places", 9],
      ["Filled", 9],
      [people.label, 26],
      ["Choice", 9],
      ["Why places are empty", 100],
      ...columnsFor(details),
    ],
    rows,
  );
}

function summary(answer: Answer): Sheet {
  const { allocation, outcome } = answer;
  const { instance } = allocation;
  const section = (bold: string, rows: Value[][]): Sheet["rows"] =>
    rows.length > 0 ? [[], [{ bold }], ...rows] : [];
  const [caveats, notes] = remarksOn(answer);
  const rows = [
    [{ bold: headline(instance, outcome) }],
    ...claims(instance, outcome).map(({ text }) => [text]),
    ...section(
      "What was assumed or left out",
      [...caveats.map(({ text }) => text), ...notes].map((text) => [text]),
    ),
    ...bothSides.flatMap((side) =>
      section(
        instance.sides[side].label,
        tally(instance, outcome, side).map(({ name, count }) => [name, count]),
      ),
    ),
    ...section("How it was decided", rules(instance, outcome)),
    [],
    ["Whose wishes count most", aimsOf(instance)[outcome.objective].name],
    ["Seed", outcome.seed],
    [],
    [{ bold: "This record holds everyone’s lists and ranks. Do not publish it." }],
  ];
  return { name: summarySheet, widths: [34, 120], rows };
}

function totalsSheets({ allocation, details }: Answer): Sheet[] {
  const rows = worthTotals(details[1]).flatMap((detail): Sheet["rows"] => [
    [
      detail.heading,
      "Placed",
      "Places",
      ...(detail.limits ? ["Limit, not applied", "Over by"] : []),
    ].map((bold) => ({ bold })),
    ...totalsBy(allocation, detail).map(({ value, placed, places, limit, excess }) => [
      value,
      placed,
      places,
      limit ?? null,
      excess || null,
    ]),
    [],
  ]);
  return rows.length > 0 ? [{ name: "Totals", widths: [30, 9, 9, 18, 9], rows }] : [];
}

/** `lists` is the text of the answer's lists. */
export async function recordSheets(answer: Answer, lists: string): Promise<Sheet[]> {
  const [names, details] = [sheetNames(answer.lists), detailsLeft(answer.standing, answer.details)];
  const resume = await resumeRows({
    version: 1,
    lists,
    details: answer.details,
    work: answer.work,
  });
  return [
    peopleSheet(answer, names[0], details[0]),
    ownersSheet(answer, names[1], details[1]),
    summary(answer),
    ...totalsSheets(answer),
    ...changeSheets(answer),
    { name: resumeSheet, widths: [120], rows: resume },
  ];
}
