import axe from "axe-core";
import { writeReceipt } from "../../web/ui/quiz/receipt.js";
import { button, expect, saved, slowWorkers, test } from "./fixtures.js";
import { answer, entryFor, markIn, receiptIn, sample, signIn, tapsFor } from "./student.js";

const stored = (page) => page.evaluate("({ ...localStorage, ...sessionStorage })");

async function openShare(page, site, part) {
  await page.goto(`${site.url}#instance=table1`);
  await button(page, "Share").click();
  await button(page, part).click();
}

async function expectAccessible(page) {
  await page.evaluate(axe.source);
  const { violations } = await page.evaluate(() => axe.run());
  expect(violations.map(({ id, nodes }) => `${id}: ${nodes[0].html}`)).toEqual([]);
  const spill = ({ shadowRoot }) =>
    [document.documentElement, ...shadowRoot.querySelectorAll("dialog")].map(
      (box) => box.scrollWidth - box.clientWidth,
    );
  expect(Math.max(...(await page.locator("smti-lab").evaluate(spill)))).toBe(0);
}

test("the first answer counts, through a reload and in another tab", async ({
  page,
  site,
  context,
}) => {
  const url = site.url + sample.link;
  await page.goto(url);
  await signIn(page, "  ");
  await expect(page.getByRole("alert")).toContainText("Type your name");
  await signIn(page);
  await expect(button(page, "Learn")).toHaveCount(0);
  await answer(page, 0);

  const other = await context.newPage();
  await other.goto(url);
  await signIn(other, sample.student.toUpperCase());
  await expect(other.getByText("Question 2 of 4")).toBeVisible();

  await (await entryFor(page, sample.answers[1][0])).click();
  await button(page, "Check").dblclick();
  await expect(page.locator("smti-quiz-question")).toContainText(/Not right.*A right answer/s);
  await expect(button(page, "Check")).toHaveCount(0);
  await button(other, "Show me").click();
  await expect(other.getByRole("alert")).toContainText("another tab");
  await expect(other.locator("smti-quiz-question")).toContainText("Not right");

  await page.reload();
  await answer(page, 2, 3);
  await expect(markIn(page)).toContainText("2 of 4");
  await expect(page.getByRole("cell")).toHaveText([/Right/, /Wrong/, /Given up/, /Right/]);
  await expect(receiptIn(page)).toHaveValue(sample.receipt);
  expect(page.url()).toBe(url);

  await button(page, "2. Pick the undominated pairs").click();
  await expect(page.locator("smti-quiz-question")).toContainText("Not right");
  await button(page, "Not you?").click();
  await signIn(page, "Bo");
  await expect(page.getByText("Question 1 of 4")).toBeVisible();
});

test("what a browser stored resumes, and says so if it is damaged", async ({ page, site }) => {
  await page.goto(site.url + sample.link);
  await page.evaluate((items) => Object.assign(localStorage, items), sample.storage);
  await signIn(page);
  await expect(page.getByText("Question 3 of 4")).toBeVisible();

  const [key] = Object.keys(sample.storage);
  const otherQuiz = writeReceipt({ ...sample, quiz: { ...sample.quiz, seed: 2 } });
  const impossible = writeReceipt({ ...sample, answers: [[[15, 15]]] });
  for (const [text, reason] of [
    ["{", "damaged"],
    [impossible, "damaged"],
    [otherQuiz, "another quiz"],
  ]) {
    await page.evaluate((items) => Object.assign(localStorage, items), { [key]: text });
    await page.reload();
    await expect(page.locator(".banner")).toContainText(reason);
    await signIn(page);
    await expect(page.getByText("Question 1 of 4")).toBeVisible();
  }
});

test("a host page gets smti-score, and a moved element keeps its place", async ({
  page,
  site,
  host,
}) => {
  await openShare(page, site, "Homework");
  await button(page, "Script tag").click();
  const snippet = await page.getByRole("textbox", { name: "Script tag" }).inputValue();
  const prelude = `<script>
    var scores = [];
    addEventListener("smti-score", ({ detail }) => scores.push(detail));
    Storage.prototype.setItem = () => { throw new Error("Full") };
  </script>`;
  await page.goto(host.page("/", prelude + snippet));
  await signIn(page);
  await answer(page, 0, 1);
  await page.locator("smti-lab").evaluate((lab) => document.body.append(lab));
  await answer(page, 2, 3);
  const scores = await page.evaluate("scores");
  expect(scores[0]).toMatchObject({ score: 0.25, finished: false });
  const { student, receipt } = sample;
  expect(scores.at(-1)).toEqual({
    score: 0.5,
    right: 2,
    total: 4,
    finished: true,
    student,
    receipt,
  });
});

