import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { keyed } from "lit/directives/keyed.js";
import { capacityOf, hasCapacities, nameOf, nobody, opposite } from "../../engine/instance.js";
import type { Side, SideIndex } from "../../engine/types.js";
import { figure, groupName, ordinal } from "../../formats/wording.js";
import { type Answer, isPinned } from "../../placing/answer.js";
import type { Allocation } from "../../reports/allocation.js";
import { segmented, valueIn } from "../parts/fields.js";
import { define, Part } from "../view.js";
import type { Desk } from "./desk.js";
import { type People, peopleTable } from "./people-table.js";
import { searchable, searchBox } from "./search-box.js";

const pageSize = 20;
/** The rest are a click away, in the owner's whole list. */
const mostNamed = 100;

const searchableNames = new WeakMap<Side["names"], string[]>();

function namesToSearch({ names }: Side): string[] {
  const folded = searchableNames.get(names) ?? names.map(searchable);
  searchableNames.set(names, folded);
  return folded;
}

/** Those of that name, then those whose name has the text, then those placed with such a one. */
export function find(allocation: Allocation, side: SideIndex, text: string): number[] {
  const query = searchable(text);
  if (!query) return allocation.everyone(side);
  const { instance, partners } = allocation;
  const names = namesToSearch(instance.sides[side]);
  const isHit = namesToSearch(instance.sides[opposite(side)]).map((name) => name.includes(query));
  const withHit = new Set<number>();
  partners.forEach((second, first) => {
    if (second !== nobody && isHit[side === 0 ? second : first])
      withHit.add(side === 0 ? first : second);
  });
  const groups: [number[], number[], number[]] = [[], [], []];
  names.forEach((name, person) => {
    if (name.includes(query)) groups[name === query ? 0 : 1].push(person);
    else if (withHit.has(person)) groups[2].push(person);
  });
  return groups.flat();
}

function columnsOf(answer: Answer, side: SideIndex): People["columns"] {
  const { allocation } = answer;
  const { instance } = allocation;
  const { label } = instance.sides[opposite(side)];
  const names = (person: number): unknown => {
    const partners = allocation.partnersOf(side, person);
    if (partners.length === 0)
      return html`<i class="muted">${side === 0 ? "unplaced" : "nobody"}</i>`;
    const named = partners
      .slice(0, mostNamed)
      .map((other) => nameOf(instance, opposite(side), other));
    const more = partners.length - named.length;
    if (side === 0 && isPinned(answer, person))
      return html`${named} <span class="badge">pinned</span>`;
    return named.join(", ") + (more > 0 ? ` and ${figure(more)} more` : "");
  };
  const choice = (person: number): string => {
    const [partner] = allocation.partnersOf(side, person);
    if (partner === undefined) return "";
    const rank = allocation.choice(side, person, partner);
    return rank ? ordinal(rank) : "not listed";
  };
  const filled = (owner: number): string =>
    `${figure(allocation.partnersOf(1, owner).length)}\u00A0of\u00A0${figure(capacityOf(instance, 1, owner))}`;
  return side === 1 && hasCapacities(instance)
    ? [
        ["Filled", filled],
        [label, names],
      ]
    : [
        [label, names],
        ["Choice", choice],
      ];
}

/** Everyone, by person or by owner. */
class Roster extends Part {
  static override properties: PropertyDeclarations = {
    answer: {},
    desk: {},
    side: { state: true },
    query: { state: true },
  };
  declare answer: Answer;
  declare desk: Desk | undefined;
  declare private side: SideIndex | undefined;
  declare private query: string | undefined;

  protected override render(): TemplateResult {
    const { answer, desk, side = 0, query = "" } = this;
    const { allocation } = answer;
    const { instance } = allocation;
    const people = find(allocation, side, query);
    const search = (event: Event): void => {
      this.query = valueIn(event);
    };
    const choose = (chosen: "first" | "second"): void => {
      this.side = chosen === "first" ? 0 : 1;
    };
    const sides = { first: `By ${groupName(instance, 0)}`, second: `By ${groupName(instance, 1)}` };
    const label = "Who goes where";
    const table = {
      label,
      answer,
      desk,
      side,
      people,
      pageSize,
      columns: columnsOf(answer, side),
    };
    return html`<div class="row spread">
        <h2>${label}</h2>
        <div class="row unprinted">
          ${searchBox(search)}
          ${segmented("Table", sides, side === 0 ? "first" : "second", choose)}
        </div>
      </div>
      <p class="small muted" role="status">${
        query.trim()
          ? `${figure(people.length)} found for “${query.trim()}”.`
          : html`<span class="unprinted">Open “Why?” to see why someone did not get a higher choice.${desk && (side === 0 ? " “Change” pins or withdraws them." : " “Change” sets the places.")}</span>`
      }</p>
      ${keyed(`${side} ${query}`, people.length > 0 ? peopleTable(table) : "")}`;
  }
}

define("smti-roster", Roster);
