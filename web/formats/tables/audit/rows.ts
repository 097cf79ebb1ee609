// Accounts for each row that does not become a person of its own.
import { cellAt, cellsOf, type TableRow } from "../../cells/table.js";
import type { Validated } from "../../packed-rows.js";
import { hasNote } from "../../understanding.js";
import { counted, someOf } from "../../wording.js";
import { countedRows, nameReader } from "../apply/people.js";
import {
  type Answer,
  answer,
  type Cells,
  type Finding,
  note,
  question,
  warning,
} from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import { columnsWith, hasLists } from "../plan/plan.js";
import { rowsIn } from "../profile/columns.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import { keyOf } from "../values/names.js";
import { areDistinct, most } from "../values/sets.js";
import { labelIn, says } from "../values/words.js";
import type { Subject } from "./subject.js";

const mostValuesOffered = 12;

function cellsOfRows({ part }: Subject, rows: readonly TableRow[]): Cells {
  return { area: part, rows: rows.map(({ number }) => number) };
}

/** A column in which each person's rows differ may part them into rounds, or into different people. */
function answersByColumn(subject: Subject, repeated: readonly TableRow[][]): [Answer[], Answer[]] {
  const { part, profile, own } = subject;
  const differs = (at: number): boolean =>
    repeated.every((rows) => areDistinct(rows.map((row) => keyOf(cellAt(row, at)))));
  const telling = openColumns(subject).filter(({ at, type }) => type !== "empty" && differs(at));
  const round = telling.find(
    ({ at, variety }) => variety < 1 && profile.keysIn([at]).size <= mostValuesOffered,
  );
  const id =
    telling.find(({ type, heading }) => type === "address" || says(heading, "id", "name")) ??
    telling.find(
      ({ at, type, variety }) => type === "text" && variety > 0.7 && part.roles[at - 1] === "name",
    );
  const name = (at: number): string => columnNames(profile, part, [at]);
  const rounds =
    round && 2 * repeated.length > own.people.size
      ? [...new Set(round.filled)].map((value) => ({ column: round.at, value }))
      : [];
  return [
    rounds.map((only) =>
      answer(`Only those where ${name(only.column)} is “${only.value}”`, part, { only }),
    ),
    id && columnsWith(part, "surname").length === 0
      ? [
          answer(`All: they are different people, by ${name(id.at)}`, part, {
            roles: { ...part.roles, [id.at]: "surname" },
          }),
        ]
      : [],
  ];
}

function auditRepeats(subject: Subject): Finding[] {
  const { part, profile, sides } = subject;
  const repeated = sides
    .flatMap(({ parties }) => parties)
    .flatMap((party) => (party.part === part ? (party.repeated ?? []) : []));
  const [first, second] = repeated;
  if (!first) return [];
  const who = someOf(repeated.map(([row]) => nameReader(part)?.(row as TableRow) ?? ""));
  const cells = cellsOfRows(subject, repeated.flat());
  if (part.repeats)
    return [
      note("answered-twice", `Of several answers, the ${part.repeats} counts for ${who}.`, cells),
    ];

  const [rounds, apart] = answersByColumn(subject, repeated);
  const inRow = (row: TableRow | undefined): string =>
    second || part.kind === "columns" ? "" : `, in row ${row?.number}`;
  const answers = [
    ...rounds,
    answer(`The last${inRow(first.at(-1))}`, part, { repeats: "last" }),
    answer(`The first${inRow(first[0])}`, part, { repeats: "first" }),
    ...apart,
  ];
  if (part.kind === "rows" && columnsWith(part, "choice").length === 1) {
    answers.push(
      answer("All: each is a further choice", part, { kind: "pairs", roles: part.roles }),
    );
  }
  const [name = 0] = columnsWith(part, "name");
  // What many have in common, such as a subject, may be all that a table says of them.
  if (part.kind !== "pairs" && 2 * profile.keysIn([name]).size < profile.size && hasLists(part))
    answers.push(
      answer("All: these are no names, and each row is a person", part, {
        kind: part.kind,
        roles: { ...part.roles, [name]: "detail" },
      }),
    );
  if (repeated.length === 2 && profile.keysIn([name]).size === 2)
    answers.push(answer("All: these are the two sides", part, { roles: { [name]: "side" } }));
  const did = hasLists(part) ? "answered" : second ? "are here" : "is here";
  const times = repeated.every((rows) => rows.length === 2) ? "twice" : "several times";
  return [question("answered-twice", `${who} ${did} ${times}. Which counts?`, cells, answers)];
}

/** A slip repeats a choice now and then. Many repeats show a choice of two columns, or several questions. */
function auditRepeatedChoices(subject: Subject, read: Validated | undefined): Finding[] {
  const { part } = subject;
  const rows = rowsIn(columnsOf(subject, "choice"));
  const areMany = part.kind !== "grid" && rows.length > 1 && !most(rows, areDistinct);
  if (!read || !hasNote(read, "repeat") || !(areMany || part.kind === "pairs")) return [];
  const text =
    part.kind === "pairs"
      ? "Some rows repeat a person and a choice. Check that no other column is part of the choice."
      : "Most people repeat a choice. Check that these are neither ratings nor several questions.";
  return [warning("repeat", text, { area: part })];
}

export function auditRows(subject: Subject, read: Validated | undefined): Finding[] {
  const { part, profile, plan } = subject;
  const { table, header } = profile;
  const textOf = (row: TableRow): string => cellsOf(row).find(Boolean) ?? "";
  const above = table.rows.slice(
    0,
    Math.max(0, header - Number(profile.isHeaded || profile.width < 2)),
  );
  // A lone word above the people may name their side.
  const titles = above.filter(
    (row) => row.width > 1 || !plan.labels?.includes(labelIn(textOf(row)) || textOf(row)),
  );
  const rows = countedRows(table, part);
  const counting = new Set(rows.length < profile.size ? rows : []);
  const left =
    rows.length < profile.size
      ? table.rows
          .slice(header)
          .filter((row) => !counting.has(row) && row.number !== part.capacityRow)
      : [];
  const why = part.only
    ? `, where ${columnNames(profile, part, [part.only.column])} is not “${part.only.value}”`
    : `: ${someOf(left.map(textOf))}`;
  const nameIn = nameReader(part);
  const nameless = part.kind === "pairs" ? rows.filter((row) => !nameIn?.(row)) : [];
  const notes = [
    note(
      "title",
      `Read ${someOf(titles.map(textOf))} as ${titles.length > 1 ? "titles" : "a title"}.`,
      cellsOfRows(subject, titles),
    ),
    note(
      "rows-left-out",
      `Left out ${counted(left.length, "row")}${why}.`,
      cellsOfRows(subject, left),
    ),
    note(
      "name-repeated",
      `In ${counted(nameless.length, "row")} with no name, the name above counts.`,
      cellsOfRows(subject, nameless),
    ),
  ];
  return [
    ...auditRepeats(subject),
    ...auditRepeatedChoices(subject, read),
    ...notes.filter(({ at }) => at?.rows?.length),
  ];
}
