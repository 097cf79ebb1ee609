// What may leave the coordinator's desk. It is built from names, places and the chosen details
// alone, in the order of the alphabet, since the file's own order may be a ranking.
import { nameOf, nobody } from "../engine/instance.js";
import type { SideIndex } from "../engine/types.js";
import type { Detail } from "../formats/understanding.js";
import { type Answer, isPinned } from "../placing/answer.js";
import { alphabetically } from "../placing/names.js";
import { detailsLeft } from "../placing/standing.js";
import { letterTo } from "./letter.js";

export interface Column extends Detail {
  side: SideIndex;
}

/** A table whose rows are made when they are asked for. An empty text is no place, or no value. */
export interface Listing {
  headings: string[];
  count: number;
  row(index: number): string[];
}

export type PublicationKind = "list" | "letters";

/** The details to choose from. A priority, such as a grade, is a ranking, and never among them. */
export function publishable(answer: Answer): Column[] {
  return detailsLeft(answer.standing, answer.details).flatMap((details, side) =>
    details.flatMap((detail) => (detail.isPriority ? [] : { ...detail, side: side as SideIndex })),
  );
}

/** `picked` are indices into `publishable`. */
export function publication(
  answer: Answer,
  kind: PublicationKind,
  picked: readonly number[],
): Listing {
  const { allocation } = answer;
  const { instance, partners } = allocation;
  const columns = publishable(answer).filter((_, at) => picked.includes(at));
  const order = allocation
    .everyone(0)
    .sort((one, other) => alphabetically(nameOf(instance, 0, one), nameOf(instance, 0, other)));
  return {
    headings: [
      ...instance.sides.map(({ label }) => label),
      ...columns.map(({ heading }) => heading),
      ...(kind === "letters" ? ["Reasons"] : []),
    ],
    count: order.length,
    row(index) {
      const person = order[index] ?? 0;
      const owner = partners[person] ?? nobody;
      return [
        nameOf(instance, 0, person),
        nameOf(instance, 1, owner),
        ...columns.map(({ side, values }) => values[side === 0 ? person : owner] ?? ""),
        ...(kind === "letters" ? [letterTo(allocation, person, isPinned(answer, person))] : []),
      ];
    },
  };
}

export function rowsOf({ count, row }: Listing): string[][] {
  return Array.from({ length: count }, (_, index) => row(index));
}
