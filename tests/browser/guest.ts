import { button, expect } from "./fixtures.js";

/** What Share gives for the page at this URL. */
export async function shared(page, url, { name = "Script tag", fitsSlide = false } = {}) {
  await page.goto("about:blank");
  await page.goto(url);
  await button(page, "Share").click();
  if (fitsSlide) await page.getByLabel("Fit a slide").check();
  const box = page.getByRole("textbox", { name, exact: true });
  await expect(box).toHaveValue(/v=1|<smti-lab/);
  return box.inputValue();
}

export const schemeOf = (lab) =>
  expect.poll(() => lab.locator(".lab").evaluate((each) => getComputedStyle(each).colorScheme));

/** How far an element with a given height would scroll. */
export const overflowOf = (lab) =>
  expect.poll(() =>
    lab
      .locator(".room.given")
      .evaluate((room) => [
        room.scrollWidth - room.clientWidth,
        room.scrollHeight - room.clientHeight,
      ]),
  );

export async function expectMainPartsInSight(lab) {
  await overflowOf(lab).toEqual([0, 0]);
  const drawings = await lab.locator("smti-marriage, smti-chart").all();
  expect(drawings).toHaveLength(3);
  for (const part of [...drawings, lab.locator(".play"), lab.locator(".verdict")]) {
    await expect(part).toBeInViewport({ ratio: 0.99 });
  }
  for (const drawing of drawings) {
    expect(await drawing.evaluate((each) => each.clientHeight)).toBeGreaterThan(150);
  }
}
