import { html, type TemplateResult } from "lit";
import type { Changes } from "../../../engine/ids.js";
import type { Variant } from "../../../engine/variant-reader.js";
import { select } from "../../parts/fields.js";
import type { Store } from "../../store.js";

const filters = {
  0: "All blocking pairs",
  1: "One side’s best offers",
  2: "Both sides’ best offers",
};
const leaders = {
  alternate: "The sides in turn",
  first: "The first side",
  second: "The second side",
};
const walks = ["0", "0.05", "0.1", "0.2", "0.3", "0.5", "0.8", "1"];

/** All else in which LTI and LTIU differ. An id names only what differs from its base. */
export function switches(
  store: Store,
  { id, base, changes }: Variant,
  write: (base: string, changes: Changes) => void,
): TemplateResult {
  const count = base === "lti" ? "0" : "2";
  const plain = { walk: "", "greedy-filters": count, "walk-filters": count, leader: "alternate" };
  const choice = (key: keyof typeof plain, label: string, options: [string, string][]): unknown =>
    select(label, new Map(options), changes[key] ?? plain[key], (value) => {
      const { [key]: _, ...others } = changes;
      write(base, value === plain[key] ? others : { ...others, [key]: value });
    });
  const searches = store.algorithms.filter(({ family }) => family === "local-search");
  // A link can give any other chance.
  const chances = [...walks, changes.walk ?? "0"].map((walk): [string, string] => [walk, walk]);
  return html`<div class="fields on-screen">
      ${select("Start from", new Map(searches.map((each) => [each.id, each.name])), base, (other) => write(other, changes))}
      ${choice("greedy-filters", "The rule chooses among", Object.entries(filters))}
      ${choice("walk", "Chance of a random move", [["", "As LTIU’s"], ...chances])}
      ${choice("walk-filters", "A random move chooses among", Object.entries(filters))}
      ${choice("leader", "Who drops offers first", Object.entries(leaders))}
    </div>
    <p class="small muted">Its id, for links and the command: <code>${id}</code></p>`;
}
