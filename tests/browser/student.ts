import { readFileSync } from "node:fs";
import { button, expect } from "./fixtures.js";

/** A student's questions and answers: right, wrong, given up, right. */
export const sample = JSON.parse(readFileSync("tests/saved/quiz/sample.json", "utf8"));

export const receiptIn = (scope) => scope.getByRole("textbox", { name: "Receipt", exact: true });
export const markIn = (scope) => scope.getByRole("heading", { name: /^Your mark/ });

export async function signIn(scope, name = sample.student) {
  await scope.getByLabel("Your name or student number").fill(name);
  await button(scope, "Start").click();
}

/** The entry for the second person, in the first person's list. */
export async function entryFor(scope, [first, second]) {
  const sides = scope.locator("smti-quiz .lists");
  const name = await sides.nth(1).locator("li > b").nth(second).innerText();
  return sides.first().locator("li").nth(first).locator("button", { hasText: name });
}

/** What to select, for the sample's answer. A marriage is on the board already, in part. */
export function tapsFor(at) {
  const { task, partners } = sample.questions[at];
  const isThere = ([first, second]) => task === "reach-largest" && partners[first] === second;
  return sample.answers[at].filter((pair) => !isThere(pair));
}

/** Gives the sample's answers to these questions, and moves on after each. */
export async function answer(scope, ...questions) {
  for (const at of questions) {
    await expect(scope.getByText(`Question ${at + 1} of 4`)).toBeVisible();
    for (const pair of tapsFor(at)) {
      const entry = await entryFor(scope, pair);
      const before = await entry.evaluate((each) => each.outerHTML);
      await entry.click();
      await expect.poll(() => entry.evaluate((each) => each.outerHTML)).not.toBe(before);
    }
    await button(scope, sample.answers[at].length > 0 ? "Check" : "Show me").click();
    await button(scope, at < 3 ? "Next question" : "See your mark").click();
  }
}
