import { execFileSync } from "node:child_process";
import { textOfPdf } from "../support/course-tools.js";
import { button, defaultVerdict, expect, test } from "./fixtures.js";

const entry = (page, name, owner) =>
  page.getByRole("button", { name: new RegExp(`^${name}, choice \\d of ${owner}`) });
const move = (page, name) => page.getByRole("button", { name: new RegExp(`^${name}`) });
const title = (page, name) => page.getByRole("heading", { name, exact: true });

test("“Start here” leads to a first success by keyboard, and on to its exercise", async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await button(page, "New to this? Start here →").click();
  await entry(page, "Joy", "Cal").click();
  await expect(page.locator(".narration")).toContainText(
    "do not block. Cal has Kim but prefers Joy. Joy prefers Ben",
  );
  await move(page, "Marry Cal and Ivy").focus();
  for (const told of ["Kim and Abe are left single", "Abe and Joy marry", "Stable in 3 moves"]) {
    await page.keyboard.press("Enter");
    await expect(page.locator(".narration")).toContainText(told);
  }
  await expect(page).toHaveURL(/lesson-example=1.*lesson-step=3/);
  await page.keyboard.press("Enter");
  await expect(title(page, "Find a blocking pair")).toBeFocused();

  await page.goto(`${site.url}#view=learn&lesson-example=1&lesson-picks=0-3-1&lesson-step=1`);
  await expect(entry(page, "Ivy", "Cal")).toHaveAccessibleName(/partner/);
  await button(page, "Undo").click();
  await expect(entry(page, "Ivy", "Cal")).toHaveAccessibleName(/blocking/);
});

test("the board's rows stay put as the choices beside them grow", async ({ page, site }) => {
  await page.goto(`${site.url}#view=learn`);
  const row = page.locator(".lists li").last();
  const before = await row.boundingBox();
  await move(page, "Marry Cal and Ivy").click();
  await expect(page.locator(".choice")).toHaveCount(3);
  expect(await row.boundingBox()).toEqual(before);
});

test("a larger marriage is built by hand, and found by a restart", async ({ page, site }) => {
  await page.goto(`${site.url}#view=learn&lesson=sizes`);
  const meter = page.locator(".meter");
  await expect(meter).toHaveText("1 couple · ✓ Stable");
  await move(page, "Pair Bo and Robotics").click();
  await expect(meter).toHaveText("1 couple · 1 blocking pair");
  await move(page, "Pair Ana and Vision").click();
  await expect(page.locator(".success")).toContainText("2 couples");

  await button(page, "6. Restarts").click();
  await expect(page.getByText("Next: a restart.")).toBeVisible();
  for (let step = 1; !(await page.locator(".success").isVisible()); step++) {
    await button(page, "Forward →").click();
    await expect(meter).toContainText(`Step ${step} `);
  }
  await expect(meter).toContainText("2 couples · ✓ Stable");
});