test("a lecturer composes and previews a quiz, and nothing is stored or sent", async ({
  page,
  site,
}) => {
  await page.addInitScript('addEventListener("smti-score", () => console.error("A score"))');
  await openShare(page, site, "Homework");
  await expect(page.getByRole("dialog")).toContainText("low stakes");
  const kinds = await page.getByRole("dialog").getByRole("combobox").all();
  for (const kind of kinds) await kind.selectOption("0");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("at least one");
  await kinds[2].selectOption("2");
  await page.getByLabel("Quiz number").fill("week 7");
  await expect(page.getByRole("dialog").getByRole("alert")).toContainText("whole number");
  await page.getByLabel("Quiz number").fill("7");

  await page.keyboard.press("Escape");
  for (const name of ["Share", "Homework", "Preview"]) await button(page, name).click();
  await signIn(page);
  for (const name of ["Show me", "Next question", "Show me", "See your mark"]) {
    await button(page, name).click();
  }
  await expect(markIn(page)).toContainText("0 of 2");
  expect(await stored(page)).toEqual({});

  await button(page, "End the preview").click();
  await button(page, "Link").click();
  await expect(page.getByRole("textbox", { name: "Link" })).toHaveValue(
    `${site.url}#v=1&seed=7&lesson=quiz&questions=predict-move:2`,
  );
});

test("pasted receipts are marked again, and names stay text", async ({ page, site }) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await openShare(page, site, "Mark receipts");
  const name = `=<img src=x onerror=alert(1)>${"W".repeat(60)}`;
  // Another's answers, under one's own name.
  const copied = writeReceipt({
    ...sample,
    student: name,
    answers: [[], sample.answers[1], [], []],
  });
  await page
    .getByLabel("Receipts")
    .fill([sample.receipt, sample.receipt.slice(0, -1), copied].join("\n"));
  const dialog = page.getByRole("dialog");
  await expect(dialog.getByRole("rowheader")).toHaveText([name, sample.student]);
  await expect(dialog.getByRole("row", { name: sample.student })).toContainText("2 of 4");
  await expect(dialog.getByRole("row", { name })).toContainText("0 of 4");
  await expect(dialog).toContainText(/Line 2.*damaged/);
  await expectAccessible(page);
  const rows = String(await saved(page, button(page, "Save as CSV"))).split("\n");
  expect(rows[1].split(",")[0]).toBe(`'${name}`);
  expect(rows[2]).toBe(
    `${sample.student},2,4,50,,1,1,"${sample.quiz.questions}",${sample.outcomes}`,
  );

  await button(page, "Homework").click();
  await expectAccessible(page);
});

test("on a phone in the dark, the whole quiz works by keyboard and passes axe-core", async ({
  page,
  site,
}) => {
  await page.setViewportSize({ width: 360, height: 740 });
  await page.emulateMedia({ colorScheme: "dark" });
  const hasFocus = (target) => target.evaluate((each) => each.matches(":focus"));
  async function tabTo(target) {
    for (let tabs = 0; tabs < 150 && !(await hasFocus(target)); tabs++)
      await page.keyboard.press("Tab");
    await expect(target).toBeFocused();
  }

  await slowWorkers(page);
  await page.goto(site.url + sample.link);
  await tabTo(page.getByLabel("Your name or student number"));
  await expectAccessible(page);
  await page.keyboard.type(`${sample.student}\n`);
  for (const [at, pairs] of sample.answers.entries()) {
    await expect(page.locator("smti-quiz h2").first()).toBeFocused();
    await expect(page.getByText(`Question ${at + 1} of 4`)).toBeInViewport();
    for (const pair of tapsFor(at)) {
      await tabTo(await entryFor(page, pair));
      await page.keyboard.press("Space");
    }
    await tabTo(button(page, pairs.length > 0 ? "Check" : "Show me"));
    await page.keyboard.press("Enter");
    const onward = button(page, at < 3 ? "Next question" : "See your mark");
    await expect(onward).toBeFocused();
    await expect(onward).toBeInViewport();
    if (at === 1) await expectAccessible(page);
    await page.keyboard.press("Enter");
  }
  await expect(markIn(page)).toBeFocused();
  await expect(receiptIn(page)).toHaveValue(sample.receipt);
  await expectAccessible(page);
});
