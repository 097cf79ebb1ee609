import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { delimited, table } from "../support/files.js";
import { button, expect, test, upload } from "./fixtures.js";

test("a view loads when it is first wanted, and can be tried again if it does not", async ({
  page,
  site,
  errors,
}) => {
  const scripts = [];
  page.on("request", (request) => request.url().endsWith(".js") && scripts.push(request.url()));
  await page.goto(`${site.url}#instance=table1`);
  await expect(page.locator(".verdict")).toContainText("has 4 couples");
  expect(scripts).toEqual([`${site.url}smti-lab.js`]);

  await page.route("**/*.js", (route) => route.abort());
  await button(page, "Learn").click();
  await expect(page.getByRole("alert")).toContainText("did not load");
  expect(errors.splice(0)).toContainEqual(expect.stringContaining("ERR_FAILED"));
  await page.unrouteAll();
  await button(page, "Try again").click();
  await expect(page.locator("smti-learn")).toContainText("Goal");
});

for (const file of ["index.html", "smti-lab.html"]) {
  test(`${file} finds every view and the table readers from disk`, async ({ page }) => {
    await page.goto(`${pathToFileURL(resolve("dist/site", file))}#instance=table1`);
    await upload(page, "projects.csv", delimited(table));
    await expect(page.getByRole("row", { name: /Šárka/ })).toBeVisible();
    const views = { Learn: "learn", "Your data": "data", Experiments: "experiments" };
    for (const [tab, view] of Object.entries(views)) {
      await button(page, tab).click();
      await expect(page.locator(`smti-${view} button:visible`).first()).toBeVisible();
    }
    await button(page, "Share").click();
    await expect(page.getByRole("dialog")).toBeVisible();
  });
}
