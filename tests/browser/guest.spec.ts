import { textOfPdf } from "../support/course-tools.js";
import { button, defaultVerdict, expect, prependToWorkers, test } from "./fixtures.js";
import { expectMainPartsInSight, schemeOf, shared } from "./guest.js";

const script = (site) => `<!doctype html><script src="${site.url}smti-lab.js"></script>`;

test("the iframe fits its height, or takes its own from a host that listens", async ({
  page,
  site,
  host,
}, info) => {
  const frame = await shared(page, `${site.url}#seed=1&n=40&max-steps=900`, { name: "Iframe" });
  const column = `<!doctype html><div style="width: 700px">${frame}</div>`;
  const inside = page.frameLocator("iframe");
  const hiddenPart = () =>
    inside.locator("html").evaluate((html) => html.scrollHeight - html.clientHeight);
  await page.setViewportSize({ width: 800, height: 950 });
  await page.goto(host.page("/", column));
  await expect(button(inside, "Play")).toBeVisible();
  await expectMainPartsInSight(inside);
  expect(await hiddenPart()).toBe(0);
  await page.screenshot({ path: info.outputPath("fixed.png") });

  const listener = `<script>onmessage = ({ data }) => {
    if (data.subject === "lti.frameResize") document.querySelector("iframe").height = data.height;
  }</script>`;
  await page.goto(host.page("/", listener + column));
  await expect(inside.getByRole("heading", { name: "Who has whom" })).toBeVisible();
  await expect.poll(hiddenPart).toBe(0);
  const height = async () => (await page.locator("iframe").boundingBox()).height;
  const tall = await height();
  expect(tall).toBeGreaterThan(900);
  await button(inside, "Learn").click();
  await expect.poll(height).toBeLessThan(tall);
});

test("the example slide fits, and prints its finished run from mid-play", async ({
  page,
  site,
}, info) => {
  await page.goto(`${site.url}slide.html`);
  await expect(page.locator(".headline")).toHaveText(defaultVerdict);
  await expectMainPartsInSight(page);
  await page.getByLabel("Timeline").press("Home");
  await button(page, "Play").click();
  await page.screenshot({ path: info.outputPath("slide.png") });
  await page.pdf({ path: info.outputPath("slide.pdf"), landscape: true });
  expect(textOfPdf(info.outputPath("slide.pdf"))).toMatch(
    /Step 50,000.*still had 42|still had 42.*Step 50,000/,
  );
});

test("auto follows the background, however the host paints it", async ({ page, site, host }) => {
  const boxes = {
    "": "light",
    "background: oklch(0.2 0.05 250)": "dark",
    "background: #0001": "light",
    "background: linear-gradient(#000, #223); color: #eee": "dark",
    "background: #fff; color: #ccc": "light",
  };
  const labs = Object.keys(boxes).map(
    (style) => `<div style="${style}"><smti-lab n="2" controls="none"></smti-lab></div>`,
  );
  await page.goto(host.page("/", script(site) + labs.join("")));
  for (const [index, scheme] of Object.values(boxes).entries()) {
    await schemeOf(page.locator("smti-lab").nth(index)).toBe(scheme);
  }
  await page.addStyleTag({ content: "html { color-scheme: dark }" });
  await schemeOf(page.locator("smti-lab").first()).toBe("dark");
});

test("it needs nothing that Safari 16.4 lacks, and tells an older browser so", async ({
  page,
  site,
}) => {
  const newer = "delete AbortSignal.any; delete Promise.withResolvers; delete URL.canParse";
  await page.addInitScript(newer);
  await prependToWorkers(page, newer);
  await page.goto(`${site.url}#n=300&p1=0.987&p2=0.4&seed=5&keep-empty&algorithms=exact`);
  await expect(page.locator(".verdict")).toContainText("largest possible");

  await page.addInitScript("delete self.DecompressionStream");
  await page.reload();
  await expect(page.getByRole("alert")).toHaveText(/too old.*Safari 16\.4/);
  await expect(button(page, "Try again")).toHaveCount(0);
});

test("on a phone, no field is small enough for iOS to zoom", async ({ page, site }) => {
  await page.setViewportSize({ width: 390, height: 800 });
  await page.goto(`${site.url}#n=5`);
  for (const name of ["More settings", "Your data", "Share"]) await button(page, name).click();
  await expect(page.getByRole("dialog")).toBeVisible();
  const sizes = await page
    .locator("input, select, textarea")
    .evaluateAll((fields) => fields.map((field) => getComputedStyle(field).fontSize));
  expect(new Set(sizes)).toEqual(new Set(["16px"]));
});

test("every view prints unseen, in a frame too, and then holds no worker", async ({
  page,
  site,
  host,
}, info) => {
  const printed = {
    'view="experiments" experiment="seeds" n="8" max-steps="300"': "Done: 100 of 100",
    'view="learn" lesson="dominance"': "Dominance",
    'view="data" answer instance="table1"': "Who goes where",
    'n="60" max-steps="600" step="17"': "Step 17",
  };
  const labs = Object.keys(printed).map((attributes) => `<smti-lab ${attributes}></smti-lab>`);
  const frame = `<iframe src="${site.url}#n=60&max-steps=800" width="700" height="900" sandbox="allow-scripts"></iframe>`;
  await page.goto(
    host.page("/", `${script(site)}<p style="height: 2000px"></p>${labs.join("")}${frame}`),
  );
  await expect(page.frameLocator("iframe").locator(".tally").first()).toContainText("step 800");
  await expect(page.locator("smti-lab").last().locator(".tally").first()).toContainText("step 17");
  await expect.poll(() => page.workers()).toHaveLength(0);
  expect(await page.evaluate(() => done)).toEqual([]);
  await page.pdf({ path: info.outputPath("unseen.pdf") });
  const paper = textOfPdf(info.outputPath("unseen.pdf"));
  for (const text of [...Object.values(printed), "Step 800"]) expect(paper).toContain(text);
  expect(page.workers()).toHaveLength(0);
});

test("each control keeps the keys that it uses, and no others", async ({ page, site, host }) => {
  const html = `<script src="${site.url}smti-lab.js"></script><smti-lab n="4" theme="dark"></smti-lab>`;
  await page.goto(host.page("/", html));
  await button(page, "More settings").click();
  // This host has no doctype, where a table inherits less.
  await expect(page.locator("table").first()).toHaveCSS("color", "rgb(236, 238, 242)");

  const keptBy = (control) =>
    ["n", " ", "Enter", "ArrowRight", "PageDown"].filter((key) => {
      let isKept = true;
      document.onkeydown = () => {
        isKept = false;
      };
      const options = { key, bubbles: true, composed: true, cancelable: true };
      control.dispatchEvent(new KeyboardEvent("keydown", options));
      return isKept;
    });
  const kept = {
    ".disclosure": [" ", "Enter"],
    "[type=checkbox]": [" "],
    "[type=range]": ["ArrowRight"],
    "smti-marriage canvas": ["ArrowRight"],
    "select, #n": ["n", " ", "Enter", "ArrowRight"],
  };
  for (const [selector, keys] of Object.entries(kept)) {
    for (const control of await page.locator(selector).all()) {
      expect(await control.evaluate(keptBy), selector).toEqual(keys);
    }
  }
});
