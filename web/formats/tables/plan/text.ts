// A plan as text that can be printed, edited and given back: `table=1 kind=rows A=name B:D=choice`.
import { InputError } from "../../../engine/input-error.js";
import { columnLetters, columnOf } from "../../cells/table.js";
import { checkColumns } from "../../limits.js";
import {
  isUsed,
  kinds,
  numberScales,
  owners,
  type Part,
  type Plan,
  roles,
  saying,
} from "./plan.js";

interface Field<T> {
  /** `left` is the table's first column. Gives nothing for a text that it cannot take. */
  read(text: string, left: number): T | undefined;
  write(value: T, left: number): string;
  takes: string;
}

function oneOf<T extends string>(choices: readonly T[]): Field<T> {
  return {
    read: (text) => choices.find((each) => each === text),
    write: String,
    takes: choices.join(", "),
  };
}

function mapped<T>(values: Record<string, T>): Field<T> {
  const names = Object.keys(values);
  return {
    read: (text) => (names.includes(text) ? values[text] : undefined),
    write: (value) => names.find((name) => values[name] === value) ?? "",
    takes: names.join(", "),
  };
}

function joined<T>(item: Field<T>, mark: string, takes: string): Field<T[]> {
  return {
    read(text, left) {
      const items = text.split(mark).map((part) => item.read(part, left));
      return items.every((each) => each !== undefined) ? items : undefined;
    },
    write: (items, left) => items.map((each) => item.write(each, left)).join(mark),
    takes,
  };
}

function json<T>(depth: number, takes: string): Field<T> {
  const fits = (value: unknown, levels: number): boolean =>
    levels === 0
      ? typeof value === "string"
      : Array.isArray(value) && value.every((each) => fits(each, levels - 1));
  const read = (text: string): T | undefined => {
    try {
      const value = JSON.parse(text);
      return fits(value, depth) ? value : undefined;
    } catch {
      return undefined;
    }
  };
  return { read, write: (value) => JSON.stringify(value), takes };
}

const whole: Field<number> = {
  read: (text) => (/^\d{1,7}$/.test(text) ? Number(text) : undefined),
  write: String,
  takes: "a whole number",
};
const column: Field<number> = {
  read: (text, left) =>
    /^[A-Z]{1,4}$/.test(text) && columnOf(text) >= left ? columnOf(text) - left : undefined,
  write: (at, left) => columnLetters(at + left),
  takes: "a column's letters",
};
const texts = json<string[]>(1, 'texts, such as ["a","b"]');
const [numbers, words] = [oneOf(numberScales), json<string[][]>(2, "")];
const scale: Field<NonNullable<Part["scale"]>> = {
  read: (text) => numbers.read(text, 0) ?? words.read(text, 0),
  write: (value) => (typeof value === "string" ? value : JSON.stringify(value)),
  takes: `${numbers.takes}, or ties of values such as [["Yes"],["Maybe","If need be"]]`,
};
const only: Field<NonNullable<Part["only"]>> = {
  read(text, left) {
    const [letters = "", value] = texts.read(text, 0) ?? [];
    const at = column.read(letters, left);
    return at === undefined || value === undefined ? undefined : { column: at, value };
  },
  write: ({ column: at, value }, left) => JSON.stringify([column.write(at, left), value]),
  takes: 'a column and its value, such as ["B","Monday"]',
};

type Fields<T> = { [Key in keyof T]-?: Field<NonNullable<T[Key]>> };

const planFields: Fields<Omit<Plan, "parts">> = {
  labels: texts,
  unlistedLast: oneOf(["none", "first", "second", "both"]),
  places: whole,
};

