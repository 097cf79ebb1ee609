import { readFileSync } from "node:fs";
import { mkdocs, pandoc, reveal, textOfPdf } from "../support/course-tools.js";
import { serve } from "../support/site-server.js";
import { test as base, button, defaultVerdict, expect } from "./fixtures.js";
import { expectMainPartsInSight, overflowOf, schemeOf, shared } from "./guest.js";

/** With all that Markdown or HTML might act on. */
const lists = `# Made up, *for* _this_ test </script> & "more"
Students
Šárka:\tRobotics Vision
    Bo: Robotics


Projects
# ---
Robotics: (Šárka Bo)
Vision: Šárka
`;
const own = `instance=${encodeURIComponent(lists)}`;
const after = "The text after the element.";

const test = base.extend({
  /** Builds a site from Markdown with a tool, serves it from another origin, and opens it. */
  course: async ({ page }, use, info) => {
    const server = await serve(info.outputPath("site"));
    await use(async (tool, markdown, ...options) => {
      tool(info.outputPath(), markdown, ...options);
      await page.goto(server.url);
      return server.url;
    });
    server.close();
  },
  shoot: ({ page }, use, info) =>
    use((name) => page.screenshot({ path: info.outputPath(`${name}.png`) })),
  print: ({ page }, use, info) =>
    use(async (name) => {
      const path = info.outputPath(`${name}.pdf`);
      await page.pdf({ path, preferCSSPageSize: true });
      return textOfPdf(path);
    }),
});

test("in a reveal.js deck: fit, theme, keys and print", async ({
  page,
  site,
  course,
  shoot,
  print,
}) => {
  const slides = [];
  for (const fragment of ["", `view=data&${own}`, "view=learn", `${own}&step=1`]) {
    const snippet = await shared(page, `${site.url}#${fragment}`, { fitsSlide: true });
    slides.push(`<h4>Slide ${slides.length}</h4>\n\n${snippet}`);
  }
  slides[2] = `<!-- .slide: data-background-color="#fff" -->\n${slides[2]}`;
  const markdown = [...slides.slice(1), after].join("\n\n---\n\n");
  const url = await course(reveal, markdown, `<section>${slides[0]}</section>`);
  const lab = page.locator("section.present smti-lab");
  const slide = () => page.evaluate(() => Reveal.getIndices().h);

  await expect(lab.locator(".headline")).toHaveText(defaultVerdict);
  await expectMainPartsInSight(lab);
  await schemeOf(lab).toBe("dark");
  await lab.getByLabel("Timeline").press("Home");
  await page.keyboard.press("ArrowRight");
  await expect(lab.getByRole("heading", { name: "Step 1", exact: true })).toBeVisible();
  await button(lab, "Play").press("Space");
  await expect(button(lab, "Pause")).toBeVisible();
  await shoot("compare");
  await button(lab, "Settings").click();
  await expect(lab.getByLabel("Seed", { exact: true })).toBeInViewport();
  await button(lab, "Tables").click();
  await expect(lab.getByRole("row", { name: /^Result/ })).toBeInViewport();
  await shoot("tables");
  expect(await slide()).toBe(0);
  // The next slides stand in the same place, unseen, and hold no worker beside this one's three.
  await expect(page.locator("smti-lab smti-data")).toBeAttached();
  await expect.poll(() => page.workers()).toHaveLength(3);

  await button(lab, "Tables").press("PageDown");
  await expect.poll(slide).toBe(1);
  // Until the slide's own worker starts, it shows the picture that it kept for printing.
  await expect.poll(() => page.workers()).toHaveLength(4);
  const editor = lab.getByRole("textbox", { name: "Preferences" });
  await expect(editor).toHaveValue(/Šárka/);
  await editor.fill("");
  await editor.pressSequentially("n p f b? o.");
  await expect(editor).toHaveValue("n p f b? o.");
  expect(await slide()).toBe(1);
  await button(lab, "Share").press("n");
  await expect.poll(slide).toBe(2);

  await schemeOf(lab).toBe("light");
  await expect(lab.locator("smti-learn")).toContainText("Abe");
  await overflowOf(lab).toEqual([0, 0]);
  await shoot("learn");

  await page.goto(`${url}?print-pdf`);
  await expect(page.locator("smti-lab").last().locator(".tally").first()).toContainText("step 1");
  const paper = await print("deck");
  for (const text of ["Step 50,000", "LTIU was stable after 265", "Abe", "Step 1 ", after]) {
    expect(paper).toContain(text);
  }
  expect(paper).not.toMatch(/Loading|not ready/);
});

