// Accounts for each column that a plan leaves open: it is asked about, warned of, or noted.
import { cellAt } from "../../cells/table.js";
import { countedRows } from "../apply/people.js";
import { holdsBothSides, isRated } from "../plan/plan.js";
import { type Column, holdsNames, isWordy, rowsIn, typeOf } from "../profile/profile.js";
import { columnsOf, openColumns } from "../propose/draft.js";
import { possibleNames } from "../values/names.js";
import { areDistinct, most, range, shareOf } from "../values/sets.js";
import { isHeadingWord, says } from "../values/words.js";
import { columnNames, type Finding, namesAnswers, note, question, warning } from "./finding.js";
import { auditNumbers } from "./numbers.js";
import { secondQuestion } from "./second-question.js";
import type { Subject } from "./subject.js";

const fewCells = 24;

/** The open columns that hold anything. Where the sample has few cells, all of them are read. */
function filledColumns(subject: Subject): Column[] {
  const { profile, part } = subject;
  return openColumns(subject).flatMap((column) => {
    if (column.filled.length >= Math.min(fewCells, profile.size)) return column;
    const filled = countedRows(profile.table, part)
      .map((row) => cellAt(row, column.at))
      .filter((cell) => typeOf(cell) !== "empty");
    return filled[0]
      ? { ...column, filled, type: column.type === "empty" ? typeOf(filled[0]) : column.type }
      : [];
  });
}

function namesOthers(subject: Subject, column: Column): boolean {
  const { heading, filled, type, at } = column;
  const chosen = isRated(subject.part) ? [] : columnsOf(subject, "choice");
  const share = shareOf(filled, (cell) => possibleNames(cell).some(subject.isTheirs));
  if (type === "number") {
    const isFurther =
      at > (chosen[0]?.at ?? Infinity) && rowsIn([...chosen, column]).every(areDistinct);
    return (
      share === 1 && isFurther && (!isHeadingWord(heading) || says(heading, "choice", "never"))
    );
  }
  // A lone word right after choices with no headings is as likely a slip as a remark.
  const isStray =
    !heading && type === "text" && chosen.at(-1)?.at === at - 1 && !most(filled, isWordy);
  return isStray || (says(heading, "remark") ? share === 1 : share >= 0.3);
}

function auditNames(subject: Subject, open: readonly Column[]): Finding[] {
  const { part, profile, own } = subject;
  const where = (test: (column: Column) => unknown): number[] =>
    open.filter(test).map(({ at }) => at);
  const naming = open.filter((column) => namesOthers(subject, column));
  const given = where(
    (each) => naming.includes(each) && (says(each.heading, "placed") || isRated(part)),
  );
  const asked = where((each) => naming.includes(each) && !given.includes(each.at));
  const isFellow = (column: Column): boolean =>
    column.type === "text" &&
    !holdsBothSides(part) &&
    !naming.includes(column) &&
    holdsNames(column, (key) => own.people.has(key)) &&
    !rowsIn([...columnsOf(subject, "name"), column]).some((row) => !areDistinct(row));
  const fellows = where(isFellow);
  const about = (columns: number[]) =>
    [columnNames(profile, part, columns), { area: part, columns }] as const;
  const [[askedNames, askedCells], [givenNames, givenCells], [fellowNames, fellowCells]] = [
    about(asked),
    about(given),
    about(fellows),
  ];
  return [
    question(
      "unused-names",
      `What are the names in ${askedNames}?`,
      askedCells,
      namesAnswers(profile, part, asked),
    ),
    warning(
      "already-placed",
      `The names in ${givenNames} may be places that are given already. They are not applied.`,
      givenCells,
    ),
    warning(
      "together",
      `The names in ${fellowNames} are not used. SMTI Lab cannot keep people together or apart.`,
      fellowCells,
    ),
  ].filter(({ at }) => at?.columns?.length);
}

export function auditColumns(subject: Subject): Finding[] {
  const { part, profile } = subject;
  const filled = filledColumns(subject);
  const findings = [filled.length > 1 ? (secondQuestion(subject) ?? []) : []].flat();
  const isUntold = (at: number): boolean =>
    !findings.some((finding) => finding.at?.columns?.includes(at));
  findings.push(
    ...auditNames(
      subject,
      filled.filter(({ at }) => isUntold(at)),
    ),
  );
  const numbers = filled.filter(({ at, type }) => type === "number" && isUntold(at));
  findings.push(...numbers.slice(0, 12).flatMap((column) => auditNumbers(subject, column) ?? []));

  const isEmpty = (at: number): boolean =>
    !profile.headings[at] &&
    profile.column(at)?.type === "empty" &&
    !filled.some((each) => each.at === at);
  const rest = range(0, profile.width).filter(
    (at) =>
      ["detail", "ignore"].includes(part.roles[at] ?? "detail") && isUntold(at) && !isEmpty(at),
  );
  const named = columnNames(profile, part, rest).replace(/^columns? /, "");
  const text = `Ignored the column${rest.length > 1 ? "s" : ""} ${named}.`;
  return rest.length > 0
    ? [...findings, note("ignored", text, { area: part, columns: rest })]
    : findings;
}
