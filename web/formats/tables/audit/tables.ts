// Accounts for each table that a plan does not use.
import { opposite } from "../../../engine/instance.js";
import { answer, type Finding, note, question, warning } from "../findings/finding.js";
import { tableName } from "../findings/mentions.js";
import { columnsWith, hasLists, merged, saying } from "../plan/plan.js";
import { areNumbers, holdsNames } from "../profile/columns.js";
import { says } from "../values/words.js";
import { sharedLimitIn } from "./limits.js";
import type { Subject } from "./subject.js";

export function auditUnused(subject: Subject, all: readonly Subject[]): Finding {
  const { part, profile, sides } = subject;
  const [name, cells] = [tableName(profile, part), { area: part }];
  const opening = name.charAt(0).toUpperCase() + name.slice(1);
  const noted = note("unused-table", `Ignored ${name}.`, cells);
  const limit = warning(
    "limit-not-applied",
    `The numbers in ${name} are not applied. SMTI Lab cannot keep to a limit that several share, such as a supervisor’s.`,
    cells,
  );
  if (part.kind === "unused") return sharedLimitIn(subject, all) ? limit : noted;
  const leaveOut = answer("Leave it out", part, { kind: "unused" });
  const choices = columnsWith(part, "choice");

  const rival = all.find(
    (each) => hasLists(each.part) && (each.part.side === part.side || part.side === 1),
  );
  if (rival && part.side !== undefined) {
    const isList = choices.length > 1 || says(profile.headings[choices[0] ?? 0] ?? "", "choice");
    if (!isList)
      return warning(
        "already-placed",
        `${opening} may hold places that are given already. They are not applied.`,
        cells,
      );
    const theirs = all.find((each) => hasLists(each.part) && each.part.side === part.side) ?? rival;
    const other = tableName(theirs.profile, theirs.part);
    const using = saying(part, { side: part.side });
    return question(
      "unused-table",
      `${opening} has lists for the same side as ${other}. Which count?`,
      cells,
      [
        { ...leaveOut, label: `Those of ${other}` },
        { label: `Those of ${name}`, plan: merged(saying(theirs.part, { kind: "unused" }), using) },
        { label: "Both: they are different people", plan: using },
        answer(`Both: ${name} is the other side’s`, part, { side: opposite(part.side) }),
      ],
    );
  }

  if (sharedLimitIn(subject, all)) return limit;
  // Any small numbers are somebody's ids, so those must be all of a side's.
  const namesPeople = profile.columns.some((column) =>
    sides.some(
      ({ people }) =>
        holdsNames(column, (key) => people.has(key)) &&
        (column.type === "text" || (column.variety === 1 && profile.size === people.names.length)),
    ),
  );
  const isFile = !profile.table.isOptional && !part.rows && !part.columns;
  // Beside the only lists, which are numbers, more numbers may well be the other side's.
  const [lister, another] = all.filter((each) => hasLists(each.part));
  const isAlike =
    lister && !another && [lister.profile, profile].every(({ columns }) => areNumbers(columns));
  const looksLikeLists =
    !profile.table.isPlain &&
    (isAlike || profile.series().some((group) => says(group[0]?.heading ?? "", "choice")));
  if (!isFile && !looksLikeLists && !(namesPeople && profile.size > 1 && !profile.table.isPlain))
    return noted;
  const lead = lister?.part.side ?? 0;
  return question("unused-table", `${opening} does not fit the other tables. What is it?`, cells, [
    answer("It is the other side’s", part, { side: opposite(lead) }),
    leaveOut,
  ]);
}
