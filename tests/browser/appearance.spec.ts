import { readFileSync } from "node:fs";
import axe from "axe-core";
import { button, expect, test } from "./fixtures.js";

const placing = JSON.parse(readFileSync("tests/saved/placing/links.json", "utf8"));
const fragmentOf = (link) => new URL(link).hash.slice(1);
const smallGrid =
  "view=experiments&experiment=custom&grid-n=20&grid-instances=3&grid-p1=0.1:0.8:0.1&max-steps=500";
const longNames = encodeURIComponent(
  "Doctors\nAlexandria-Wilhelmina: Cardiology-and-surgery\nBo:\n\nHospitals\nCardiology-and-surgery: Alexandria-Wilhelmina\nThe royal infirmary for tropical diseases:",
);

/** Each state of the page: its link, what to press, and what shows once it is ready. */
const states = {
  compare: ["step=100", "More settings", ".results"],
  names: [
    `instance=${longNames}&algorithms=lti,ltiu,ltiu-tabu,gale-shapley,kiraly,chain,exact&step=9`,
    "",
    ".results",
  ],
  share: ["step=100", "Share", "dialog"],
  stability: ["view=learn", "", ".choice"],
  dominance: ["view=learn&lesson=dominance", "", ".choice"],
  search: ["view=learn&lesson=wandering&lesson-algorithm=ltiu&lesson-step=1", "", ".lists"],
  loop: ["view=learn&lesson=wandering&lesson-example=1&lesson-step=11", "", ".lists"],
  crowd: ["view=learn&lesson=wandering&lesson-example=2&lesson-step=3", "", ".success"],
  "close-up": ["view=learn&lesson=wandering&lesson-example=3", "", ".offers"],
  proposals: ["view=learn&lesson=gale-shapley&lesson-step=50", "", ".success"],
  exercise: ["view=learn&lesson=pick-undominated", "", ".choice"],
  rule: ["view=learn&lesson=own-search&lesson-example=2", "Switches", ".scores"],
  duel: [
    "view=learn&lesson=own-search&lesson-example=3&lesson-search=lti:rule=rank1:walk=0",
    "",
    ".success",
  ],
  wordy: [`view=learn&instance=${longNames}`, "", ".lists"],
  grid: [smallGrid, "Run", "text=Done:"],
  seeds: ["view=experiments&experiment=seeds&n=10&max-steps=500", "", "text=Done:"],
  matters: ["view=experiments&experiment=matters&max-steps=500", "", "text=Done:"],
  restarts: ["n=60&p1=0.9&p2=0.8&max-steps=9000&step=9000", "", ".results"],
  data: ["view=data", "", ".findings table"],
  answer: [
    `view=data&answer=true&instance=${longNames}`,
    "Why? The choices of Alexandria-Wilhelmina",
    ".whole-list",
  ],
  changes: [fragmentOf(placing.answer), "Change Bo", "smti-change-form"],
  publish: [fragmentOf(placing.answer), "Publish…", "smti-copy-box"],
  published: [fragmentOf(placing.published), "", "smti-published table"],
};

async function open(page, url, name) {
  const [fragment, press, ready] = states[name];
  await page.goto("about:blank");
  await page.goto(`${url}#${fragment}`);
  if (press) await button(page, press).click();
  await page.locator(ready).first().waitFor();
}

