// The fields that change how one table is read. Those that few need are folded away.
import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import {
  columnsWith,
  hasLists,
  isRated,
  isUsed,
  type Kind,
  type Owner,
  type Part,
  type Role,
} from "../../formats/tables/plan/plan.js";
import type { Preview } from "../../formats/tables/preview.js";
import { ordinal } from "../../formats/wording.js";
import { checkbox, select, valueIn } from "../parts/fields.js";

export interface PartEditor {
  part: Part;
  preview: Preview;
  labels: readonly string[];
  change(said: Partial<Part>): void;
  /** Forgets all else that was said of the table. */
  restart(kind: Kind): void;
}

const kindNames: Record<Kind, string> = {
  rows: "A row for each person",
  columns: "A column for each person",
  grid: "A grid of ratings",
  pairs: "A row for each choice",
  unused: "Leave this table out",
};

const ownerNames: Record<Owner, string> = {
  rows: "The people down the side",
  columns: "Those whom they choose",
  "rows,columns": "Both, the people’s first",
  "columns,rows": "Both, the people’s second",
};

const scaleNames = {
  ranks: "Ranks: 1 is best",
  "ranks-from-0": "Ranks: 0 is best",
  scores: "Scores: highest is best",
};

function roleNames({ kind }: Part): Partial<Record<Role, string>> {
  return {
    name: "Name",
    surname: "+ Name",
    choice: kind === "grid" ? "Rating" : "Choice",
    ...(kind === "pairs" ? { rating: "Rating" } : kind === "grid" ? {} : { never: "Never" }),
    capacity: "Places",
    "high-first": "Priority, high first",
    "low-first": "Priority, low first",
    id: "Id",
    side: "Side",
    detail: "Detail",
    ignore: "Ignore",
  };
}

export function roleMenu(
  { part, change }: PartEditor,
  column: number,
  letter: string,
): TemplateResult {
  const choose = (event: Event): void => {
    const role = valueIn(event) as Role;
    // Some roles belong to one column, so the column that had the role gives it up.
    const isSingle =
      ["name", "side", "capacity"].includes(role) || (role === "choice" && part.kind === "pairs");
    const former = (isSingle ? columnsWith(part, role) : []).map((at) => [at, "detail"]);
    change({
      kind: part.kind,
      header: part.header,
      roles: { ...part.roles, ...Object.fromEntries(former), [column]: role },
    });
  };
  return html`<select aria-label="Role of column ${letter}" @change=${choose}>
    ${Object.entries(roleNames(part)).map(([value, name]) => html`<option value=${value} .selected=${live(value === (part.roles[column] ?? "detail"))}>${name}</option>`)}
  </select>`;
}

/** A menu for each of some values, by which they are put in order. A place of -1 rules out. */
function placeMenus<T>(
  ties: T[][],
  out: T[] | undefined,
  nameOf: (value: T) => string,
  change: (ties: T[][], out: T[]) => void,
): TemplateResult[] {
  const places = new Map([...ties, []].map((_, at) => [String(at), ordinal(at + 1)]));
  if (out) places.set("-1", "Rules the pair out");
  const move = (value: T, place: number): void => {
    const moved = (values: T[], at: number): T[] => [
      ...values.filter((each) => each !== value),
      ...(at === place ? [value] : []),
    ];
    change(
      [...ties, []].map(moved).filter((tie) => tie.length > 0),
      moved(out ?? [], -1),
    );
  };
  const all = [...ties.flat(), ...(out ?? [])].sort((one, other) =>
    nameOf(one).localeCompare(nameOf(other), "en", { numeric: true }),
  );
  return all
    .slice(0, 20)
    .map((value) =>
      select(nameOf(value), places, String(ties.findIndex((tie) => tie.includes(value))), (place) =>
        move(value, Number(place)),
      ),
    );
}

function ratingFields({ part, change }: PartEditor): unknown[] {
  const { scale = "ranks", owner = "rows", unacceptable = [] } = part;
  return [
    select("Given by", ownerNames, owner, (value) => change({ owner: value })),
    typeof scale === "string"
      ? select("The numbers are", scaleNames, scale, (value) => change({ scale: value }))
      : placeMenus(
          scale,
          unacceptable,
          (word) => `“${word}”`,
          (ties, out) => change({ scale: ties, unacceptable: out }),
        ),
  ];
}

