import { afterAll, expect, test } from "vitest";
import { loadEngine, tiesOf } from "../../dist/lib/node.js";
import { idOf, splitIds } from "../../web/engine/ids.js";
import { ruleTerms } from "../../web/engine/rules.js";
import { initialSettings } from "../../web/ui/settings.js";
import { linkTo, settingsFrom } from "../../web/ui/share/link.js";
import { cli } from "../support/files.js";
import { builtWorker } from "../support/worker.js";

const engine = await loadEngine();
const { call, stop } = builtWorker();
afterAll(stop);

test("a variant is read into its parts, and named by what it changes", async () => {
  expect(await call("readId", "lti:walk-filters=2")).toEqual({
    id: "lti:walk-filters=2",
    name: "LTI (filtered walk)",
    summary: "LTI, but random steps choose among undominated blocking pairs.",
    family: "local-search",
    base: "lti",
    changes: { "walk-filters": "2" },
  });
  const id = "ltiu:rule=max(rank1,-f):greedy-filters=1:walk-filters=1";
  const variant = await call("readId", id);
  expect(variant.name).toBe("LTIU (rule max(rank1, -f), one filter)");
  expect(idOf(variant)).toBe(id);
  await expect(call("readId", "lti:rule=f+")).rejects.toMatchObject({ name: "InputError" });
});

test("different variants have different names", async () => {
  const options = (key, values) => ["", ...values.map((value) => `:${key}=${value}`)];
  const ids = [
    options("rule", ["f"]),
    options("walk", [0, 0.5, 1]),
    options("greedy-filters", [0, 1, 2]),
    options("walk-filters", [0, 1, 2]),
    options("leader", ["alternate", "first", "second"]),
  ].reduce((starts, ends) => starts.flatMap((id) => ends.map((end) => id + end)), ["lti", "ltiu"]);
  const names = new Set();
  for (const id of ids) names.add((await call("readId", id)).name);
  expect(names.size).toBe(1024);
});

test("a rule is read into its terms, or its fault", async () => {
  expect(await call("readRule", "offers2 * (f + offers2)")).toEqual({ terms: ["offers2", "f"] });
  expect((await call("readRule", "f + rank")).fault).toMatchObject({
    start: 4,
    found: "rank",
    likely: ["rank1", "rank2"],
  });
  expect((await call("readRule", "f:walk=1")).fault).toMatchObject({ start: 1, found: ":" });
  expect((await call("readRule", "f+😀")).fault).toMatchObject({ start: 2, found: "😀" });
});

test("an explained step scores every blocking pair, and takes one of the least", async () => {
  const instance = engine.generate({ n: 6, p1: 0.2, p2: 0.3, seed: 3 });
  const algorithm = "lti:rule=-(rank1/2-offers2)*breaks:walk=0";
  for (let step = 0; step < 5; step++) {
    const { candidates, next } = await call(
      "explain",
      instance,
      { algorithm },
      { picks: [], step },
    );
    for (const { pair, f, byRule } of candidates) {
      const { terms, score } = byRule;
      expect(Object.keys(terms)).toEqual(Object.keys(ruleTerms));
      expect(terms).toMatchObject({
        f,
        rank1: 1 + tiesOf(instance, 0, pair[0]).findIndex((tie) => tie.includes(pair[1])),
        offers2: candidates.filter((other) => other.pair[1] === pair[1]).length,
      });
      expect(score).toBe(-(terms.rank1 / 2 - terms.offers2) * terms.breaks + 0);
    }
    const least = Math.min(...candidates.map(({ byRule }) => byRule.score));
    const best = candidates.filter(({ byRule }) => byRule.score === least);
    expect(best.map(({ pair }) => pair)).toContainEqual(next.pair);
  }
});

test.each([
  [" lti, ltiu\nchain ", ["lti", "ltiu", "chain"]],
  ["lti:rule=max(f,min(1,2)),ltiu", ["lti:rule=max(f,min(1,2))", "ltiu"]],
  ["lti:rule= max (f, 1) + 2 :walk=0 ltiu", ["lti:rule=max(f,1)+2:walk=0", "ltiu"]],
  ["lti:rule=passed1  passed2 , ltiu", ["lti:rule=passed1 passed2", "ltiu"]],
  ["lti:rule=(f:walk=0,ltiu:rule=f),lti", ["lti:rule=(f:walk=0", "ltiu:rule=f)", "lti"]],
])("the list %j is parted into its ids", (text, ids) => {
  expect(splitIds(text)).toEqual(ids);
});

test("a rule's + survives a URL, and elsewhere + is still a space", async () => {
  const idsIn = async (rest) =>
    (await settingsFrom(new URL(`https://example.org/${rest}`))).settings.algorithms;
  const algorithms = ["lti:rule=passed1+max(f,1)*2/3:walk=0", "ltiu"];
  const given = algorithms.join();
  for (const rest of [
    `#${(await linkTo({ ...initialSettings, algorithms })).fragment}`,
    `#algorithms=${given}`,
    `?algorithms=${given}&n=5`,
    `#algorithms=${algorithms.join("+")}`,
    `#${new URLSearchParams({ algorithms: given.replace("+", " + ") })}`,
  ]) {
    expect(await idsIn(rest), rest).toEqual(algorithms);
  }
  const broken = ["lti:rule=f 1"];
  const { fragment } = await linkTo({ ...initialSettings, algorithms: broken });
  expect(await idsIn(`#${fragment}`)).toEqual(broken);
});

test("the command takes rules in a list, and refuses a bad one", () => {
  const run = (ids) =>
    cli(["experiment", ..."--n 8 --p1 0 --p2 0 --jobs 1 --json --algorithms".split(" "), ids]);
  const rows = run("lti:rule=max(rank1, rank2),ltiu").stdout.trim().split("\n");
  expect(rows.map((row) => JSON.parse(row).algorithm)).toEqual([
    "lti:rule=max(rank1,rank2)",
    "ltiu",
  ]);
  for (const ids of ["lti:rule=max(rank1,ltiu", ""]) expect(run(ids).status).toBe(2);
});
