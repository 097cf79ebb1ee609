import { type Palette, translucent } from "../palette.js";
import { type Axis, type Ruler, rulerOf } from "./axis.js";
import { addCircle, type Context, drawText, fill, type Size, setFont, stroke } from "./canvas.js";

/** A null leaves a gap. */
type Values = readonly (number | null)[];

export interface Line {
  colour: string;
  x: readonly number[];
  y?: Values;
  /** A shaded band, such as a confidence interval. */
  band?: { low: Values; high: Values; outlined?: boolean };
  /** An arrow says that the true value is higher, and a loop that a search is stuck. */
  look?: "line" | "line-and-dots" | "dots" | "rings" | "arrows" | "loops";
  dash?: readonly number[] | undefined;
}

/** A labelled dotted line through one value of an axis. */
export interface Marker {
  axis: "x" | "y";
  value: number;
  text: string;
  colour: string;
}

export interface Chart {
  /** The text alternative. */
  description: string;
  x: Axis;
  y: Axis;
  lines: readonly Line[];
  markers?: readonly Marker[];
  palette: Palette;
}

/** The part of a chart that is within its axes. */
export type Area = Record<"left" | "right" | "top" | "bottom", number>;

/** Of a marker's label, in font sizes. */
const rowHeight = 1.3;

type Point = readonly [number, number];

interface Plot extends Area, Record<"x" | "y", Ruler> {
  context: Context;
  palette: Palette;
  fontSize: number;
}

function paintAxes(plot: Plot, chart: Chart): void {
  const { context, palette, fontSize, left, right, top, bottom } = plot;
  const style = { colour: palette.muted, size: fontSize, align: "center" } as const;
  stroke(context, palette.rule, 1, () => {
    for (const { pixel } of plot.x.ticks) addPath(context, [pixel, top], [pixel, bottom]);
    for (const { pixel } of plot.y.ticks) addPath(context, [left, pixel], [right, pixel]);
  });

  // A label that would touch the one before it is left out.
  let freeFrom = 0;
  setFont(context, style);
  for (const { pixel, text } of plot.x.ticks) {
    if (pixel - context.measureText(text).width / 2 < freeFrom) continue;
    freeFrom = pixel + drawText(context, text, pixel, bottom + fontSize, style) / 2 + fontSize / 2;
  }
  let freeAbove = Number.POSITIVE_INFINITY;
  for (const { pixel, text } of plot.y.ticks) {
    if (pixel > freeAbove) continue;
    drawText(context, text, left - 6, pixel, { ...style, align: "right" });
    freeAbove = pixel - fontSize;
  }

  drawText(context, chart.x.label, (left + right) / 2, bottom + 2.5 * fontSize, style);
  context.save();
  context.rotate(-Math.PI / 2);
  const middle = (top + bottom) / 2;
  // A low chart has room for the name of its axis, but not for a remark in brackets.
  const { label } = chart.y;
  const fits = context.measureText(label).width <= 2 * middle;
  drawText(context, fits ? label : label.replace(/ \(.*\)$/, ""), -middle, 0.75 * fontSize, {
    ...style,
    maxWidth: 2 * middle,
  });
  context.restore();
}

function addPath(context: Context, ...points: Point[]): void {
  for (const [index, point] of points.entries()) context[index ? "lineTo" : "moveTo"](...point);
}

/** The unbroken stretches of some values, in pixels. */
function stretchesOf(plot: Plot, x: readonly number[], values: Values = []): Point[][] {
  const stretches: Point[][] = [[]];
  for (const [index, value] of values.entries()) {
    const point = [plot.x.at(x[index] ?? 0), plot.y.at(value ?? Number.NaN)] as const;
    if (point.every(Number.isFinite)) stretches.at(-1)?.push(point);
    else stretches.push([]);
  }
  return stretches.filter((stretch) => stretch.length > 0);
}

function paintBand(plot: Plot, { colour, x, band }: Line): void {
  if (!band) return;
  const { context } = plot;
  // A low end that a log scale cannot show is the floor.
  const lows = band.low.map((low) => Math.min(plot.bottom, plot.y.at(low ?? 0) || plot.bottom));
  const lowAt = new Map(x.map((value, index) => [plot.x.at(value), lows[index] ?? plot.bottom]));
  const outline = (): void => {
    for (const highs of stretchesOf(plot, x, band.high)) {
      const back = highs.map(([pixel]): Point => [pixel, lowAt.get(pixel) ?? plot.bottom]);
      addPath(context, ...highs, ...back.reverse());
    }
  };
  fill(context, translucent(colour, 0.16), outline);
  if (band.outlined) stroke(context, translucent(colour, 0.35), 1, outline);
}

