// One panel as a figure for a paper, which sets its own title and caption.
import { html, type TemplateResult } from "lit";
import type { Palette } from "../palette.js";
import { type Context, fill, prepare, type Size } from "../parts/canvas.js";
import { download } from "../parts/download.js";
import { type LegendItem, legendRowHeight, paintLegend, placeLegend } from "../parts/legend.js";
import { pngOf, svgOf } from "../parts/picture-files.js";
import type { Panel } from "../parts/slide.js";

export interface PanelPicture extends Pick<Panel, "paint"> {
  /** For the file and the buttons. It is not drawn. */
  name: string;
  size: Size;
  legend: readonly LegendItem[];
  palette: Palette;
}

const margin = 14;
/** Over 400 dots to the inch in a column of a paper. */
const pixelsPerUnit = 4;

export function fileNameOf(title: string): string {
  const words =
    title
      .normalize("NFKC")
      .toLowerCase()
      .match(/[\p{L}\p{N}.]+/gu) ?? [];
  return words.join("-").slice(0, 100);
}

async function save(picture: PanelPicture, format: "png" | "svg"): Promise<void> {
  const { name, size, legend, palette } = picture;
  const ruler = prepare(document.createElement("canvas"), size, 1);
  const rows = (placeLegend(ruler, legend, size.width).at(-1)?.row ?? -1) + 1;
  const whole = {
    width: size.width + 2 * margin,
    height: size.height + rows * legendRowHeight + 2 * margin,
  };
  const paint = (context: Context): void => {
    fill(context, palette.card, () => context.rect(0, 0, whole.width, whole.height));
    context.translate(margin, margin);
    picture.paint(context, size);
    const area = { x: 0, y: size.height + 0.7 * legendRowHeight, width: size.width };
    paintLegend(context, legend, area, palette.ink);
  };
  const file = format === "png" ? await pngOf(whole, paint, pixelsPerUnit) : svgOf(whole, paint);
  if (file) download(`${fileNameOf(name)}.${format}`, file);
}

export function panelButtons(picture: PanelPicture): TemplateResult {
  const saver = (format: "png" | "svg", label: string): TemplateResult =>
    html`<button class="link" aria-label="${label} of this panel alone: ${picture.name}"
      @click=${() => save(picture, format)}>${label}</button>`;
  return html`<p class="alone small muted on-screen">
    This panel alone: ${saver("png", "PNG")} ${saver("svg", "SVG")}
  </p>`;
}
