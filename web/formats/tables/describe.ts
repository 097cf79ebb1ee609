// A reading in words: how each table was read, and the first few lists.
import { bothSides, capacityOf, namedTies } from "../../engine/instance.js";
import type { Instance } from "../../engine/types.js";
import { figure } from "../wording.js";
import { type Subject, subjectsOf, type Whole } from "./audit/subject.js";
import { columnNames } from "./findings/mentions.js";
import { columnsWith, hasLists, isUsed, type Part, type Role } from "./plan/plan.js";
import { isInteger } from "./values/names.js";

const scales = {
  ranks: "ranks, 1 best",
  "ranks-from-0": "ranks, 0 best",
  scores: "scores, highest best",
};
const givers = {
  rows: "those down the side",
  columns: "those across the top",
  "rows,columns": "both, the row's first",
  "columns,rows": "both, the column's first",
};
const sources: [Role, string][] = [
  ["side", "sides"],
  ["capacity", "capacities"],
  ["never", "vetoes"],
  ["high-first", "priority, highest first,"],
  ["low-first", "priority, lowest first,"],
];

function shapeOf(part: Part): string {
  const { kind, scale = "ranks", owner = "rows", from, inCell } = part;
  const ratings = typeof scale === "string" ? scales[scale] : `ranks, “${scale[0]?.[0]}” best`;
  if (kind === "grid") return `a grid of ${ratings}, given by ${givers[owner]}`;
  if (kind === "pairs") {
    const by = { rows: "", columns: ", given by the chosen" }[owner as string] ?? ", given by both";
    return `a row for each choice${columnsWith(part, "rating").length > 0 ? `, with ${ratings}${by}` : ""}`;
  }
  if (!hasLists(part)) return "a list of names";
  const cells = { one: "", order: ", each list in one cell", tie: ", each cell one tie" }[
    inCell ?? "one"
  ];
  const counting = from === undefined ? "" : `, as positions from ${from}`;
  return `a ${kind === "columns" ? "column" : "row"} of choices for each person${counting}${cells}`;
}

function clauseOf(
  { part, profile, sides }: Subject,
  labels: readonly string[],
  isAlone: boolean,
): string {
  const people = sides.flatMap(({ parties }, side) =>
    parties
      .filter((party) => party.part === part)
      .map(({ size }) => `${figure(size)} “${labels[side]}”`),
  );
  const extras = sources.flatMap(([role, what]) => {
    const columns = columnsWith(part, role);
    return columns.length > 0 ? `, ${what} from ${columnNames(profile, part, columns)}` : [];
  });
  const where =
    isAlone || !profile.table.name || labels.includes(profile.table.name)
      ? ""
      : ` (${profile.table.name})`;
  return `${shapeOf(part)}: ${people.join(" and ")}${extras.join("")}${where}`;
}

/** `labels` are in the order of the plan's sides. */
export function howOf(whole: Whole, labels: readonly string[]): string {
  const used = subjectsOf(whole).filter(({ part }) => isUsed(part));
  const text = used.map((subject) => clauseOf(subject, labels, used.length === 1)).join("; ");
  return `${text.charAt(0).toUpperCase()}${text.slice(1)}.`;
}

const peopleShown = 2;
const tiesShown = 5;

export function sampleOf(instance: Instance): string[] {
  const some = (items: string[], mark: string): string =>
    [...items.slice(0, tiesShown), ...(items.length > tiesShown ? ["…"] : [])].join(mark);
  return bothSides.flatMap((side) => {
    const { label, names, capacities } = instance.sides[side];
    return names.slice(0, peopleShown).map((name, person) => {
      const list = some(
        namedTies(instance, side, person).map((tie) => some(tie, " = ")),
        " > ",
      );
      const places = capacities ? ` (takes ${capacityOf(instance, side, person)})` : "";
      return `${isInteger(name) ? `${label} ${name}` : name}${places}: ${list || "nobody"}`;
    });
  });
}
