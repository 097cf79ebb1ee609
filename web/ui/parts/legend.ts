import { html, type TemplateResult } from "lit";
import { type Context, drawText, setFont, stroke } from "./canvas.js";

/** The page and a saved picture show the same legend. */
export interface LegendItem {
  /** A character, or a line's pattern of dashes. */
  mark: string | readonly number[];
  colour: string;
  text: string;
}

const sampleWidth = 30;
const lineWidth = 2.2;
const fontSize = 13;
export const legendRowHeight = 20;

function sample({ mark, colour }: LegendItem): TemplateResult {
  return typeof mark === "string"
    ? html`<span aria-hidden="true" data-mark=${mark} .style=${`color:${colour}`}></span>`
    : html`<svg aria-hidden="true" width=${sampleWidth + 5} height="8"><path d="M0 4h${sampleWidth}"
        stroke=${colour} stroke-width=${lineWidth} stroke-dasharray=${mark.join(" ") || "none"} /></svg>`;
}

export function legend(items: readonly LegendItem[]): TemplateResult {
  return html`<ul class="legend">${items.map((item) => html`<li>${sample(item)}${item.text}</li>`)}</ul>`;
}

interface Placed extends LegendItem {
  x: number;
  textX: number;
  row: number;
}

/** Flows the items into rows of this width. */
export function placeLegend(
  context: Context,
  items: readonly LegendItem[],
  width: number,
): Placed[] {
  setFont(context, { size: fontSize });
  let [x, row] = [0, 0];
  return items.map((item) => {
    const { mark, text } = item;
    const indent = 6 + (typeof mark === "string" ? context.measureText(mark).width : sampleWidth);
    const length = indent + context.measureText(text).width;
    if (x > 0 && x + length > width) [x, row] = [0, row + 1];
    const placed = { ...item, x, textX: x + indent, row };
    x += length + 20;
    return placed;
  });
}

/** `y` is the middle of the first row. */
export function paintLegend(
  context: Context,
  items: readonly LegendItem[],
  area: { x: number; y: number; width: number },
  ink: string,
): void {
  for (const { mark, colour, text, x, textX, row } of placeLegend(context, items, area.width)) {
    const y = area.y + row * legendRowHeight;
    if (typeof mark === "string") {
      drawText(context, mark, area.x + x, y, { colour, size: fontSize });
    } else {
      context.setLineDash([...mark]);
      stroke(context, colour, lineWidth, () => {
        context.moveTo(area.x + x, y);
        context.lineTo(area.x + x + sampleWidth, y);
      });
      context.setLineDash([]);
    }
    const maxWidth = area.width - textX;
    drawText(context, text, area.x + textX, y, { colour: ink, size: fontSize, maxWidth });
  }
}