function paintLine(plot: Plot, { colour, x, y, look = "line", dash = [] }: Line): void {
  const { context, palette, fontSize } = plot;
  const stretches = stretchesOf(plot, x, y);
  if (look.startsWith("line")) {
    context.setLineDash([...dash]);
    stroke(context, colour, 0.19 * fontSize, () => {
      for (const stretch of stretches) addPath(context, ...stretch);
    });
    context.setLineDash([]);
  }
  if (look === "line") return;
  if (look === "loops") {
    const style = { colour, size: 1.1 * fontSize, align: "center" } as const;
    for (const point of stretches.flat()) drawText(context, "↻", ...point, style);
    return;
  }
  const radius = (look === "dots" || look === "arrows" ? 0.33 : 0.21) * fontSize;
  const addMarks = (): void => {
    for (const [left, top] of stretches.flat()) {
      if (look !== "arrows") addCircle(context, left, top, radius);
      else addPath(context, [left - radius, top], [left, top - 2 * radius], [left + radius, top]);
    }
  };
  fill(context, look === "rings" ? palette.card : colour, addMarks);
  stroke(context, colour, 1.2, addMarks);
}

/** Each label has a row of its own, so that markers may coincide. */
function paintMarkers(plot: Plot, markers: readonly Marker[]): void {
  const { context, fontSize, left, right, top, bottom } = plot;
  const labels = markers.map(({ axis, value, text, colour }, row) => {
    const pixel = plot[axis].at(value);
    const y = axis === "x" ? top + rowHeight * row * fontSize : pixel + 0.9 * fontSize;
    context.setLineDash([2, 3]);
    stroke(context, colour, 1.2, () => {
      if (axis === "x") addPath(context, [pixel, y - fontSize / 2], [pixel, bottom]);
      else addPath(context, [left, pixel], [right, pixel]);
    });
    context.setLineDash([]);
    setFont(context, { size: fontSize });
    const width = Math.min(context.measureText(text).width, right - left - 10);
    const from = axis === "x" ? pixel : left;
    const x = from + width + 5 <= right ? from + 5 : Math.max(left + 5, from - width - 5);
    return { text, colour, x, y, width };
  });
  for (const { text, colour, x, y, width } of labels) {
    fill(context, translucent(plot.palette.card, 0.85), () =>
      context.rect(x - 2, y - 0.6 * fontSize, width + 4, 1.2 * fontSize),
    );
    drawText(context, text, x, y, { colour, size: fontSize, maxWidth: width });
  }
}

/** The one way in which a chart is drawn: on the page, in a PNG and in an SVG. */
export function paintChart(context: Context, size: Size, chart: Chart, fontSize = 12): Area {
  const { lines, markers = [], palette } = chart;
  const [left, right] = [5.2 * fontSize, size.width - 1.2 * fontSize];
  const [top, bottom] = [0.85 * fontSize, size.height - 3.3 * fontSize];
  const marked = (axis: Marker["axis"]): number[] =>
    markers.flatMap((marker) => (marker.axis === axis ? marker.value : []));
  const xs = lines.flatMap(({ x }) => x);
  const ys = lines
    .flatMap(({ y = [], band }) => y.concat(band?.low ?? [], band?.high ?? []))
    .filter((value) => value !== null);
  const labelRows = Math.min(marked("x").length * rowHeight * fontSize, (bottom - top) / 3);
  const plot: Plot = {
    ...{ context, palette, fontSize, left, right, top, bottom },
    x: rulerOf(chart.x, xs.concat(marked("x")), [left, right], 4 * fontSize),
    y: rulerOf(chart.y, ys.concat(marked("y")), [bottom, top + labelRows], 3 * fontSize),
  };

  context.lineJoin = "round";
  paintAxes(plot, chart);
  for (const line of lines) paintBand(plot, line);
  for (const line of lines) paintLine(plot, line);
  paintMarkers(plot, markers);
  return { left, right, top, bottom };
}
