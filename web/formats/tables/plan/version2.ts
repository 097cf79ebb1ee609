// What format version 2 called a layout: a name such as `ranks`, or a draft's parts.
import { InputError } from "../../../engine/input-error.js";
import type { Table } from "../../cells/table.js";
import { hasLists, type Owner, type Part, type Plan, type Role, type Scale } from "./plan.js";

export const layoutNames = ["rows", "columns", "ranks", "scores", "pairs", "positions"] as const;

export type LayoutName = (typeof layoutNames)[number];

/** "ranks", "ranks,rows" for two tables that differ, and "rows:2" for the second way to read rows. */
export function readLayoutNames(text: string): { names: LayoutName[]; way: number | undefined } {
  const [, list = "", way] = /^(.*?)(?::([1-9]\d*))?$/s.exec(text) ?? [];
  const names = list.split(",").map((name) => layoutNames.find((each) => each === name.trim()));
  if (!names.every((name) => name !== undefined)) {
    throw new InputError(
      `There is no layout “${text}”. Choose from ${layoutNames.join(", ")}, or give a plan.`,
    );
  }
  return { names: [...new Set(names)], way: way ? Number(way) : undefined };
}

/** Whether each name is that of one of the plan's lists. */
export function fitsNames({ parts }: Plan, names: readonly LayoutName[]): boolean {
  const nameOf = ({ kind, scale, from }: Part) => {
    if (kind === "grid") return scale === "scores" ? "scores" : "ranks";
    return kind === "rows" && from !== undefined ? "positions" : kind;
  };
  const found = parts.filter(hasLists).map(nameOf);
  // Ids are positions too, but `rows` alone never counted along a side.
  const fitting = (name = ""): string =>
    name === "positions" && names.includes(name) ? "rows" : name;
  return names.every((name) => found.map(fitting).includes(fitting(name)));
}

export interface DraftPart {
  /** Indices among the rows that are not empty, with the ends left out. */
  area: { table: number; rows: [number, number]; columns?: [number, number] };
  layout?: {
    kind: LayoutName;
    header?: number;
    roles?: string[];
    secondSideAt?: number;
    inCell?: "order" | "tie";
    from?: number;
    owner?: Owner;
    zeroIsBest?: boolean;
  };
}

function partOf(table: Table, { area, layout }: DraftPart): Part {
  const rows = table.rows.slice(...area.rows).map(({ number }) => number);
  const part: Part = {
    table: area.table,
    rows: rows.length < table.rows.length ? [rows[0] ?? 0, rows.at(-1) ?? 0] : undefined,
    columns: area.columns && [area.columns[0], area.columns[1] - 1],
    roles: {},
  };
  if (!layout) return { ...part, kind: "unused" };
  const { kind, roles = [], zeroIsBest, secondSideAt, owner } = layout;
  const ratings = kind === "pairs" ? roles.filter((role) => /rank|score/.test(role)) : [];
  const scaleOf = (word: string): Scale =>
    /score/.test(word) ? "scores" : zeroIsBest ? "ranks-from-0" : "ranks";
  if (kind === "ranks" || kind === "scores") {
    Object.assign(part, {
      kind: "grid",
      scale: scaleOf(kind),
      owner: roles.length > 0 ? (owner ?? "rows") : undefined,
    });
  } else part.kind = kind === "positions" ? "rows" : kind;
  if (roles.length === 0) return part;
  if (ratings.length > 0) {
    const [scale, secondScale] = ratings.map(scaleOf);
    const whose = ratings.map((role) => (role.startsWith("their") ? "columns" : "rows")).join();
    Object.assign(part, { scale, secondScale, owner: whose });
  }
  const secondRow =
    kind === "columns" && secondSideAt ? secondSideAt + 1 : rows[secondSideAt ?? -1];
  return {
    ...part,
    roles: { ...roles.map((role) => (ratings.includes(role) ? "rating" : (role as Role))) },
    header: layout.header ?? 1,
    secondSideAt: secondRow,
    inCell: layout.inCell ?? (kind === "pairs" ? "order" : "one"),
    from: layout.from ?? (kind === "positions" ? 1 : undefined),
    repeats: "refuse",
  };
}

export function planOfDraft(tables: readonly Table[], draft: readonly DraftPart[]): Plan {
  const parts = draft.flatMap((part) => {
    const table = tables[part.area.table];
    return table ? partOf(table, part) : [];
  });
  return { parts, unlistedLast: "none" };
}
