import { readFileSync } from "node:fs";
import { button, expect, slowWorkers, test } from "./fixtures.js";
import { overflowOf } from "./guest.js";

/** Each first-side person's partner on the board. */
const marriageOn = (page) =>
  page
    .locator(".lists")
    .first()
    .locator("li")
    .evaluateAll((rows) =>
      rows.map((row) => row.querySelector(".partner")?.textContent ?? "-").join(),
    );

/** Both sides' lists, with ties in brackets and a star on each partner. */
const listsOn = (page) =>
  page.locator(".lists .entries").evaluateAll((lists) => {
    const name = (entry) => entry.textContent + (entry.matches(".partner") ? "*" : "");
    const tie = (group) => `(${[...group.children].map(name).join(" ")})`;
    return lists.map((list) => [...list.children].map(tie).join(""));
  });

test("a link with a move opens on Compare's first race, close up", async ({ page, site }) => {
  await page.goto(`${site.url}#v=1&view=learn&lesson=wandering&lesson-move=1`);
  const narration = page.locator(".narration");
  await expect(narration).toContainText("m98 and w55 marry");
  await button(page, "← Back").press("Enter");
  await expect(narration).toContainText(
    "▲ Dominated. m33 and w55 marry, though both have a better",
  );
  await expect(narration).toContainText(
    "lasts 1 step. Then w55 leaves for m98, an offer passed over",
  );

  const [lti, ltiu] = await page.locator(".moves").allTextContents();
  const [, share, brief, long, ends, makes] = lti.match(/\d[\d,]*(\.\d)?/g).map(Number);
  expect(lti).toContain("is no nearer");
  expect(long).toBeGreaterThan(5 * brief);
  expect(Math.abs(ends - makes)).toBeLessThan(0.11);
  expect(ltiu).toContain("is stable 95 steps later");
  expect(share).toBeGreaterThan(2 * Number(ltiu.match(/(\d+)%/)[1]));

  await button(page, "LTIU").click();
  await button(page, "To the end").click();
  await expect(page).toHaveURL(/lesson-algorithm=ltiu&lesson-move=94/);
  await page.reload();
  await expect(page.locator(".meter")).toHaveText("Step 3,095 · 0 blocking pairs");
});

test("a link with a place in a chapter opens on the example it was made for", async ({
  page,
  site,
}) => {
  const places = JSON.parse(readFileSync("tests/saved/lessons/places.json", "utf8"));
  for (const [fragment, marriage] of Object.entries(places)) {
    await page.goto(`${site.url}#v=1&view=learn&${fragment}`);
    await expect.poll(() => marriageOn(page), fragment).toBe(marriage);
  }

  await page.goto(`${site.url}#v=1&view=learn&lesson=wandering&lesson-step=1`);
  for (const name of ["← Back", "LTIU", "Start over"]) {
    await button(page, name).click();
    await expect(page.locator(".meter")).toContainText("Step 0 ");
    await expect(page.locator(".lists li")).toHaveCount(16);
  }
});

test("Gale–Shapley goes proposal by proposal, and ends on the ties", async ({ page, site }) => {
  await page.goto(`${site.url}#view=learn&lesson=gale-shapley`);
  await button(page, "Forward →").click();
  await expect(page.locator(".narration")).toContainText("Dee proposes to Film. Film is single");
  await button(page, "To the end").click();
  await expect(page.locator(".proposals")).toContainText(/prefers.*turned away/s);
  await expect(page.locator(".proposals")).toContainText("equally, and the lot fell to");
  await expect(page.getByRole("img", { name: "Film, choice 1 of Dee, refused" })).toBeVisible();
  await expect(page.locator(".success")).toContainText(/3 couples.*ties decide the size/);
  await page.getByRole("button", { name: /^4 couples/ }).click();
  await expect(page.locator(".success")).toContainText("Stable, with 4 couples");

  await button(page, "Projects propose").click();
  await button(page, "Forward →").click();
  await expect(page).toHaveURL(/proposers=second.*lesson-step=1/);
  await page.reload();
  await expect(page.locator(".narration")).toContainText("Math proposes to Ana.");
});

