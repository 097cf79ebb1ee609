import { type CSSResult, unsafeCSS } from "lit";
import text from "./answer.css?inline";

const styles: CSSResult = unsafeCSS(text);

/** The answer's styles load with it. */
export function adoptStyles(part: Element): void {
  const root = part.getRootNode() as ShadowRoot;
  const sheet = styles.styleSheet;
  if (sheet && !root.adoptedStyleSheets.includes(sheet))
    root.adoptedStyleSheets = [...root.adoptedStyleSheets, sheet];
}
