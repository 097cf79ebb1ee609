// PrefLib's orders: .soc, .soi, .toc and .toi. Each voter is a person, and the alternatives a side.
import { InputError } from "../../engine/input-error.js";
import { checkBytes, checkCount } from "../limits.js";
import { tieSeparator, withoutSeparators } from "../packed-rows.js";
import { rowOf, type Table, type TableRow } from "./table.js";

export function preflibTables(source: string): Table[] {
  const [voters, alternatives]: [TableRow[], TableRow[]] = [[], []];
  const names = new Map<string, string>();
  const lines = new Map<TableRow, number>();
  let [line, characters] = [0, 0];
  const add = (rows: TableRow[], cells: string[]): void => {
    const row = rowOf(rows.length + 1, cells);
    characters += row.cells.length;
    checkBytes(characters, " once each voter is written out");
    checkCount(rows.push(row));
    lines.set(row, line);
  };
  const refuse = (cause: string): never => {
    throw new InputError(cause, { line });
  };
  for (const text of withoutSeparators(source).split(/\r\n?|\n/)) {
    line++;
    const [, id, name] = /^# ALTERNATIVE NAME (\d+):(.*)$/.exec(text) ?? [];
    if (id) add(alternatives, [names.set(id, name?.trim() || id).get(id) ?? ""]);
    if (/^\s*(#|$)/.test(text)) continue;
    const [, count, order = ""] =
      /^\s*(\d+):([\d\s,{}]*)$/.exec(text) ??
      refuse("Expected a count of voters, a colon and their order, such as “3: 1,{2,4}”.");
    const nameOf = (each: string): string =>
      names.get(each) ?? refuse(`The header names no alternative ${each}.`);
    const ties = (order.match(/\{[^{}]*\}|\d+/g) ?? []).map((tie) =>
      (tie.match(/\d+/g) ?? []).map(nameOf).join(tieSeparator),
    );
    for (let voter = 0; voter < Number(count); voter++)
      add(voters, [`v${voters.length + 1}`, ...ties]);
  }
  const stated = /^# NUMBER VOTERS: *(\d+)/m.exec(source)?.[1];
  if (stated && Number(stated) !== voters.length)
    throw new InputError(`The header counts ${stated} voters, but ${voters.length} follow.`);
  const plain = {
    isPlain: true,
    hasNames: true,
    placeOf: (row: TableRow) => ({ line: lines.get(row) }),
  };
  return [
    { ...plain, name: "Voters", rows: voters },
    { ...plain, name: "Alternatives", rows: alternatives },
  ];
}