test("an exercise hides its answer, explains a wrong one and accepts a right one", async ({
  page,
  site,
}) => {
  const story = page.locator(".narration");
  const check = async (words) => {
    await button(page, "Check").press("Enter");
    await expect(story).toContainText(words);
  };
  await slowWorkers(page);
  await page.goto(`${site.url}#view=learn&lesson=find-blocking`);
  await page.locator(".entry.partner").first().press("Space");
  await expect(page.locator(".entry.blocking")).toHaveCount(0);
  await check(/Not yet.*A couple never blocks/s);
  await button(page, "Show me").click();
  await expect(page.locator(".entry.blocking").first()).toBeVisible();
  await expect(story).toContainText("An answer.");
  await expect(button(page, "Check")).toHaveCount(0);
  await button(page, "New exercise").click();
  await expect(page).toHaveURL(/seed=2/);
  await expect(story).toContainText("Choose, then check");

  const offered = page.getByRole("group", { name: "Blocking pairs" }).getByRole("button");
  await button(page, "4. Dominance").click();
  await button(page, "Exercise: Pick the undominated pairs").click();
  await offered.first().waitFor();
  for (const pair of await offered.all()) await pair.click();
  await check("dominates this one");

  await button(page, "Exercise: Predict the next move").click();
  await expect(offered).toHaveCount(3);
  await expect(page).toHaveURL(/predict-move/);
  const replies = [];
  for (const pair of await offered.all()) {
    await page.reload();
    await pair.click();
    await expect(story).toContainText("Your answer");
    await check(/Right|Not yet/);
    replies.push((await story.innerText()).match(/Right|dominated pair\.|leaves less/)[0]);
  }
  expect(replies.sort()).toEqual(["Right", "dominated pair.", "leaves less"]);

  await button(page, "2. Ties and gaps").click();
  await button(page, "Exercise: Reach a largest stable marriage").click();
  await check("but a larger one exists");
  await page.locator(".entry.partner").first().click();
  await check(/Not yet.* block\./s);
  await button(page, "Show me").click();
  await expect(story).toContainText("An answer. Nothing blocks");
});

test("a link to an exercise or a proposal keeps its board", async ({ page, site }) => {
  const boards = JSON.parse(readFileSync("tests/saved/lessons/boards.json", "utf8"));
  for (const [fragment, board] of Object.entries(boards)) {
    await page.goto(`${site.url}#v=1&view=learn&${fragment}`);
    await expect.poll(() => listsOn(page), fragment).toEqual(board);
  }
});

test("an instance with capacities is declined in plain words", async ({ page, site }) => {
  const lists = encodeURIComponent("Ines: Kiln\nOmar: Kiln\n\nKiln: 2: Ines Omar");
  await page.goto(`${site.url}#view=learn&lesson=explore&instance=${lists}`);
  await expect(page.getByText(/has capacities.*so this is Table 1/)).toBeVisible();
  await expect(page.locator(".lists li")).toHaveCount(8);
});

test("on a phone, each page's figure and first action are on the first screen", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 390, height: 844 });
  await page.goto(`${site.url}#view=learn`);
  const menu = page.getByRole("combobox", { name: "Chapter" });
  await menu.waitFor();
  for (const label of await menu.locator("option").allTextContents()) {
    await menu.selectOption({ label });
    const action = page.locator("#rule, .reply :is(.choice, .primary)").first();
    await expect(page.locator(".picture"), label).toBeInViewport({ ratio: 1 });
    await expect(action, label).toBeInViewport({ ratio: 1 });
  }
});

test("on a small phone, the reply to a tap on a large board is in sight", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 360, height: 640 });
  await page.goto(`${site.url}#view=learn&lesson=wandering&lesson-step=1`);
  const tapped = page.locator(".entry").first();
  await tapped.evaluate((element) => element.scrollIntoView({ block: "start" }));
  await tapped.click();
  await expect(page.locator(".story")).toBeInViewport({ ratio: 1 });
  const isOnTop = (element) => {
    const { x, y, width, height } = element.getBoundingClientRect();
    return element.getRootNode().elementFromPoint(x + width / 2, y + height / 2) === element;
  };
  expect(await button(page, "Forward →").evaluate(isOnTop)).toBe(true);
});

test("every chapter and exercise fits a slide", async ({ page, site, host }) => {
  const slide = `<!doctype html><script src="${site.url}smti-lab.js"></script>
    <smti-lab view="learn" style="width: 960px; height: 620px"></smti-lab>`;
  await page.goto(host.page("/slide", slide));
  const menu = page.getByRole("combobox", { name: "Chapter" });
  await menu.waitFor();
  const lab = page.locator("smti-lab");
  for (const label of await menu.locator("option").allTextContents()) {
    await menu.selectOption({ label });
    await page.locator(".stage .card").first().waitFor();
    await test.step(label, () => overflowOf(lab).toEqual([0, 0]));
  }
  await page.goto(
    host.page("/earlier", slide.replace("view=", 'lesson="wandering" lesson-step="3" view=')),
  );
  await expect(page.locator(".lists li")).toHaveCount(16);
  await overflowOf(lab).toEqual([0, 0]);
});
