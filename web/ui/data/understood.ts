import { html, nothing, type TemplateResult } from "lit";
import type { InputError } from "../../engine/input-error.js";
import { bothSides, namedTies } from "../../engine/instance.js";
import type { InputFormat, Instance, SideIndex } from "../../engine/types.js";
import type { Understanding } from "../../formats/understanding.js";
import { figure, sideSizes } from "../../formats/wording.js";
import { scrollable } from "../parts/fields.js";

export const formatNames: Record<InputFormat, string> = {
  lists: "Lists",
  numeric: "Numeric file",
  glasgow: "Numeric file with capacities",
  csv: "Table (CSV or pasted cells)",
  xlsx: "Excel workbook",
  json: "JSON",
  yaml: "YAML",
  code: "Python or JavaScript",
  preflib: "PrefLib orders",
};

const mostPeopleShown = 50;
const mostTiesShown = 12;
const mostTiedShown = 20;

function sideTable(instance: Instance, side: SideIndex): TemplateResult {
  const { label, names, capacities } = instance.sides[side];
  const rows = names.slice(0, mostPeopleShown).map((name, person) => {
    const ties = namedTies(instance, side, person);
    const shown = ties.slice(0, mostTiesShown).map((tie) => {
      return tie.slice(0, mostTiedShown).join(" = ") + (tie.length > mostTiedShown ? " = …" : "");
    });
    const list = shown.join(" › ") + (ties.length > mostTiesShown ? " › …" : "");
    return html`<tr>
      <th scope="row">${name}</th>
      ${capacities ? html`<td>${figure(capacities[person] ?? 1)}</td>` : nothing}
      <td class=${list ? "" : "muted"}>${list || "nobody"}</td>
    </tr>`;
  });
  const hidden = names.length - rows.length;
  if (hidden > 0)
    rows.push(
      html`<tr><td colspan=${capacities ? 3 : 2} class="muted">and ${figure(hidden)} more</td></tr>`,
    );
  return html`<table>
    <thead><tr><th scope="col">${label}</th>${capacities ? html`<th scope="col" class="places">Places</th>` : nothing}<th scope="col">Prefers</th></tr></thead>
    <tbody>${rows}</tbody>
  </table>`;
}

export function summaryOf({ instance, format }: Understanding): string {
  return `${formatNames[format]} · ${sideSizes(instance)}`;
}

export function understood(instance: Instance): TemplateResult {
  return scrollable(
    "The lists as understood",
    html`${bothSides.map((side) => sideTable(instance, side))}`,
  );
}

/** The range of the text that an error is about: the word at its column, or else its line. */
export function rangeOf(
  text: string,
  { place }: InputError,
): { line: string; start: number; from: number; to: number } | undefined {
  if (!place.line) return undefined;
  const lines = text.split("\n", place.line);
  const line = lines.pop() ?? "";
  const start = lines.reduce((length, each) => length + each.length + 1, 0);
  if (!place.column) return { line, start, from: 0, to: line.length };
  const from = [...line].slice(0, place.column - 1).join("").length;
  const word = /^("[^"]*"|[^\s,;:()[\]]+|.)/.exec(line.slice(from))?.[0] ?? "";
  return { line, start, from, to: from + word.length };
}

export function excerpt(text: string, error: InputError): unknown {
  const range = rangeOf(text, error);
  if (!range) return nothing;
  const { line, from, to } = range;
  const end = Math.min(to, from + 120);
  const [before, after] = [line.slice(Math.max(0, from - 40), from), line.slice(end, end + 40)];
  return html`<p class="excerpt">${before}<mark>${line.slice(from, end)}</mark>${after}</p>`;
}