/** A page with an editor in sight, and two more elements far below. */
async function notes(page, site) {
  const parts = ["# Notes"];
  for (const fragment of [`view=data&${own}`, `${own}&step=1`, "n=60&max-steps=700"]) {
    parts.push(await shared(page, `${site.url}#${fragment}`), `*${after}*`, "Words. ".repeat(900));
  }
  return parts.join("\n\n");
}

async function expectWholeNotes(page, print) {
  const labs = page.locator("smti-lab");
  await expect(labs.nth(1)).toHaveAttribute("instance", lists);
  await expect(page.locator("p > em", { hasText: after })).toHaveCount(3);
  await expect(labs.first().getByRole("textbox", { name: "Preferences" })).toHaveValue(/Šárka/);
  await expect(labs.last().locator(".tally").first()).toContainText("step 700");
  // The editor in sight has one. Material has a worker of its own, for its search.
  const ours = () => page.workers().filter((worker) => worker.url().startsWith("blob:"));
  await expect.poll(ours).toHaveLength(1);
  const paper = await print("notes");
  for (const text of ["Step 1 ", "has 2 couples", "Step 700"]) expect(paper).toContain(text);
  expect(paper).not.toMatch(/Loading|not ready/);
}

test("in MkDocs Material: the text, print, keys and theme", async ({
  page,
  site,
  course,
  shoot,
  print,
}) => {
  const url = await course(mkdocs, await notes(page, site));
  await expectWholeNotes(page, print);

  const lab = page.locator("smti-lab").first();
  const editor = lab.getByRole("textbox", { name: "Preferences" });
  await editor.fill("");
  await editor.pressSequentially("ns/fp.");
  await expect(editor).toHaveValue("ns/fp.");
  await schemeOf(lab).toBe("light");
  await page.getByTitle("Go dark").click();
  await schemeOf(lab).toBe("dark");

  // One that has rehearsed runs again in sight, and so can be scrubbed.
  const last = page.locator("smti-lab").last();
  await last.locator(".race").scrollIntoViewIfNeeded();
  await expect.poll(() => page.evaluate(() => done.length)).toBeGreaterThan(0);
  await last.getByLabel("Timeline").press("Home");
  await expect(last.locator(".tally").first()).toContainText("step 0");
  await shoot("dark");
  await button(last, "Play").press("n");
  await expect(page).toHaveURL(`${url}next/`);
});

test("in a pandoc page: the text, print and theme", async ({
  page,
  site,
  course,
  shoot,
  print,
}) => {
  await page.emulateMedia({ colorScheme: "dark" });
  await course(pandoc, await notes(page, site));
  await expectWholeNotes(page, print);
  await schemeOf(page.locator("smti-lab").first()).toBe("light");
  await page.locator("smti-lab .race").last().scrollIntoViewIfNeeded();
  await expect.poll(() => page.evaluate(() => done.length)).toBeGreaterThan(0);
  await shoot("notes");
});

test("every documented example survives Markdown", async ({ page, site, course }) => {
  const examples = [
    ...readFileSync("docs/embedding.md", "utf8").matchAll(/```html\n(.*?)```/gs),
  ].map(([, html]) => html.replaceAll("https://example.org/smti-lab/", site.url));
  expect(examples.length).toBeGreaterThan(2);
  const markdown = examples.map((html) => `${html}\n*${after}*\n`).join("\n");
  const elements = () =>
    page
      .locator("smti-lab, iframe")
      .evaluateAll((all) =>
        all.map((each) => [each.cloneNode().outerHTML, each.textContent.trim()]),
      );
  // Only the markup is at stake here.
  await page.route(`${site.url}**`, (route) => route.fulfill({ body: "" }));
  await page.setContent(examples.join(""));
  const written = await elements();
  for (const [tool, dialect] of [[mkdocs], [pandoc], [pandoc, "gfm"]]) {
    await course(tool, markdown, dialect);
    expect(await elements()).toEqual(written);
    await expect(page.locator("p > em", { hasText: after })).toHaveCount(examples.length);
  }
});
