import { defaultVerdict, expect } from "./fixtures.js";

export const needsHighs = "#n=300&p1=0.987&p2=0.4&seed=5&keep-empty&algorithms=exact";

export const inLab = (selector) =>
  `document.querySelector("smti-lab").shadowRoot?.querySelector(${JSON.stringify(selector)})`;

export const shows = (browser, selector, text) =>
  expect.poll(() => browser.evaluate(`${inLab(selector)}?.textContent ?? ""`)).toContain(text);

/**
 * Load, run, scrub, a bad value, a change, cancel, a proof, and what loads on demand, for browsers
 * that Playwright cannot drive. `browser` has goto(url), evaluate(expression) and press(...keys).
 */
export async function mainJob(browser, url) {
  const see = (selector, text) => shows(browser, selector, text);
  const press = async (selector, ...keys) => {
    await browser.evaluate(`void (${inLab(selector)}.focus(), ${inLab(selector)}.select?.())`);
    await browser.press(...keys);
  };
  const set = (name, value) =>
    browser.evaluate(
      `document.querySelector("smti-lab").setAttribute("${name}", ${JSON.stringify(value)})`,
    );

  await browser.goto(url);
  await see(".verdict", defaultVerdict);
  await press(".timeline input", "Home");
  await see(".tally", "step 0");

  await press("#p2", "7", "Enter");
  await see("#p2-error", "from 0 to 1");

  await set("max-steps", "1e9");
  await press("#n", ..."400", "Enter");
  await see(".verdict", "LTI is at step");
  await press("#n", ..."300", "Enter");
  await see(".lane:last-child .tally", "300\u00A0couples");
  await press(".verdict button", "Enter");
  await see(".verdict", "when cancelled");

  await browser.goto(url + needsHighs);
  await see(".verdict", "Exact found");
  await see(".verdict", "largest possible");

  await set("instance", "Side,Name,Choice 1\nA,Ana,Kiln\nB,Kiln,Ana");
  await set("view", "learn");
  await see("smti-learn", "Kiln");
}
