import { expect, test } from "vitest";
import { loadEngine } from "../../dist/lib/node.js";
import { algorithmFor } from "../../web/engine/variants.js";

const engine = await loadEngine();
const described = (id) => algorithmFor(engine.algorithms, id);

test("a variant is named by what it changes", () => {
  expect(described("lti:walk-filters=2")).toEqual({
    id: "lti:walk-filters=2",
    name: "LTI (filtered walk)",
    summary: "LTI, but random steps choose among undominated blocking pairs.",
    family: "local-search",
  });
  expect(described("ltiu:leader=first:greedy-filters=1:walk-filters=1").name).toBe(
    "LTIU (one filter, first side chooses first)",
  );
});

test("different variants have different names", () => {
  const options = (key, values) => ["", ...values.map((value) => `:${key}=${value}`)];
  const ids = [
    options("walk", [0, 0.5, 1]),
    options("greedy-filters", [0, 1, 2]),
    options("walk-filters", [0, 1, 2]),
    options("leader", ["alternate", "first", "second"]),
  ].reduce((starts, ends) => starts.flatMap((id) => ends.map((end) => id + end)), ["lti", "ltiu"]);
  expect(new Set(ids.map((id) => described(id).name)).size).toBe(512);
});
