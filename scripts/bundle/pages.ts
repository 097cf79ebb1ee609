import { copyFileSync, readFileSync, writeFileSync } from "node:fs";
import { inlinable } from "./inline-script.js";

/** The files that load on demand. */
type Chunks = Record<"page" | "worker", string[]>;

const read = (path: string): string => readFileSync(path, "utf8");

function inlineScript(attributes: string, files: string[]): string {
  const code = files.map((file) => read(`dist/site/${file}`)).join("\n");
  return `<script ${attributes}>${inlinable(code)}</script>`;
}

/** The page with everything inside it but HiGHS, which is several times the size of the rest. */
function oneFilePage(notices: string, chunks: Chunks): string {
  const licences = notices.replaceAll("&", "&amp;").replaceAll("<", "&lt;");
  const replacements: [RegExp, string][] = [
    [/icon\.svg/, `data:image/svg+xml,${encodeURIComponent(read("web/site/icon.svg"))}`],
    [/<link rel="stylesheet".*>/, `<style>${read("web/site/page.css")}</style>`],
    [
      /<span id="site-links">.*<\/span>/s,
      `This one-file copy leaves out HiGHS, which the exact solver needs for hard cases.
      <details><summary>Licences</summary><pre>${licences}</pre></details>`,
    ],
    [
      /<script src="smti-lab.js".*<\/script>/,
      inlineScript('type="text/plain" id="smti-lab-worker-chunks"', chunks.worker) +
        inlineScript('id="smti-lab-page-chunks"', chunks.page) +
        inlineScript("data-page", ["smti-lab.js"]),
    ],
  ];
  return replacements.reduce((page, [pattern, text]) => {
    if (!pattern.test(page)) throw new Error(`index.html has nothing that matches ${pattern}`);
    return page.replace(pattern, () => text);
  }, read("web/site/index.html"));
}

export function writePages(notices: string, chunks: Chunks): void {
  for (const file of ["index.html", "course.html", "slide.html", "page.css", "icon.svg"]) {
    copyFileSync(`web/site/${file}`, `dist/site/${file}`);
  }
  writeFileSync("dist/site/notices.txt", `${notices}\n`);
  writeFileSync("dist/site/smti-lab.html", oneFilePage(notices, chunks));
}
