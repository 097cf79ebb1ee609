import { button, expect, test } from "./fixtures.js";

const chapter = "#view=learn&lesson=own-search";

test("from Compare, a rule that fails says why, and one that wins does so on 100 instances", async ({
  page,
  site,
}) => {
  await page.goto(site.url);
  await button(page, "Can you beat LTIU?").click();
  const [rule, narration] = [
    page.getByLabel("Your rule", { exact: true }),
    page.locator(".narration"),
  ];
  await expect(narration).toContainText(/Stuck.*someone settles/);

  await rule.fill("f+passed1");
  await expect(narration).toContainText("one side only");
  await rule.fill("f+passed1+passed2");
  await expect(narration).toContainText("Could it weigh more?");

  await rule.fill("passed1 + pased2");
  await expect(page.locator("#rule-fault mark")).toHaveText("pased2");
  await expect(narration).toContainText("Stuck");
  await button(page, "Use passed2").click();
  await expect(rule).toHaveValue("passed1 + passed2");
  await expect(page.locator(".success")).toContainText("LTIU needs 265");

  await button(page, "Try it on 100 instances →").click();
  await expect(page.locator(".success")).toContainText(
    /You beat LTIU.*95% interval.*also win if LTIU, like you, makes no random/,
  );
  await expect(page.locator(".success")).not.toContainText("favours one side");
  await expect(page.locator(".scores caption")).toHaveCount(0);
  const median = page.getByRole("row", { name: /^Median/ });
  const before = await median.textContent();
  await button(page, "100 fresh instances").click();
  await expect(page.locator(".meter")).toHaveText("Seeds 101 to 200");
  await expect(page.locator(".success")).toBeVisible();
  expect(await median.textContent()).not.toBe(before);

  await rule.fill("rank1");
  await expect(page.locator(".success")).toContainText("favours one side");
  await rule.fill("f");
  await expect(page.locator(".scores caption")).toContainText("of the 0 that both finish");
});

test("a rule that is stuck wins once it weighs settling more, as its hint says", async ({
  page,
  site,
}) => {
  await page.goto(`${site.url}${chapter}&lesson-search=lti:rule=f+10*(passed1+passed2):walk=0`);
  await expect(page.locator(".success")).toContainText("Stable after");
});

test("the board gives each blocking pair's terms and score, and the lowest marries", async ({
  page,
  site,
}) => {
  await page.goto(
    `${site.url}${chapter}&lesson-example=2&lesson-search=lti:rule=10*rank1+rank2:walk=0`,
  );
  const rows = page.getByRole("group", { name: "Scores" }).locator("tbody tr");
  // By the lists: Abe ranks Joy first, and she him third. Cal ranks Liv fourth, and she him first.
  await expect(rows.first().locator("th, td")).toHaveText(["Abe and Joy", "1", "3", "13"]);
  await expect(rows.last().locator("th, td")).toHaveText(["Cal and Liv ▲", "4", "1", "41"]);
  await button(page, "Next move →").click();
  await expect(page.getByRole("img", { name: /^Joy, choice 1 of Abe, partner/ })).toBeVisible();
});

for (const rule of ["f", "rank1+rank2"]) {
  test(`${rule}, which is stuck in the race, is seen to go round on the board`, async ({
    page,
    site,
  }) => {
    await page.goto(`${site.url}${chapter}&lesson-search=lti:rule=${rule}:walk=0`);
    await expect(page.locator(".narration")).toContainText("Stuck");
    await button(page, "See how it chooses →").click();
    for (let move = 1; move <= (rule === "f" ? 11 : 6); move++) {
      await button(page, "Next move →").click();
      await expect(page.locator(".meter")).toContainText(`Move ${move} `);
    }
    await expect(page.locator(".narration")).toContainText("Back at the start");
  });
}

test("a rule and its switches go into the link, a snippet, Compare and Experiments", async ({
  page,
  site,
}) => {
  const id = "lti:rule=max(rank1,rank2):walk=0:greedy-filters=1";
  await page.goto(`${site.url}${chapter}&max-steps=500&grid-n=10&grid-instances=2`);
  await page.getByLabel("Your rule", { exact: true }).fill("max(rank1, rank2)");
  await expect(page).toHaveURL(/rule=max/);
  await button(page, "Switches").click();
  await page.getByLabel("The rule chooses among").selectOption("One side’s best offers");
  await expect(page).toHaveURL(/greedy-filters=1/);
  await page.reload();
  await expect(page.getByLabel("Your rule", { exact: true })).toHaveValue("max(rank1,rank2)");

  await button(page, "Share").click();
  expect(await page.getByRole("textbox", { name: "Script tag" }).inputValue()).toContain(
    `lesson-search="${id}"`,
  );
  await page.keyboard.press("Escape");

  await button(page, "Race it in Compare").click();
  await page.waitForFunction(() => done.length > 0);
  expect(await page.evaluate(() => done[0].results.map(({ algorithm }) => algorithm))).toEqual([
    "lti",
    "ltiu",
    id,
  ]);
  await button(page, "Learn").click();
  await button(page, "Study it in Experiments").click();
  await button(page, "Run").click();
  await expect(page.locator("smti-experiments")).toContainText("max(rank1, rank2)");
});

test("a link with a search that cannot be run says why, and has a way out", async ({
  page,
  site,
}) => {
  for (const id of ["lti:rule=rnk1", "chain", "exact&lesson-example=3"]) {
    await page.goto(`${site.url}${chapter}&lesson-search=${id}`);
    await page.locator(".banner").getByRole("button").click();
    await expect(page.getByLabel("Your rule", { exact: true })).toHaveValue("f");
  }
});
