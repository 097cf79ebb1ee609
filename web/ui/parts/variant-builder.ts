import { html, type TemplateResult } from "lit";
import { type Changes, idOf } from "../../engine/ids.js";
import { define, View } from "../view.js";
import { select } from "./fields.js";

const filters = { 0: "All blocking pairs", 1: "After one filter", 2: "After both filters" };
const leaders = {
  alternate: "The sides in turn",
  first: "The first side",
  second: "The second side",
};
/** A link or an attribute can give any other chance. */
const walks = ["0", "0.05", "0.1", "0.2", "0.3", "0.5", "0.8", "1"];

type Rules = Required<Omit<Changes, "rule">>;

function rulesOf(base: string): Rules {
  const count = base === "lti" ? "0" : "2";
  return { walk: "", "greedy-filters": count, "walk-filters": count, leader: "alternate" };
}

/** A form for the rules in which LTI and LTIU differ. */
class VariantBuilder extends View {
  declare add: (id: string) => void;

  private base = "lti";
  private rules: Rules = { ...rulesOf(this.base), "walk-filters": "2" };

  /** Names only what differs from the search that it starts from. */
  private get variantId(): string {
    const { base, rules } = this;
    const plain: Record<string, string> = rulesOf(base);
    const changes = Object.entries(rules).filter(([key, value]) => value !== plain[key]);
    return idOf({ base, changes: Object.fromEntries(changes) });
  }

  private change(rules: Partial<Rules>, base = this.base): void {
    this.base = base;
    this.rules = { ...this.rules, ...rules };
    this.refresh();
  }

  protected override render(): TemplateResult {
    const { store, rules, variantId } = this;
    const rule = (key: keyof Rules, label: string, choices: Iterable<[string, string]>): unknown =>
      select(label, new Map(choices), rules[key], (value) => this.change({ [key]: value }));
    const searches = store.algorithms.filter(({ family }) => family === "local-search");
    const isChosen = store.chosenAlgorithms.includes(variantId);
    return html`<p class="small muted">LTIU is LTI with two filters on the blocking pairs: each person
        of one side keeps only their best, and then the other side does the same.</p>
      <div class="fields">
        ${select("Start from", new Map(searches.map(({ id, name }) => [id, name])), this.base, (base) => this.change(rulesOf(base), base))}
        ${rule("greedy-filters", "A greedy step’s choices", Object.entries(filters))}
        ${rule("walk-filters", "A random step’s choices", Object.entries(filters))}
        ${rule("walk", "Chance of a random step", [
          ["", `As set (${store.settings.walk})`],
          ...walks.map((walk): [string, string] => [walk, walk]),
        ])}
        ${rule("leader", "Who chooses first", Object.entries(leaders))}
      </div>
      <p class="row">
        <button class="primary" @click=${() => this.add(variantId)}>Add variant</button>
        <span class="note" role="status">${store.algorithm(variantId).name}
          ${isChosen ? "is chosen." : ""}</span>
      </p>
      <p class="small muted">Its id, for links and the command: <code>${variantId}</code></p>`;
  }
}

define("smti-variant", VariantBuilder);
