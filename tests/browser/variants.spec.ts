import axe from "axe-core";
import { button, expect, test } from "./fixtures.js";

test("a variant gets a lane, a colour and a box to tick", async ({ page, site }) => {
  await page.goto(
    `${site.url}#max-steps=5000&algorithms=lti,ltiu,lti:walk-filters=2,ltiu:leader=first`,
  );
  await button(page, "More settings").click();

  const names = ["LTI", "LTIU", "LTI (filtered walk)", "LTIU (first side chooses first)"];
  const headings = page.locator(".lane h2 b");
  await expect(headings).toHaveText(names);
  await expect(page.locator(".verdict")).toContainText(
    "LTIU (first side chooses first) was stable after",
  );
  const colours = await headings.evaluateAll((all) => all.map(({ style }) => style.color));
  expect(new Set(colours).size).toBe(4);
  await page.evaluate(axe.source);
  expect(await page.evaluate(async () => (await axe.run()).violations)).toEqual([]);

  const box = page.getByRole("checkbox", { name: "LTI (filtered walk)" });
  await box.uncheck();
  await expect(headings).toHaveCount(3);
  await box.check();
  await expect(page).toHaveURL(/lti:walk-filters=2/);
  await page.reload();
  await expect(headings).toHaveText(names);
  await button(page, "More settings").click();
  await button(page, "Write your own search →").click();
  await expect(page).toHaveURL(/lesson=own-search/);
});

test("the element runs a variant, and refuses a bad one with the choices", async ({
  page,
  site,
  host,
}) => {
  const element = '<smti-lab n="20" algorithms="ltiu:walk=1 ltiu:leader=men"></smti-lab>';
  await page.goto(host.page("/", `<script src="${site.url}smti-lab.js"></script>${element}`));
  await expect(page.locator(".banner")).toContainText("Choose from alternate, first, second.");
  await expect(page.locator(".verdict")).toContainText("LTIU (always random) was stable after");
});

test("a rule goes from a typed link to Compare, a snippet and Experiments, and fits a phone", async ({
  page,
  site,
}) => {
  const id = "lti:rule=1000*(passed1+passed2)-max(offers1,offers2):walk=0";
  const name = "LTI (rule 1000 * (passed1 + passed2) - max(offers1, offers2), never random)";
  await page.setViewportSize({ width: 360, height: 800 });
  await page.goto(`${site.url}#n=20&experiment=seeds&algorithms=${id},ltiu:rule=rank,ltiu`);
  await expect(page.locator(".banner")).toContainText("rank1 or rank2");
  await expect(page.locator(".lane h2 b")).toHaveText([name, "LTIU"]);
  await expect(page.locator(".verdict")).toContainText("stable");
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(360);

  await button(page, "Experiments").click();
  await expect(page.locator(".figure .legend")).toContainText(name);
  await expect(page).toHaveURL(/view=experiments/);
  await page.reload();
  await expect(page.locator(".figure .legend")).toContainText(name);
  await button(page, "Share").click();
  await expect
    .poll(() => page.locator("dialog textarea").evaluateAll((all) => all.map((box) => box.value)))
    .toContainEqual(expect.stringContaining(`algorithms="${id},`));
});

test("on a phone, the results of a third search are in sight", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`${site.url}#algorithms=lti,ltiu,lti:rule=passed1+passed2:walk=0`);
  const results = page.getByRole("group", { name: "Results" });
  await expect(results.locator("thead th")).toHaveCount(3);
  expect(await results.evaluate((box) => box.scrollWidth - box.clientWidth)).toBe(0);
});

test("an element that is given another rule never reports the old one's run as new", async ({
  page,
  site,
  host,
}) => {
  const element = '<smti-lab n="10" algorithms="lti:rule=rank1"></smti-lab>';
  await page.goto(host.page("/", `<script src="${site.url}smti-lab.js"></script>${element}`));
  await expect.poll(() => page.evaluate(() => done.length)).toBe(1);
  await page.locator("smti-lab").evaluate((lab) => {
    lab.setAttribute("n", "12");
    lab.setAttribute("algorithms", "lti:rule=rank2");
  });
  await expect.poll(() => page.evaluate(() => done.length)).toBe(2);
  expect(await page.evaluate(() => done[1].results.map((each) => each.algorithm))).toEqual([
    "lti:rule=rank2",
  ]);
});

test("an experiment follows a rule that is given while it shows", async ({ page, site, host }) => {
  const element =
    '<smti-lab view="experiments" experiment="seeds" n="6" max-steps="50"></smti-lab>';
  await page.goto(host.page("/", `<script src="${site.url}smti-lab.js"></script>${element}`));
  await expect(page.getByText(/Done:/)).toBeVisible();
  await page
    .locator("smti-lab")
    .evaluate((lab) => lab.setAttribute("algorithms", "lti:rule=rank2"));
  await expect(page.locator(".figure .legend")).toContainText("LTI (rule rank2)");
});