const partFields: Fields<Omit<Part, "table" | "roles">> = {
  rows: joined(whole, "-", "row numbers, such as 5-9"),
  columns: {
    read: (text) => joined(column, ":", "").read(text, 0),
    write: (ends) => ends.map(columnLetters).join(":"),
    takes: "columns, such as F:J",
  },
  kind: oneOf(kinds),
  side: mapped({ first: 0, second: 1 }),
  header: whole,
  order: joined(joined(column, "+", ""), ",", "columns, with + for a tie, such as D,B+C"),
  secondSideAt: whole,
  from: whole,
  inCell: oneOf(["one", "order", "tie"]),
  owner: oneOf(owners),
  scale,
  secondScale: scale,
  unacceptable: texts,
  around: texts,
  capacityRow: whole,
  skip: joined(whole, ",", "row numbers, such as 12,13"),
  only,
  repeats: oneOf(["first", "last", "refuse"]),
  isPartial: mapped({ yes: true, no: false }),
};

function spelt(key: string): string {
  return key.replace(/[A-Z]/g, "-$&").toLowerCase().replace(/^is-/, "");
}

function written<T extends object>(fields: Fields<T>, values: T, left: number): string[] {
  return Object.entries<Field<unknown>>(fields).flatMap(([key, field]) => {
    const value = values[key as keyof T];
    return value === undefined ? [] : `${spelt(key)}=${field.write(value, left)}`;
  });
}

function writtenRoles({ roles: given }: Part, left: number): string[] {
  let start: number | undefined;
  return Object.entries(given).flatMap(([key, role]) => {
    const at = Number(key);
    start ??= at;
    if (given[at + 1] === role) return [];
    const ends = [...new Set([start, at])].map((end) => column.write(end, left));
    start = undefined;
    return `${ends.join(":")}=${role}`;
  });
}

/** A plan that was followed, a table to a line. */
export function printPlan(plan: Plan): string {
  const parts = plan.parts.flatMap((part) =>
    isUsed(part) ? part : saying(part, { kind: "unused" }).parts,
  );
  return writePlan(
    { ...plan, labels: plan.labels?.some(Boolean) ? plan.labels : undefined, parts },
    "\n",
  );
}

export function writePlan(plan: Plan, between = " "): string {
  const tables = plan.parts.map((part) => {
    const left = part.columns?.[0] ?? 0;
    return [
      `table=${part.table + 1}`,
      ...written(partFields, part, left),
      ...writtenRoles(part, left),
    ].join(" ");
  });
  return [written(planFields, plan, 0).join(" "), ...tables].filter(Boolean).join(between);
}

function parsed<T>(field: Field<T>, key: string, text: string, left: number): T {
  const value = field.read(text, left);
  if (value !== undefined) return value;
  throw new InputError(
    `In the layout, ${key} cannot be “${text.slice(0, 60)}”. It takes ${field.takes}.`,
  );
}

export function readPlan(text: string): Plan {
  const plan: Plan = { parts: [] };
  for (const [statement] of text.matchAll(/(?:"(?:[^"\\]|\\.)*"|, +|\S)+/g)) {
    const [, key = statement, value = ""] = /^([^=]*)=(.*)$/s.exec(statement) ?? [];
    const part = plan.parts.at(-1);
    const left = part?.columns?.[0] ?? 0;
    const [start, end = start] = joined(column, ":", "").read(key, left) ?? [];
    const known = Object.entries<Field<unknown>>({ ...planFields, ...(part && partFields) });
    const [name, field] = known.find(([each]) => spelt(each) === key) ?? [];
    if (key === "table") plan.parts.push({ table: parsed(whole, key, value, 0) - 1, roles: {} });
    else if (part && start !== undefined && end !== undefined) {
      checkColumns(end);
      const role = parsed(oneOf(roles), key, value, 0);
      for (let at = start; at <= end; at++) part.roles[at] = role;
    } else if (name && field) {
      Object.assign(name in planFields ? plan : (part ?? {}), {
        [name]: parsed(field, key, value, left),
      });
    } else {
      const keys = ["table", ...known.map(([each]) => spelt(each))].join(", ");
      throw new InputError(
        `The layout has no key “${key.slice(0, 60)}” here. Choose from ${keys}.`,
      );
    }
  }
  return plan;
}
