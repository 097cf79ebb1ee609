import { readFileSync } from "node:fs";
import { test as base, expect } from "@playwright/test";
import { serve } from "../support/site-server.js";

// biome-ignore lint/correctness/noEmptyPattern: Playwright reads a fixture's needs from the pattern
async function server({}, use) {
  const started = await serve();
  await use(started);
  started.close();
}

/**
 * `site` has the built site and `host` is another origin. Any console error fails a test.
 * A race shows its result at once, unless the test asks for `motion`.
 */
export const test = base.extend({
  site: server,
  host: server,
  errors: [
    async ({ page }, use) => {
      const errors = [];
      page.on("pageerror", (error) => errors.push(error.message));
      page.on("console", (message) => message.type() === "error" && errors.push(message.text()));
      await page.emulateMedia({ reducedMotion: "reduce" });
      await page.addInitScript(() => {
        window.done = [];
        document.addEventListener("smti-done", ({ detail, target }) =>
          done.push({ ...detail, id: target.id }),
        );
      });
      await use(errors);
      expect(errors).toEqual([]);
    },
    { auto: true },
  ],
});

export { expect };

export const defaultVerdict =
  "LTIU was stable after 265 steps; LTI still had 42 blocking pairs after 50,000 steps.";

export const button = (scope, name) => scope.getByRole("button", { name, exact: true });

export async function enter(page, label, text) {
  await page.getByLabel(label, { exact: true }).fill(text);
  await page.keyboard.press("Enter");
}

export const motion = (page) => page.emulateMedia({ reducedMotion: "no-preference" });

/** The file that a button saves. Compare keeps its buttons in a fold. */
export async function saved(page, trigger) {
  const fold = page.locator(".save-menu > summary:visible");
  await trigger.or(fold).first().waitFor();
  if (!(await trigger.isVisible())) await fold.click();
  const [download] = await Promise.all([page.waitForEvent("download"), trigger.click()]);
  return readFileSync(await download.path());
}

export function upload(page, name, content) {
  const file = { name, mimeType: "application/octet-stream", buffer: Buffer.from(content) };
  return page.locator("label:visible input[type=file]").setInputFiles(file);
}

/** Runs code at the start of each of the page's workers, as long as `window.prelude` is set. */
export function prependToWorkers(page, code) {
  return page.addInitScript((text) => {
    window.prelude = text;
    const Original = Worker;
    window.Worker = class extends Original {
      constructor(url) {
        const loader = new Blob([`${window.prelude};importScripts("${url}")`], {
          type: "text/javascript",
        });
        super(URL.createObjectURL(loader));
      }
    };
  }, code);
}

/** Holds back each answer of the page's workers, so that the reader is quicker than the board. */
export const slowWorkers = (page) =>
  prependToWorkers(
    page,
    "{const post = postMessage; postMessage = (...sent) => setTimeout(() => post(...sent), 200)}",
  );
