// Plain data that says where the people, their choices and their places are.
import type { SideIndex } from "../../../engine/types.js";

export const kinds = ["rows", "columns", "grid", "pairs", "unused"] as const;

/** In a grid, a choice column is one person of the other side. Only pairs have ratings. An id is
 * another name, by which a further table knows the person. */
export const roles = [
  "name",
  "surname",
  "id",
  "side",
  "choice",
  "never",
  "rating",
  "capacity",
  "high-first",
  "low-first",
  "detail",
  "ignore",
] as const;

/** Whose ratings a table holds. In pairs, the rows are the names and the columns the choices. */
export const owners = ["rows", "columns", "rows,columns", "columns,rows"] as const;

export const numberScales = ["ranks", "ranks-from-0", "scores"] as const;

export type Kind = (typeof kinds)[number];
export type Role = (typeof roles)[number];
export type Owner = (typeof owners)[number];
/** Numbers, or the values in order, best first, with ties. */
export type Scale = (typeof numberScales)[number] | string[][];

/** One of the tables given, or some of its rows by number and some of its columns by index. */
export interface Area {
  table: number;
  rows?: number[] | undefined;
  columns?: number[] | undefined;
}

/** How an area is read. What is missing is open, and the audit asks if it matters. */
export interface Part extends Area {
  kind?: Kind | undefined;
  /** The side of those who have the names. */
  side?: SideIndex | undefined;
  /** How many rows stand above the people. */
  header?: number | undefined;
  /** By column. An open column travels as a detail. With no name, people are numbered. */
  roles: Record<number, Role>;
  /** The choice columns, best first, with ties. Otherwise they count from the left. */
  order?: number[][] | undefined;
  /** The number of the row that starts the second side, where no column tells the sides. */
  secondSideAt?: number | undefined;
  /** Choices, or a grid's columns, are positions on the other side, counted from this. */
  from?: number | undefined;
  /** What a cell with several names is. For pairs with no rating, what a person's rows are. */
  inCell?: "one" | "order" | "tie" | undefined;
  owner?: Owner | undefined;
  scale?: Scale | undefined;
  /** For the second of two ratings, if it differs. */
  secondScale?: Scale | undefined;
  /** Ratings that rule a pair out, as an empty cell, 0 and less do. */
  unacceptable?: string[] | undefined;
  /** What stands before and after the name in each of a grid's headings. */
  around?: string[] | undefined;
  /** The number of a grid's row of capacities. */
  capacityRow?: number | undefined;
  /** The numbers of rows that are nobody's, such as totals. */
  skip?: number[] | undefined;
  /** Only the rows with this value in this column count. */
  only?: { column: number; value: string } | undefined;
  /** Which of one person's rows counts. */
  repeats?: "first" | "last" | "refuse" | undefined;
  /** A table of names or capacities that need not have everyone. */
  isPartial?: boolean | undefined;
}

export interface Plan {
  parts: Part[];
  labels?: string[] | undefined;
  /** The sides for whom everyone not listed is acceptable, and last. */
  unlistedLast?: "none" | "first" | "second" | "both" | undefined;
  /** For those of the second side who are given none. */
  places?: number | undefined;
}

export function columnsWith({ roles: given }: Part, ...wanted: Role[]): number[] {
  return Object.entries(given).flatMap(([column, role]) => (wanted.includes(role) ? +column : []));
}

export function namingColumns(part: Part): number[] {
  return [...columnsWith(part, "name"), ...columnsWith(part, "surname")];
}

export function rolesFor(columns: readonly number[], role: Role): Part["roles"] {
  return Object.fromEntries(columns.map((column) => [column, role]));
}

export function isUsed({ kind }: Part): boolean {
  return kind !== undefined && kind !== "unused";
}

export function isRated({ kind }: Part): boolean {
  return kind === "grid" || kind === "pairs";
}

export function hasLists(part: Part): boolean {
  return isUsed(part) && columnsWith(part, "choice", "never").length > 0;
}

export function hasPriority(part: Part): boolean {
  return columnsWith(part, "high-first", "low-first").length > 0;
}

export function holdsBothSides(part: Part): boolean {
  return part.secondSideAt !== undefined || columnsWith(part, "side").length > 0;
}

export function isSameArea(one: Area, other: Area): boolean {
  return ["table", "rows", "columns"].every(
    (key) => String(one[key as keyof Area]) === String(other[key as keyof Area]),
  );
}

/** A plan that says only this of an area. */
export function saying({ table, rows, columns }: Area, said: Partial<Part>): Plan {
  return { parts: [{ table, rows, columns, roles: {}, ...said }] };
}

/** Where they differ, the later plan counts. */
export function merged(...plans: readonly Plan[]): Plan {
  const parts: Part[] = [];
  for (const part of plans.flatMap((plan) => plan.parts)) {
    const at = parts.findIndex((each) => isSameArea(each, part));
    if (at < 0) parts.push(part);
    else parts[at] = { ...parts[at], ...part, roles: { ...parts[at]?.roles, ...part.roles } };
  }
  return Object.assign({}, ...plans, { parts });
}
