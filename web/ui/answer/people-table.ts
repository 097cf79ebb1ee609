import { html, nothing, type PropertyDeclarations, type TemplateResult } from "lit";
import { nameOf, opposite } from "../../engine/instance.js";
import type { SideIndex } from "../../engine/types.js";
import { mention, ordinal } from "../../formats/wording.js";
import type { Answer } from "../../placing/answer.js";
import type { Allocation } from "../../reports/allocation.js";
import { explainWish, type Wish, wishesOf } from "../../reports/reasons.js";
import { define, Part } from "../view.js";
import { changeForm } from "./change-form.js";
import type { Desk } from "./desk.js";
import { pagedTable } from "./paged-table.js";

const wishesPerPage = 15;

export interface People {
  label: string;
  answer: Answer;
  /** Missing where the reader may not change the answer. */
  desk: Desk | undefined;
  side: SideIndex;
  people: readonly number[];
  pageSize: number;
  /** The headings after the name, and what stands under each. */
  columns: readonly [string, (person: number) => unknown][];
}

function wholeList(allocation: Allocation, side: SideIndex, person: number): TemplateResult {
  const { instance } = allocation;
  const name = mention(instance, side, person);
  const wishes = wishesOf(allocation, side, person);
  if (wishes.length === 0) return html`<p class="muted">${name} asks for nobody.</p>`;
  return pagedTable({
    label: `The list of ${name}`,
    headings: ["Choice", instance.sides[opposite(side)].label, "What happened"],
    count: wishes.length,
    pageSize: wishesPerPage,
    row(index) {
      const wish = wishes[index] as Wish;
      return html`<tr class=${wish.fate}>
        <td>${allocation.choice(side, person, wish.other) ? ordinal(wish.rank) : "not listed"}</td>
        <th scope="row">${nameOf(instance, opposite(side), wish.other)}</th>
        <td>${explainWish(allocation, side, person, wish)}</td>
      </tr>`;
    },
  });
}

/** A row for each person, which opens to say what became of each of their choices, or to change it. */
class PeopleTable extends Part {
  static override properties: PropertyDeclarations = { table: {} };
  declare table: People;

  /** By name, since a withdrawal renumbers people. */
  private readonly opened = new Map<string, "why" | "change">();

  protected override render(): TemplateResult {
    const { label, answer, side, people, pageSize, columns } = this.table;
    const sideLabel = answer.allocation.instance.sides[side].label;
    return pagedTable({
      label,
      headings: [sideLabel, ...columns.map(([heading]) => heading), "Details"],
      count: people.length,
      pageSize,
      row: (index) => this.row(people[index] ?? 0),
    });
  }

  private row(person: number): TemplateResult {
    const { answer, desk, side, columns } = this.table;
    const { allocation } = answer;
    const name = nameOf(allocation.instance, side, person);
    const opened = this.opened.get(name);
    const toggle = (part: "why" | "change"): void => {
      if (opened === part) this.opened.delete(name);
      else this.opened.set(name, part);
      this.requestUpdate();
    };
    const opener = (part: "why" | "change", text: string, label: string): TemplateResult =>
      html`<button class="link disclosure" aria-expanded=${opened === part} aria-label=${label}
        @click=${() => toggle(part)}>${text}</button>`;
    const inside = (): TemplateResult =>
      opened === "change" && desk
        ? changeForm({ desk, answer, side, person }, () => toggle("change"))
        : wholeList(allocation, side, person);
    return html`<tr>
        <th scope="row">${name}</th>
        ${columns.map(([, cell]) => html`<td>${cell(person)}</td>`)}
        <td class="why">
          ${opener("why", "Why?", `Why? The choices of ${name}`)}
          ${desk && opener("change", "Change", `Change ${name}`)}
        </td>
      </tr>
      ${opened ? html`<tr class="whole-list ${opened}-part"><td colspan=${columns.length + 2}>${inside()}</td></tr>` : nothing}`;
  }
}

define("smti-people-table", PeopleTable);

export function peopleTable(table: People): TemplateResult {
  return html`<smti-people-table .table=${table}></smti-people-table>`;
}
