import { html, type TemplateResult } from "lit";
import type { Palette } from "../palette.js";
import { type Context, drawText, fill, type Size, setFont } from "./canvas.js";
import { download } from "./download.js";
import { type LegendItem, paintLegend } from "./legend.js";
import { pngOf, svgOf } from "./picture-files.js";
import { type Chart, paintChart } from "./plot.js";

export interface Panel {
  title: string;
  colour?: string;
  paint(context: Context, size: Size): void;
}

export interface Slide {
  /** For the file, without an extension. */
  name: string;
  title: string;
  subtitle: readonly string[];
  panels: readonly Panel[];
  legend: readonly LegendItem[];
  palette: Palette;
}

const margin = 36;
const leastPanelWidth = 290;

export function chartPanel(chart: Chart, title = ""): Panel {
  return { title, paint: (context, size) => paintChart(context, size, chart) };
}

/** Breaks a text into lines, in the context's font. */
export function wrapped(context: Context, text: string, width: number): string[] {
  const lines: string[] = [];
  for (const word of text.split(" ")) {
    const longer = `${lines.at(-1)} ${word}`;
    if (lines.length > 0 && context.measureText(longer).width <= width) lines.splice(-1, 1, longer);
    else lines.push(word);
  }
  return lines;
}

function paintSlide(context: Context, slide: Slide, size: Size): void {
  const { title, subtitle, panels, palette } = slide;
  const maxWidth = size.width - 2 * margin;
  fill(context, palette.card, () => context.rect(0, 0, size.width, size.height));
  drawText(context, title, margin, 32, { colour: palette.ink, size: 21, bold: true, maxWidth });
  setFont(context, { size: 12 });
  const lines = subtitle.flatMap((text) => wrapped(context, text, maxWidth));
  for (const [index, line] of lines.entries()) {
    drawText(context, line, margin, 56 + 16 * index, { colour: palette.muted, size: 12, maxWidth });
  }
  paintLegend(
    context,
    slide.legend,
    { x: margin, y: size.height - 40, width: maxWidth },
    palette.muted,
  );

  const gap = 20;
  const width = (maxWidth + gap) / panels.length - gap;
  for (const [index, panel] of panels.entries()) {
    context.save();
    context.translate(margin + index * (width + gap), 122);
    const heading = { colour: panel.colour ?? palette.ink, size: 13, bold: true, maxWidth: width };
    drawText(context, panel.title, width / 2, -14, { ...heading, align: "center" });
    panel.paint(context, { width, height: size.height - 176 });
    context.restore();
  }
}

/** Saves panels side by side. A PNG is 1920 × 1080, or wider if they are many. */
async function save(slide: Slide, format: "png" | "svg"): Promise<void> {
  const width = Math.max(960, leastPanelWidth * slide.panels.length + margin);
  const size = { width, height: 540 };
  const file = await { png: pngOf, svg: svgOf }[format](size, (context) =>
    paintSlide(context, slide, size),
  );
  if (file) download(`${slide.name}.${format}`, file);
}

/** A button that saves a slide as PNG, joined to one for SVG. `subject` tells such pairs apart. */
export function pictureButtons(label: string, slide: () => Slide, subject = ""): TemplateResult {
  const name = (text: string): string => (subject ? `${text}: ${subject}` : text);
  return html`<span class="joined">
    <button aria-label=${name(label)} title="As PNG"
      @click=${() => save(slide(), "png")}>${label}</button>
    <button aria-label=${name(`${label} as SVG`)}
      @click=${() => save(slide(), "svg")}>as SVG</button>
  </span>`;
}
