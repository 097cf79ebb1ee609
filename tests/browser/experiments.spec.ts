import { button, expect, saved, test } from "./fixtures.js";

test("the quick look draws the paper's figures and claims, and a cell opens in Compare", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=experiments`);
  await expect(page.getByText(/Done: 200 of 200/)).toBeVisible({ timeout: 120_000 });
  await expect(page.locator(".figure")).toHaveCount(3);
  await button(page, "More of the paper’s figures").click();
  await expect(page.locator(".figure")).toHaveCount(8);
  await expect(page.getByRole("row", { name: /LTIU always ends stable/ })).toContainText(
    "200 of 200",
  );
  expect(
    (await saved(page, page.getByRole("button", { name: /Save picture/ }).first())).length,
  ).toBeGreaterThan(20_000);

  await page
    .getByRole("button", { name: /LTI at p₁ = 0.6, p₂ = 0.8/ })
    .first()
    .click();
  await expect(page.getByLabel("Ties p₂", { exact: true })).toHaveValue("0.8");
  await expect(page.locator(".headline")).toContainText("was stable");
  await button(page, "Experiments").click();
  await expect(page.getByText(/Done: 200 of 200/)).toBeVisible();
});

test("Custom grid opens where the searches differ, and an old link keeps its grid", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=experiments&experiment=custom&max-steps=2000`);
  const size = page.getByLabel("People a side n");
  await expect(size).toHaveValue("50");
  await button(page, "Your files").click();
  await button(page, "Custom grid").click();
  await expect(size).toHaveValue("50");

  await page.goto(`${site.url}?fresh#view=experiments&experiment=files&max-steps=2000`);
  await button(page, "Custom grid").click();
  await expect(page).toHaveURL(/grid-n=100/);
  await button(page, "Run").click();
  await expect(page.getByText(/Done:/)).toBeVisible({ timeout: 60_000 });
  const medians = page.locator(".figure", { hasText: "Steps to a stable marriage" });
  const cell = (name) => medians.getByRole("button", { name: `${name} at p₁ = 0.2, p₂ = 0:` });
  await expect(cell("LTI")).toHaveText("▲");
  await expect(cell("LTIU")).toHaveText(/^\d{3}$/);
});

test("a cancel keeps what is done and frees the pool", async ({ page, site }) => {
  await page.goto(`${site.url}#view=experiments&experiment=full`);
  await button(page, "Run").click();
  await expect(page.getByText(/[1-9]\d+ of 8,800 instances, about .* left/)).toBeVisible();
  await button(page, "Cancel").click();
  await expect(page.getByText(/Stopped: [1-9][\d,]* of 8,800/)).toBeVisible();
  await expect(
    page.getByRole("button", { name: /LTIU at p₁ = 0.1, p₂ = 0: 100%/ }).first(),
  ).toBeVisible();
  await expect.poll(() => page.workers().length).toBe(1);
});

for (const [experiment, rest, alternative] of [
  ["seeds", "&n=20", /LTIU goes from 0% to 100%/],

  ["exact", "&max-steps=500", /Runs that reach the optimum\..*Exact goes from 100% to 100%/],
]) {
  test(`the ${experiment} experiment runs to its end`, async ({ page, site }) => {
    await page.goto(`${site.url}#view=experiments&experiment=${experiment}${rest}`);
    await expect(page.getByText(/Done:/)).toBeVisible({ timeout: 120_000 });
    await expect(page.getByRole("img", { name: alternative })).toBeVisible();
  });
}
