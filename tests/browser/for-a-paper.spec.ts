import { execFileSync } from "node:child_process";
import { resolve } from "node:path";
import Papa from "papaparse";
import { loadEngine } from "../../dist/lib/node.js";
import { lists, scratchFolder } from "../support/files.js";
import { button, expect, saved, test } from "./fixtures.js";

const rowsOf = (csv) =>
  Papa.parse(csv.toString().trim(), { header: true, dynamicTyping: true }).data;
const without = (pattern, rows) =>
  rows.map((row) => Object.entries(row).filter(([name]) => !pattern.test(name)));

const folder = scratchFolder();
test.afterAll(folder.remove);

/** Runs what the page shows in a real shell. */
function inShell(command) {
  const define = `smti-lab() { "${process.execPath}" "${resolve("dist/lib/cli.js")}" "$@"; }`;
  const options = { cwd: folder.path, stdio: ["ignore", "pipe", "ignore"] };
  return execFileSync("bash", ["-c", `${define}\n${command}`], options);
}

async function shownCommand(page) {
  await expect(page.getByText(/Done:/)).toBeVisible({ timeout: 60_000 });
  await button(page, "Repeat or cite this").click();
  return page.getByRole("textbox", { name: "Command" }).inputValue();
}

const custom = "custom&grid-n=20&grid-p1=0.2,0.9&grid-p2=0.5&grid-instances=9&grid-seed=7";
const rules = "algorithms=lti:rule=max(rank1,rank2)*2,kiraly&proposers=second&walk=0.4&keep-empty";

for (const settings of [
  `${custom}&${rules}`,
  "walk&p1=0.7&algorithms=ltiu",
  "scaling&p1=0.9&algorithms=ltiu",
  "seeds&n=12&seed=5&capacity=2&list-length=3",
  "seeds&instance=table1",
]) {
  test(`the command shown gives the page's runs: ${settings}`, async ({ page, site }) => {
    await page.goto(`${site.url}#view=experiments&max-steps=200&experiment=${settings}`);
    if (settings.startsWith("custom")) await button(page, "Run").click();
    const command = await shownCommand(page);
    if (settings.includes("table1")) {
      folder.write("instance.txt", await saved(page, button(page, "Save instance.txt")));
    }
    const runs = rowsOf(await saved(page, button(page, "Save a row for each run")));
    // Through a pipe, the command cannot know how the instance was generated.
    const unknown = command.includes("|")
      ? /seconds|^(file|n|p\d|keepEmpty|capacity|listLength|instanceSeed)$/
      : /seconds/;
    expect(without(unknown, rowsOf(inShell(`${command} --runs`)))).toEqual(without(unknown, runs));
    if (settings.startsWith("custom")) {
      const summary = rowsOf(await saved(page, button(page, "Save as CSV")));
      const printed = rowsOf(inShell(`${command} --csv`));
      expect(without(/seconds/, printed)).toEqual(without(/seconds/, summary));
    }

    const row = runs.findLast(({ n }) => n);
    if (!row) return;
    const engine = await loadEngine();
    const given = Object.fromEntries(Object.entries(row).filter(([, value]) => value !== null));
    const instance = engine.generate({ ...given, seed: row.instanceSeed });
    const { size, steps, neighbours } = await engine.solve(instance, given);
    expect(row).toMatchObject({ size, steps, neighbours });
    expect(await page.getByRole("textbox", { name: "BibTeX" }).inputValue()).toContain(row.version);
  });
}

test("the command shown for your files takes their names as they are", async ({ page, site }) => {
  const paths = ["it's $HOME.txt", "-a (2).txt"].map((name) => folder.write(name, lists));
  const settings = "algorithms=lti,ltiu,chain&objective=first&max-steps=90&seed=3";
  await page.goto(`${site.url}#view=experiments&experiment=files&${settings}`);
  await page.locator("label:visible input[type=file]").setInputFiles(paths);
  const lines = (await shownCommand(page)).split("\n");
  const ordered = (rows) =>
    without(/seconds|file/, rows)
      .map(String)
      .sort();
  const printed = lines.flatMap((line) => rowsOf(inShell(`${line} --csv`)));
  expect(ordered(printed)).toEqual(ordered(rowsOf(await saved(page, button(page, "Save as CSV")))));
});

test("a panel is saved alone, with a dash for each line and no title", async ({ page, site }) => {
  const algorithms = "algorithms=lti,ltiu,ltiu-tabu,ltiu:walk=1,ltiu:walk=0";
  await page.goto(`${site.url}#view=experiments&experiment=${custom}&${algorithms}&max-steps=300`);
  await button(page, "Run").click();
  await expect(page.getByText(/Done:/)).toBeVisible();
  await button(page, "More of the paper’s figures").click();
  const svgOf = async (name) =>
    (await saved(page, button(page, `SVG of this panel alone: ${name}`))).toString();
  const dashesIn = (svg) => new Set(svg.match(/stroke-dasharray="\d[^"]*"/g));

  const chart = await svgOf("Size of the marriage, Over all values of p₁");
  expect(chart).not.toMatch(/Size of|Figure|Computed by|Over all/);
  for (const text of ["Mean couples", "Ties p₂", "LTIU tabu"]) expect(chart).toContain(text);
  expect(dashesIn(chart).size).toBe(4);
  expect(dashesIn(await svgOf("Singles of the best marriage so far, LTIU")).size).toBe(1);
  expect(await svgOf("Runs that end stable, LTI")).toContain("Incompleteness p₁");
  const png = await saved(page, button(page, "PNG of this panel alone: Runs that end stable, LTI"));
  expect(png.readUInt32BE(16)).toBeGreaterThan(1500);
  // Every search finishes on so few people, so no arrow needs a key.
  expect(await svgOf("Steps to a stable marriage, Over all values of p₁")).not.toContain("▲");
});
