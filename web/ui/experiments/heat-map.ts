import { html, type TemplateResult } from "lit";
import type { Estimate } from "../../study/statistics.js";
import { mix, type Palette } from "../palette.js";
import { type Context, drawText, fill, type Size } from "../parts/canvas.js";
import { tinted } from "../parts/fields.js";
import type { LegendItem } from "../parts/legend.js";
import type { Panel } from "../parts/slide.js";

export interface HeatMap {
  name: string;
  colour: string;
  palette: Palette;
  p1: readonly number[];
  p2: readonly number[];
  /** By p2, then by p1. */
  estimates: readonly (readonly (Estimate | undefined)[])[];
  /** From 0 to 1, on a scale that all algorithms share. */
  shade(value: number): number;
  /** Short enough for a cell. */
  label(value: number): string;
  format(value: number): string;
  /** For the marks among the labels. */
  legend: readonly LegendItem[];
  open(p1: number, p2: number): void;
}

/** Stops short of the full colour, so that one ink reads on every shade. */
function background({ palette, colour, shade }: HeatMap, estimate: Estimate | undefined): string {
  const strongest = palette.scheme === "light" ? 0.62 : 0.42;
  return estimate
    ? mix(palette.card, colour, 0.05 + (strongest - 0.05) * shade(estimate.value))
    : palette.page;
}

function describe({ format }: HeatMap, estimate: Estimate | undefined): string {
  if (!estimate) return "no value";
  const { value, low, high, count } = estimate;
  return `${format(value)}, 95% interval ${format(low)} to ${format(high)}, ${count} runs`;
}

/** One tab stop for the whole map; the arrow keys move within it. */
function moveFocus(event: KeyboardEvent, columns: number): void {
  const distance = { ArrowLeft: -1, ArrowRight: 1, ArrowUp: -columns, ArrowDown: columns }[
    event.key
  ];
  if (!distance) return;
  event.preventDefault();
  const cells = [...(event.currentTarget as HTMLElement).querySelectorAll("button")];
  cells[cells.indexOf(event.target as HTMLButtonElement) + distance]?.focus();
}

export function heatMapTable(map: HeatMap): TemplateResult {
  const cell = (row: number, column: number): TemplateResult => {
    const estimate = map.estimates[row]?.[column];
    const [p1 = 0, p2 = 0] = [map.p1[column], map.p2[row]];
    const shown = estimate ? map.label(estimate.value) : "–";
    const place = `${map.name} at p₁ = ${p1}, p₂ = ${p2}`;
    const title = `${place}: ${describe(map, estimate)}. Opens a run in Compare.`;
    return html`<td><button title=${title} aria-label="${shown} ${title}"
      tabindex=${row + column === 0 ? 0 : -1} .style=${`background:${background(map, estimate)}`}
      @click=${() => map.open(p1, p2)}>${shown}</button></td>`;
  };
  return html`<h3>${tinted(map)} <span class="muted">incompleteness p₁ across, ties p₂ down</span></h3>
    <div class="scroller">
      <table class="heat" @keydown=${(event: KeyboardEvent) => moveFocus(event, map.p1.length)}>
        <thead><tr><td></td>${map.p1.map((p1) => html`<th scope="col">${p1}</th>`)}</tr></thead>
        <tbody>${map.p2.map(
          (p2, row) =>
            html`<tr><th scope="row">${p2}</th>${map.p1.map((_, column) => cell(row, column))}</tr>`,
        )}</tbody>
      </table>
    </div>`;
}

/** For an axis's name and its values. */
const axisRoom = { left: 48, top: 38 };

function paintHeatMap(context: Context, size: Size, map: HeatMap): void {
  const width = (size.width - axisRoom.left) / map.p1.length;
  const height = (size.height - axisRoom.top) / map.p2.length;
  const left = (column: number): number => axisRoom.left + column * width;
  const top = (row: number): number => axisRoom.top + row * height;
  const fontSize = Math.min(12, width / 3.2);
  const style = { colour: map.palette.muted, size: fontSize, align: "center" } as const;

  for (const [column, p1] of map.p1.entries()) {
    drawText(context, String(p1), left(column + 0.5), top(0) - 10, style);
  }
  for (const [row, p2] of map.p2.entries()) {
    drawText(context, String(p2), left(0) - 6, top(row + 0.5), { ...style, align: "right" });
    for (const [column, estimate] of (map.estimates[row] ?? []).entries()) {
      fill(context, background(map, estimate), () =>
        context.rect(left(column), top(row), width - 1, height - 1),
      );
      const label = estimate ? map.label(estimate.value) : "–";
      drawText(context, label, left(column + 0.5), top(row + 0.5), {
        ...style,
        colour: map.palette.ink,
      });
    }
  }
  const axis = { ...style, size: 12 };
  drawText(context, "Incompleteness p₁", left(map.p1.length / 2), 8, axis);
  context.save();
  context.rotate(-Math.PI / 2);
  drawText(context, "Ties p₂", -top(map.p2.length / 2), 8, axis);
  context.restore();
}

export function heatMapPanel(map: HeatMap): Panel {
  return {
    title: map.name,
    colour: map.colour,
    paint: (context, size) => paintHeatMap(context, size, map),
  };
}