/** A menu of the rows in sight, of which one or none is chosen. */
function rowMenu(
  { preview }: PartEditor,
  label: string,
  chosen: number | undefined,
  choose: (row: number | undefined) => void,
): TemplateResult {
  const rows = preview.rows
    .filter(({ isHeader }) => !isHeader)
    .map((row) => [String(row.number), `Row ${row.label}`] as const);
  const options = new Map([
    ["", "None"],
    ...rows,
    ...(chosen ? [[String(chosen), `Row ${chosen}`] as const] : []),
  ]);
  return select(label, options, String(chosen ?? ""), (value) =>
    choose(value ? Number(value) : undefined),
  );
}

export function mainFields(editor: PartEditor): TemplateResult {
  const { part, preview, labels, change, restart } = editor;
  const word = part.kind === "columns" ? "Column" : "Row";
  const headers = new Map([
    ["0", "None"],
    ...preview.rows.map(({ label }, at) => [String(at + 1), `${word} ${label}`] as const),
  ]);
  const cells = { one: "One choice", order: "A list, in order", tie: "A list, all tied" };
  return html`<div class="fields">
    ${select("Layout", kindNames, part.kind ?? "unused", restart)}
    ${
      isUsed(part)
        ? [
            select(
              "Its people are",
              { 0: labels[0] ?? "", 1: labels[1] ?? "" },
              String(part.side ?? 0) as "0" | "1",
              (side) => change({ side: side === "0" ? 0 : 1 }),
            ),
            select("Header", headers, String(part.header ?? 0), (value) =>
              change({ header: Number(value) }),
            ),
            isRated(part)
              ? ratingFields(editor)
              : hasLists(part)
                ? select("A cell holds", cells, part.inCell ?? "one", (inCell) =>
                    change({ inCell }),
                  )
                : nothing,
          ]
        : nothing
    }
  </div>`;
}

export function rareFields(editor: PartEditor): unknown {
  const { part, preview, change } = editor;
  if (!isUsed(part)) return nothing;
  const nameOf = (at: number): string => `Column ${preview.columns[at]?.label}`;
  const values = preview.columns.flatMap(({ at, label }, index) =>
    part.roles[at] === "choice"
      ? []
      : preview.rows
          .filter(({ isHeader, cells }) => !isHeader && cells[index])
          .map(
            ({ cells }) =>
              [
                JSON.stringify({ column: at, value: cells[index] }),
                `${label} is “${cells[index]}”`,
              ] as const,
          ),
  );
  const filters = new Map([
    ["", "All rows"],
    ...(part.only
      ? [
          [
            JSON.stringify(part.only),
            `${nameOf(part.only.column)} is “${part.only.value}”`,
          ] as const,
        ]
      : []),
    ...values,
  ]);
  const order = part.order ?? columnsWith(part, "choice").map((at) => [at]);
  const counting = { "": "Names or ids", 0: "Positions from 0", 1: "Positions from 1" };
  const repeats = { last: "The last", first: "The first", refuse: "Neither: it is a mistake" };
  return html`<div class="fields">
      ${select("Rows that count", filters, part.only ? JSON.stringify(part.only) : "", (value) => change({ only: value ? JSON.parse(value) : undefined }))}
      ${part.kind === "pairs" ? nothing : select("Of one person’s two rows", repeats, part.repeats ?? "last", (value) => change({ repeats: value }))}
      ${hasLists(part) && part.kind !== "pairs" ? select("The others are given by", counting, String(part.from ?? "") as "", (value) => change({ from: value ? Number(value) : undefined })) : nothing}
      ${part.kind === "grid" ? rowMenu(editor, "Row of places", part.capacityRow, (capacityRow) => change({ capacityRow })) : rowMenu(editor, "Second side starts at", part.secondSideAt, (secondSideAt) => change({ secondSideAt }))}
    </div>
    ${hasLists(part) ? nothing : checkbox("This table names only some of its side", Boolean(part.isPartial), () => change({ isPartial: !part.isPartial }))}
    ${order.length > 1 && !isRated(part) ? html`<h3>The order of the choices</h3><div class="fields">${placeMenus(order, undefined, nameOf, (ties) => change({ order: ties }))}</div>` : nothing}`;
}