/** Elements that stick out of their box or the page, and controls that lie on one another. */
function layoutFaults(lab) {
  const root = lab.shadowRoot.querySelector("dialog") ?? lab.shadowRoot.querySelector(".lab");
  // A tall board scrolls under its panel by design, so it is measured with the panel at rest.
  root.querySelector(".figure-body:has(.wide)")?.scrollIntoView({ block: "end" });
  const describe = (element) => `${element.localName} ${element.textContent.trim().slice(0, 30)}`;
  // Line by line, since what follows a wrapped line lies within its bounding box.
  const overlap = (one, other) =>
    [...one.getClientRects()].some((box) =>
      [...other.getClientRects()].some(
        ({ left, right, top, bottom }) =>
          Math.min(right - box.left, box.right - left, bottom - box.top, box.bottom - top) > 1,
      ),
    );
  const shown = [
    ...root.querySelectorAll(
      "button, select, input[type=text], p, h2, h3, li, table, canvas, .badge, .card",
    ),
  ].filter(
    (element) =>
      element.checkVisibility() &&
      !element.closest(".scroller") &&
      getComputedStyle(element).clipPath === "none" &&
      element.getBoundingClientRect().height > 0,
  );
  const faults =
    document.documentElement.scrollWidth > innerWidth ? ["the page scrolls sideways"] : [];
  for (const element of shown) {
    const box = element.getBoundingClientRect();
    const outer = (element.parentElement.closest(".lane, .card") ?? root).getBoundingClientRect();
    if (
      box.left < outer.left - 1 ||
      box.right > outer.right + 1 ||
      element.scrollWidth > element.clientWidth + 3
    ) {
      faults.push(`clipped: ${describe(element)}`);
    }
    for (const other of shown
      .slice(shown.indexOf(element) + 1)
      .filter((each) => !element.contains(each))) {
      if (overlap(element, other))
        faults.push(`overlap: ${describe(element)} / ${describe(other)}`);
    }
  }
  return faults;
}

for (const name of Object.keys(states)) {
  test(`${name}: no WCAG 2.2 AA violation, and nothing clipped or overlapping`, async ({
    page,
    site,
  }, info) => {
    await open(page, site.url, name);
    await page.evaluate(axe.source);
    for (const [colorScheme, width] of [
      ["light", 1366],
      ["dark", 1366],
      ["light", 360],
      ["dark", 640],
      ["light", 768],
    ]) {
      await page.emulateMedia({ colorScheme });
      await page.setViewportSize({ width, height: 900 });
      await page.waitForTimeout(200);
      await page.screenshot({
        path: info.outputPath(`${width}-${colorScheme}.png`),
        fullPage: name !== "share",
      });
      expect(await page.locator("smti-lab").evaluate(layoutFaults), `${width} px`).toEqual([]);
      if (width === 640 || width === 768) continue;
      const { violations } = await page.evaluate(() =>
        axe.run({
          runOnly: ["wcag2a", "wcag2aa", "wcag21a", "wcag21aa", "wcag22aa"],
          resultTypes: ["violations"],
        }),
      );
      const found = violations.map(
        ({ id, nodes }) => `${id}: ${nodes[0].html} ${nodes[0].failureSummary}`,
      );
      expect(found, `${colorScheme}, ${width} px`).toEqual([]);
    }
  });
}

test("the keyboard reaches the views, the dialog and a heat map's cells", async ({
  page,
  site,
}) => {
  const tabTo = async (target) => {
    await target.waitFor();
    for (let presses = 0; presses < 60; presses++) {
      await page.keyboard.press("Tab");
      if (await target.evaluate((element) => element.matches(":focus"))) return;
    }
    throw new Error("Tab never got there");
  };
  await page.goto(`${site.url}#${smallGrid}`);
  await tabTo(button(page, "Share"));
  await page.keyboard.press("Enter");
  await expect(page.getByRole("dialog")).toBeVisible();
  await page.keyboard.press("Escape");
  await expect(button(page, "Share")).toBeFocused();

  await tabTo(button(page, "Run"));
  await page.keyboard.press("Space");
  await tabTo(page.locator(".heat button").first());
  for (const key of ["ArrowRight", "ArrowDown", "Enter"]) await page.keyboard.press(key);
  await expect(page.getByLabel("Gaps p₁", { exact: true })).toHaveValue("0.2");
  await expect(page.getByLabel("Ties p₂", { exact: true })).toHaveValue("0.25");
});

test("with reduced motion the result shows at once, and nothing plays", async ({ page, site }) => {
  await page.emulateMedia({ reducedMotion: "reduce" });
  await page.goto(site.url);
  await expect(page.getByRole("heading", { name: "Step 50,000" })).toBeVisible();
  await expect(button(page, "Play")).toBeVisible();
});
