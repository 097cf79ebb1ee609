// Where a form is only the likeliest that the cells allow, these say so.
import { someOf } from "../../wording.js";
import { answer, doubt, question } from "../findings/finding.js";
import { columnNames, layoutLabels } from "../findings/mentions.js";
import { columnsWith, rolesFor } from "../plan/plan.js";
import {
  areNumbers,
  areOrderly,
  type Column,
  holdsIntegers,
  holeShare,
  rowsIn,
  runAsRanks,
} from "../profile/columns.js";
import { columnsOf } from "../profile/planned.js";
import { isAllOneSeries } from "../profile/profile.js";
import type { Grid } from "../profile/witnesses.js";
import { isInteger, possibleNames } from "../values/names.js";
import { areDistinct, most, shareOf } from "../values/sets.js";
import { numbered, says, saysChoice, scaleIn } from "../values/words.js";
import type { Draft } from "./draft.js";
import { readAsChoices } from "./numbers.js";

/** "Date 1, Date 2, Topic 1, Topic 2" are two questions as likely as four people. */
export function askWhichSeries(draft: Draft, { columns }: Grid): void {
  const { profile, part } = draft;
  const series = profile
    .series()
    .map((group) => group.filter((each) => columns.includes(each)))
    .filter((group) => group.length > 1 && numbered(group[0]?.heading ?? "")?.number === 1);
  const lists = series.filter(
    (group) => group.every(holdsIntegers) && shareOf(rowsIn(group), areDistinct) >= 0.7,
  );
  if (
    series.length < 2 ||
    lists.length === 0 ||
    areOrderly(columns) ||
    profile.titles.some(scaleIn)
  )
    return;
  const all = columnsWith(part, "choice");
  const answers = lists.map((group) => {
    const at = group.map((each) => each.at);
    const roles = { ...rolesFor(all, "ignore"), ...rolesFor(at, "choice") };
    return answer(`Choices, in ${columnNames(profile, part, at, 2)}`, part, {
      kind: "rows",
      roles,
    });
  });
  draft.isAmbiguous = false;
  draft.doubts.push(
    doubt("second-question", "What are these numbers?", { area: part, columns: all }, [
      answer(layoutLabels.grid, part, { kind: "grid" }),
      ...answers,
    ]),
  );
}

/** "Option 2" may be a second choice, or one of those who are rated. */
export function checkIfOptionsAreRated({ part, said, profile, doubts }: Draft): void {
  const columns = columnsOf({ part, profile }, "choice");
  const areOptions = columns.every(({ heading }) => says(heading, "option") && /\d$/.test(heading));
  if (said.kind || columns.length < 2 || !areOptions || !areNumbers(columns)) return;
  const rows = rowsIn(columns);
  const isId = (cell: string): boolean => /^\d+$|^[1-9]\d*\.\d\d?$|[=\p{Cc}]/u.test(cell);
  const areLists = most(rows.flat(), isId) && most(rows, areDistinct) && holeShare(columns) <= 0.5;
  if (areLists && !runAsRanks(columns) && !profile.titles.some(scaleIn)) return;
  const roles = rolesFor(columnsWith(part, "choice"), "choice");
  const lists = {
    ...answer("Choices, best first", part, { kind: "rows" }),
    presumption: areLists ? readAsChoices : undefined,
  };
  const grid = answer(layoutLabels.grid, part, { kind: "grid", roles });
  const cells = { area: part, columns: columnsWith(part, "choice") };
  doubts.push(
    doubt("numbers", "What are these numbers?", cells, areLists ? [lists, grid] : [grid, lists]),
  );
}

/** "Team 1, Team 2" above every column may be the people as well as the order of their choices. */
export function checkIfTurned({ part, said, profile, doubts }: Draft): void {
  const areLists = profile.columns.every(({ variety, type }) => variety === 1 || type === "empty");
  if (said.kind || !isAllOneSeries(profile) || !areLists) return;
  const answers = [
    answer("People, each above their own choices", part, { kind: "columns" }),
    answer("Headings of the choices, with a row for each person", part, { kind: "rows" }),
  ];
  const text = `What are ${someOf(profile.headings, 2)}?`;
  doubts.unshift(question("header", text, { area: part }, answers));
}

/** Nothing checks the names in lists whose other side is missing: any lines of words would do. */
export function doubtIfUnchecked(draft: Draft): void {
  const { part, profile, said } = draft;
  const columns = columnsOf(draft, "choice");
  const isCalled = ({ heading }: Column): unknown =>
    saysChoice(heading) || says(heading, "ordered") || numbered(heading)?.rest;
  const names = columns.flatMap(({ type, filled }) =>
    type === "text" ? filled.flatMap(possibleNames) : [],
  );
  const mixesHeadings = new Set(columns.map(({ heading }) => isInteger(heading))).size > 1;
  const isSound = {
    grid: !mixesHeadings || columns.every(({ type }) => type !== "empty"),
    pairs: profile.isHeaded || profile.width < 5,
    lists:
      columns.some(isCalled) ||
      !areDistinct(names) ||
      draft.doubts.some(({ code }) => code === "unused-names"),
  }[part.kind === "grid" || part.kind === "pairs" ? part.kind : "lists"];
  if (said.kind || columnsWith(said, "choice").length > 0 || profile.table.isPlain || isSound)
    return;
  const text =
    "No heading calls these choices, and no other table has the names. Is this how they are meant?";
  draft.doubts.push(
    doubt("guess", text, { area: part }, [answer("Yes, read them so", part, { kind: part.kind })]),
  );
}
