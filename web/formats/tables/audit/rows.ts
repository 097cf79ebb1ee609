// Accounts for each row that does not become a person of its own.
import { cellAt, cellsOf, type TableRow } from "../../cells/table.js";
import { counted, someOf } from "../../wording.js";
import { countedRows, groupsOf, nameReader, rowsByPerson } from "../apply/people.js";
import { columnsWith, hasLists } from "../plan/plan.js";
import { openColumns } from "../propose/draft.js";
import { keyOf } from "../values/names.js";
import { areDistinct, most } from "../values/sets.js";
import { labelIn, says } from "../values/words.js";
import { answer, columnNames, type Finding, note, question } from "./finding.js";
import type { Subject } from "./subject.js";

const mostValuesOffered = 12;
const numbersOf = (rows: readonly TableRow[]): number[] => rows.map(({ number }) => number);

function auditRepeats(subject: Subject): Finding[] {
  const { part, profile } = subject;
  if (part.kind === "pairs" || part.repeats === "refuse") return [];
  const people = groupsOf(profile.table, part).flatMap(({ rows }) => rowsByPerson(rows, part));
  const repeated = people.filter((rows) => rows.length > 1);
  const [first] = repeated;
  if (!first) return [];
  const who = someOf(repeated.map(([row]) => nameReader(part)?.(row as TableRow) ?? ""));
  const cells = { area: part, rows: numbersOf(repeated.flat()) };
  if (part.repeats)
    return [
      note("answered-twice", `Of several rows, the ${part.repeats} counts for ${who}.`, cells),
    ];

  const differs = (at: number): boolean =>
    repeated.every((rows) => areDistinct(rows.map((row) => keyOf(cellAt(row, at)))));
  const telling = openColumns(subject).filter(({ at, type }) => type !== "empty" && differs(at));
  const round =
    2 * repeated.length > people.length &&
    telling.find(
      ({ at, variety }) => variety < 1 && profile.keysIn([at]).size <= mostValuesOffered,
    );
  const rounds = [...new Set(round ? round.filled : [])].map((value) =>
    answer(
      `Only those where ${columnNames(profile, part, [round ? round.at : 0])} is “${value}”`,
      part,
      { only: { column: round ? round.at : 0, value } },
    ),
  );
  const id = telling.find(({ type, heading }) => type === "address" || says(heading, "id"));
  const isOneChoice = part.kind === "rows" && columnsWith(part, "choice").length === 1;
  const inRow = (row: TableRow | undefined): string =>
    repeated.length === 1 && part.kind !== "columns" ? `, in row ${row?.number}` : "";
  const did = hasLists(part) ? "answered" : repeated.length === 1 ? "is here" : "are here";
  const text = `${who} ${did} ${repeated.every((rows) => rows.length === 2) ? "twice" : "several times"}. Which rows count?`;
  return [
    question("answered-twice", text, cells, [
      ...rounds,
      answer(`The last${inRow(first.at(-1))}`, part, { repeats: "last" }),
      answer(`The first${inRow(first[0])}`, part, { repeats: "first" }),
      ...(isOneChoice
        ? [answer("All: each is a further choice", part, { kind: "pairs", roles: part.roles })]
        : []),
      ...(id && columnsWith(part, "surname").length === 0
        ? [
            answer(
              `All: they are different people, by ${columnNames(profile, part, [id.at])}`,
              part,
              { roles: { ...part.roles, [id.at]: "surname" } },
            ),
          ]
        : []),
    ]),
  ];
}

export function auditRows(subject: Subject): Finding[] {
  const { part, profile } = subject;
  const { table, header, headings } = profile;
  const findings = auditRepeats(subject);
  const about = (rows: readonly TableRow[]) => ({ area: part, rows: numbersOf(rows) });
  const textOf = (row: TableRow): string => cellsOf(row).find(Boolean) ?? "";

  // A lone word above the people names their side.
  const titles = table.rows.slice(
    0,
    Math.max(0, header - Number(headings.filter(Boolean).length > 1 || profile.width < 2)),
  );
  const ignored = titles.filter(
    (row) =>
      row.width > 1 ||
      !labelIn(textOf(row)) ||
      !most(subject.plan.labels ?? [], (label) => label !== "") ||
      !subject.plan.labels?.includes(labelIn(textOf(row))),
  );
  if (ignored.length > 0)
    findings.push(
      note(
        "title",
        `Read ${someOf(ignored.map(textOf))} as ${ignored.length > 1 ? "titles" : "a title"}.`,
        about(ignored),
      ),
    );

  const counting = new Set(countedRows(table, part));
  const left = table.rows
    .slice(header)
    .filter((row) => !counting.has(row) && row.number !== part.capacityRow);
  if (left.length > 0) {
    const why = part.only
      ? `, where ${columnNames(profile, part, [part.only.column])} is not “${part.only.value}”`
      : `: ${someOf(left.map(textOf))}`;
    findings.push(
      note("rows-left-out", `Left out ${counted(left.length, "row")}${why}.`, about(left)),
    );
  }
  const nameless =
    part.kind === "pairs" ? [...counting].filter((row) => !nameReader(part)?.(row)) : [];
  if (nameless.length > 0)
    findings.push(
      note(
        "name-repeated",
        `In ${counted(nameless.length, "row")} with no name, the name above counts.`,
        about(nameless),
      ),
    );
  return findings;
}
