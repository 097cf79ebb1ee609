import { textOfPdf } from "../support/course-tools.js";
import { button, defaultVerdict, expect, motion, saved, test } from "./fixtures.js";

/** The last step that the chart has a line for. */
const drawnUpTo = (page) =>
  page
    .locator("smti-chart")
    .evaluate(({ chart }) => Math.max(...chart.lines.flatMap(({ x }) => x)));

test("the curves draw as the race goes, and the verdict waits for its end", async ({
  page,
  site,
}) => {
  await motion(page);
  await page.goto(site.url);
  await button(page, "Pause").click();
  const step = Number((await page.locator(".curves h2").innerText()).replace(/\D/g, ""));
  expect(step).toBeLessThan(265);
  expect(await drawnUpTo(page)).toBeLessThanOrEqual(step);
  await expect(page.locator("smti-compare")).not.toContainText(/stable/i);

  await button(page, "Play").click();
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  expect(await drawnUpTo(page)).toBe(50_000);

  await button(page, "Play").click();
  await button(page, "Skip to the result").press("Enter");
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  await expect(button(page, "Play")).toBeFocused();
});

test("with a step, the whole curve and the verdict stand there at once", async ({ page, site }) => {
  await motion(page);
  await page.goto(`${site.url}#step=3`);
  await expect(page.getByRole("heading", { name: "Step 3" })).toBeVisible();
  expect(await page.locator(".headline").innerText()).toBe(defaultVerdict);
  expect(await drawnUpTo(page)).toBe(50_000);
});

test("the verdict and the last drawing agree with the trace", async ({ page, site }) => {
  await page.goto(`${site.url}#algorithms=lti`);
  const rows = (await saved(page, button(page, "Trace as CSV"))).toString().trim().split("\n");
  const steps = rows.slice(1).map((row) => row.split(",").map(Number));
  const [, , , , last] = steps.at(-1);
  const [bestStep, , , , best] = steps.reduce((one, other) => (other[6] < one[6] ? other : one));
  await expect(page.locator(".headline")).toContainText(`had ${last} blocking pairs`);
  await expect(page.locator(".tally")).toContainText(`, ${last} blocking pairs`);
  await expect(page.locator(".verdict")).toContainText(
    `step ${bestStep.toLocaleString("en")}, had ${best}.`,
  );
});

test("Share keeps a step only if the reader chose it", async ({ page, site }) => {
  await motion(page);
  await page.goto(`${site.url}#seed=2`);
  const link = page.getByRole("textbox", { name: "Link", exact: true });
  await button(page, "Pause").waitFor();
  await button(page, "Share").click();
  await expect(link).toHaveValue(/seed=2$/);
  await page.keyboard.press("Escape");
  await page.getByLabel("Timeline").press("Home");
  await button(page, "Share").click();
  await expect(link).toHaveValue(/step=0/);
});

test("a phone's first screen has the marriages, the curves, Play and the verdict", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(site.url);
  await button(page, "Why?").waitFor();
  const drawings = await page.locator("smti-marriage, smti-chart").all();
  for (const part of [...drawings, button(page, "Play"), page.locator(".finding")]) {
    await expect(part).toBeInViewport({ ratio: 1 });
  }
});

test("paper has the settings in words, no controls, and says where a table is cut", async ({
  page,
  site,
}, info) => {
  await page.goto(site.url);
  await button(page, "Why?").waitFor();
  await page.pdf({ path: info.outputPath("race.pdf") });
  const paper = textOfPdf(info.outputPath("race.pdf"));
  expect(paper).toMatch(/n = 100.*seed 1.*The first 15 of 100 rows/s);
  expect(paper).not.toMatch(/Save…|More settings|Open a file|Start here|Draw as/);
});
