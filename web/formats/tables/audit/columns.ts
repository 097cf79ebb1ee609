// Accounts for each column that a plan leaves open: it is asked about, warned of, or noted.
import { cellAt } from "../../cells/table.js";
import { someOf } from "../../wording.js";
import { countedRows } from "../apply/people.js";
import { namesAnswers } from "../findings/columns.js";
import { answer, type Finding, note, question, warning } from "../findings/finding.js";
import { columnNames } from "../findings/mentions.js";
import {
  columnsWith,
  hasLists,
  holdsBothSides,
  isRated,
  namingColumns,
  rolesFor,
} from "../plan/plan.js";
import { typeOf } from "../profile/cell-types.js";
import { type Column, holdsNames, isWordy, rowsIn } from "../profile/columns.js";
import { columnsOf, openColumns } from "../profile/planned.js";
import { keyOf, possibleNames } from "../values/names.js";
import { areDistinct, groupBy, most, range, shareOf } from "../values/sets.js";
import { isHeadingWord, numbered, says, saysChoice } from "../values/words.js";
import { auditNumbers } from "./numbers.js";
import { secondQuestion } from "./second-question.js";
import { type Subject, statesLists, statesPlaces } from "./subject.js";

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
      ? {
          ...column,
          filled,
          type: column.type === "empty" ? typeOf(filled[0], profile.table) : column.type,
        }
      : [];
  });
}

function namesOthers(subject: Subject, column: Column): boolean {
  const { heading, filled, type, at } = column;
  const chosen = isRated(subject.part) ? [] : columnsOf(subject, "choice");
  const share = shareOf(filled, (cell) => possibleNames(cell).some(subject.isTheirs));
  if (type === "number") {
    const isFurther =
      (chosen[0]
        ? at > chosen[0].at
        : !hasLists(subject.part) && saysChoice(heading) && numbered(heading) !== undefined) &&
      rowsIn([...chosen, column]).every(areDistinct);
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
  // "Last year's club", before the first choice, is no further choice.
  const [first = 0] = columnsWith(part, "choice");
  const presumption = asked.every((at) => at < first && says(profile.headings[at] ?? "", "aside"))
    ? `The names in ${askedNames} are not used, since they stand before the choices.`
    : undefined;
  return [
    question(
      "unused-names",
      `What are the names in ${askedNames}?`,
      askedCells,
      namesAnswers(profile, part, asked, presumption),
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

/** Where no list names the people, nothing shows that the right column does: a parent's, or a child's. */
function auditOtherNames(subject: Subject, open: readonly Column[]): Finding[] {
  const { part, profile, own, others } = subject;
  const naming = namingColumns(part);
  if (!hasLists(part) || statesLists(others) || own.parties.length > 1 || naming.length !== 1)
    return [];
  const [first = 0] = columnsWith(part, "choice");
  // A survey may give each response an id, also the second of one person.
  const isId = says(profile.headings[naming[0] ?? 0] ?? "", "id");
  const rival = open.find(
    ({ at, type, heading, filled, cells, variety }) =>
      at < first &&
      type === "text" &&
      (variety === 1 || (isId && variety > 0.75)) &&
      filled.length === cells.length &&
      filled.length > 3 &&
      !says(heading, "id", "remark") &&
      !filled.some((cell) => /\d|(\s\S+){5}/.test(cell)),
  );
  if (!rival) return [];
  const [used, other] = [naming, [rival.at]].map((columns) => columnNames(profile, part, columns));
  const roles = { ...rolesFor(naming, "detail"), [rival.at]: "name" as const };
  const both = { ...rolesFor(naming, "name"), [rival.at]: "surname" as const };
  const [twice] = groupBy(rival.filled, keyOf).find(({ length }) => length > 1) ?? [];
  const again = twice
    ? ` It has ${someOf([twice])} more than once, who may have answered again.`
    : "";
  return [
    warning(
      "other-names",
      `People are named by ${used}, though ${other} could name them too.${again}`,
      { area: part, columns: [...naming, rival.at] },
      [
        answer(`Name them by ${other}`, part, { roles }),
        answer("Name them by both", part, { roles: both }),
      ],
    ),
  ];
}

function auditWordedPlaces({ part, profile, sides }: Subject, open: readonly Column[]): Finding[] {
  const worded = open.find(
    ({ type, heading }) => type === "text" && says(heading, "capacity") && !says(heading, "remark"),
  );
  if (!worded || sides.some(statesPlaces)) return [];
  const text = `${columnNames(profile, part, [worded.at])} is not applied, since it holds words. Write places as numbers.`;
  return [warning("limit-not-applied", text, { area: part, columns: [worded.at] })];
}

export function auditColumns(subject: Subject): Finding[] {
  const { part, profile } = subject;
  const filled = filledColumns(subject);
  const findings = [filled.length > 0 ? (secondQuestion(subject) ?? []) : []].flat();
  const isUntold = (at: number): boolean =>
    !findings.some((finding) => finding.at?.columns?.includes(at));
  const untold = (): Column[] => filled.filter(({ at }) => isUntold(at));
  for (const check of [auditNames, auditWordedPlaces, auditOtherNames])
    findings.push(...check(subject, untold()));
  const numbers = untold().filter(({ type }) => type === "number");
  findings.push(...numbers.slice(0, 12).flatMap((column) => auditNumbers(subject, column) ?? []));

  const isEmpty = (at: number): boolean =>
    !profile.headings[at] &&
    profile.column(at)?.type === "empty" &&
    !filled.some((each) => each.at === at);
  const rest = range(0, profile.width).filter(
    (at) =>
      ["detail", "ignore"].includes(part.roles[at] ?? "detail") && isUntold(at) && !isEmpty(at),
  );
  const named = columnNames(profile, part, rest).replace(/^(column|row)s? /, "");
  const line = part.kind === "columns" ? "row" : "column";
  const text = `Ignored the ${line}${rest.length > 1 ? "s" : ""} ${named}.`;
  return rest.length > 0
    ? [...findings, note("ignored", text, { area: part, columns: rest })]
    : findings;
}