test("in Dominance the lowest f misses the goal, and the searches take the moves that it says", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=learn&lesson=dominance`);
  await expect(move(page, "Marry Abe and Ivy")).toHaveText(
    /f → 1\s*▲ Dominated: Ivy has a better offer, from Ben/,
  );
  await move(page, "Marry Abe and Ivy").click();
  await expect(page.locator(".meter")).toContainText("Move 1");
  await move(page, "Marry Ben and Ivy").click();
  await expect(page.locator(".narration")).toContainText("Abe and Ivy break up");

  await page.getByText("Let the search do it").click();
  await button(page, "LTI").click();
  await expect(page.locator(".meter")).toContainText("Move 0");
  await button(page, "Run on to stable").click();
  await expect(page.locator(".narration")).toHaveText("Stable in 5 moves. It can be done in 3.");
  await button(page, "LTIU").click();
  await expect(page.getByRole("row", { name: /Abe and Ivy/ })).toContainText("✕ prefers Ben");
  await expect(page.locator('[aria-current="step"]')).toContainText("least f");
  await button(page, "Run on to stable").click();
  await expect(page.locator(".success")).toContainText("Stable in 3 moves");
});

test("“Why?” leads round LTI's loop, out of it with LTIU, and on to a crowd", async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await expect(page.locator(".headline")).toContainText(defaultVerdict);
  await button(page, "Why?").click();
  const [narration, partners] = [page.locator(".narration"), page.locator(".entry.partner")];
  await partners.first().waitFor();
  const start = await partners.allTextContents();
  await button(page, "LTI’s next move →").click();
  await expect(narration).toContainText("Joy settles for Cal. Joy has a better offer, from Abe");
  await page.keyboard.press("Enter");
  await expect(narration).toContainText("Cal and Joy break up");
  for (let moves = 2; moves < 11; moves++) await page.keyboard.press("Enter");
  await expect(narration).toContainText("Back at the start");
  await expect(partners).toHaveText(start);

  await button(page, "Now try LTIU →").click();
  await expect(partners).toHaveText(start);
  await button(page, "LTIU’s next move →").click({ clickCount: 3 });
  await expect(page.locator(".success")).toContainText("Stable in 3 moves");

  await button(page, "Next: Stuck in a crowd →").click();
  for (const size of [50, 75, 100]) await button(page, `Run ${size} a side →`).click();
  await page.locator(".success").waitFor();
  const finishes = async (size) =>
    (
      await page
        .getByRole("row", { name: new RegExp(`^${size} `) })
        .getByRole("cell")
        .allInnerTexts()
    ).map((text) => Number.parseInt(text, 10));
  expect(await finishes(8)).toEqual([20, 20, 20]);
  const [withoutWalk, withWalk, ltiu] = await finishes(100);
  expect(Math.max(withoutWalk, withWalk)).toBeLessThanOrEqual(1);
  expect(ltiu).toBe(20);
});

test("in Explore, a pair says why it blocks or not, and the reader's pick stays in the link", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}#view=learn&lesson=explore&lesson-start=1,2,3,4`);
  const story = page.locator(".story");
  await entry(page, "w1", "m3").click();
  await expect(story).toContainText("do not block. m3 likes w1 and w3 equally");
  await entry(page, "w2", "m3").click();
  await expect(story).toContainText("w2 does not list m3");
  await entry(page, "w2", "m4").click();
  await expect(story).toContainText("m4 and w2 block. m4 has w4 but prefers w2.");
  await expect(story).toContainText("The pair of m1 and w2 dominates this one");

  await button(page, "Marry them").click();
  await expect(page).toHaveURL(/lesson-picks=0-4-2/);
  await page.reload();
  await expect(entry(page, "w2", "m4")).toHaveAccessibleName(/partner/);
  await button(page, "← Back").click();
  await expect(page.getByText("Next: your pick.")).toBeVisible();
});

test("a link with an impossible move gets a message and a way out", async ({ page, site }) => {
  await page.goto(`${site.url}#view=learn&lesson=dominance&lesson-picks=0-3-1&lesson-step=1`);
  await expect(page.locator(".banner")).toContainText("does not block");
  await button(page, "Start over").click();
  await expect(page.locator(".meter")).toContainText("Step 0");
});

test("for a hall, the figure stands alone and grows to the screen", async ({ page, site }) => {
  await page.setViewportSize({ width: 1920, height: 1080 });
  await page.goto(`${site.url}#view=learn&lesson=wandering`);
  const name = page.locator(".lists b").first();
  const { height } = await name.boundingBox();
  await button(page, "Figure only").click();
  await expect(page.locator(".prose")).toHaveCount(0);
  await expect(page).toHaveURL(/lesson-figure=true/);
  expect((await name.boundingBox()).height).toBeGreaterThan(1.5 * height);
  await expect(page.locator(".lesson")).toBeInViewport({ ratio: 1 });
});

test("on paper an exercise stays with its board, and has no controls", async ({
  page,
  site,
  host,
}, info) => {
  const lab = '<smti-lab view="learn" lesson="pick-undominated"></smti-lab>';
  await page.goto(
    host.page(
      "/",
      `<!doctype html><script src="${site.url}smti-lab.js"></script><p style="height: 700px">Notes</p>${lab}`,
    ),
  );
  await page.locator(".choice").first().waitFor();
  await page.pdf({ path: info.outputPath("exercise.pdf") });
  const paper = textOfPdf(info.outputPath("exercise.pdf"));
  expect(paper).toMatch(/Pick the undominated pairs.*Goal.*m1 and w2/s);
  expect(paper).not.toMatch(/Check|New exercise|Figure only|Stability/);
  const firstPage = execFileSync("pdftotext", ["-l", "1", info.outputPath("exercise.pdf"), "-"]);
  expect(`${firstPage}`.trim()).toBe("Notes");
});
