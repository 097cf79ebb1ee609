import { entriesOf, type Settings } from "../settings.js";

const entities: Record<string, string> = { "&": "amp", "<": "lt", ">": "gt", '"': "quot" };

export function escaped(text: string): string {
  return text.replace(/[&<>"]/g, (mark) => `&${entities[mark]};`);
}

/** What a slide of 960 × 700 leaves under its heading. */
export const slideHeight = 620;
const frameHeight = 900;

/**
 * Keeps the lines of an attribute, to be read and edited, but nothing that Markdown would act on:
 * an empty line, a tab, or a line that starts with a mark or a space.
 */
function markdownProof(text: string): string {
  const hazards = /[\t\r]|\n(?=\n)|(?<=\n)[^\p{L}\p{N}&\n]/gu;
  return text.replace(hazards, (mark) => `&#${mark.codePointAt(0)};`);
}

/** Markdown does not know the element, but leaves alone what is in a `div`. */
export function elementSnippet(siteUrl: string, settings: Settings, fitsSlide: boolean): string {
  const entries: string[][] = entriesOf(settings);
  if (fitsSlide) entries.push(["style", `height: ${slideHeight}px`]);
  const attributes = entries
    .map(([name, text = ""]) => ` ${name}="${markdownProof(escaped(text))}"`)
    .sort((one, other) => Number(one.includes("\n")) - Number(other.includes("\n")));
  return [
    "<div>",
    `<script src="${escaped(siteUrl)}smti-lab.js"></script>`,
    `<smti-lab${attributes.join("")}></smti-lab>`,
    "</div>",
  ].join("\n");
}

/** Only a frame that keeps its origin has storage. */
export function frameSnippet(link: string, { fitsSlide = false, hasStorage = false }): string {
  const size = `width="100%" height="${fitsSlide ? slideHeight : frameHeight}"`;
  const sandbox = `allow-scripts ${hasStorage ? "allow-same-origin" : "allow-downloads"}`;
  return `<iframe src="${escaped(link)}" title="SMTI Lab" ${size} style="border: 0" sandbox="${sandbox}"></iframe>`;
}
