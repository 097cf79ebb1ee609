import { Context as SvgContext } from "svgcanvas";
import { type Context, prepare, type Size } from "./canvas.js";

type Paint = (context: Context) => void;

export function pngOf(size: Size, paint: Paint, scale = 2): Promise<Blob | null> {
  const canvas = document.createElement("canvas");
  paint(prepare(canvas, size, scale));
  return new Promise((resolve) => canvas.toBlob(resolve));
}

/** Office programs and editors know less SVG than browsers do. */
function makePortable(element: Element): void {
  for (const paint of ["fill", "stroke"]) {
    const [, colour, alpha] = /^(#\w{6})(\w\w)$/.exec(element.getAttribute(paint) ?? "") ?? [];
    if (!colour) continue;
    element.setAttribute(paint, colour);
    element.setAttribute(`${paint}-opacity`, (Number(`0x${alpha}`) / 255).toFixed(2));
  }
  const path = element.getAttribute("d");
  if (path) element.setAttribute("d", path.replace(/-?\d+\.\d+(e-\d+)?/g, shortNumber));
  if (element.tagName === "path" && !path) element.remove();
  if (element.tagName !== "text") return;
  const drop = 0.27 * Number.parseFloat(element.getAttribute("font-size") ?? "0");
  element.setAttribute("y", shortNumber(Number(element.getAttribute("y")) + drop));
  element.removeAttribute("dominant-baseline");
  // XML has no way to write these, and a name from a file may hold one.
  element.textContent = element.textContent.replace(/[\p{Cc}\uFFFE\uFFFF]/gu, " ");
}

function shortNumber(value: string | number): string {
  return String(Number(Number(value).toFixed(4)));
}

/** What a canvas would show, as shapes and text that can be edited. */
export function svgOf(size: Size, paint: Paint): Blob {
  const context = new SvgContext(size);
  paint(context);
  const svg = context.getSvg();
  svg.setAttribute("viewBox", `0 0 ${size.width} ${size.height}`);
  for (const element of svg.querySelectorAll("path, text")) makePortable(element);
  return new Blob([new XMLSerializer().serializeToString(svg)], { type: "image/svg+xml" });
}
