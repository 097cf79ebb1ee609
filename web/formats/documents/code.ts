// Pasted code: Python is parsed as Python, and whatever else has such literals as JavaScript.
import { limitError } from "../../engine/input-error.js";
import type { Program } from "./program.js";
import { checkDocumentSize, mostDepth, placeFinder } from "./value.js";

/** A word processor curls quotes. Inside a string in straight ones, they are part of a name. */
function withStraightQuotes(text: string): string {
  const quotes =
    /"(?:[^"\\\n]|\\.)*"|'(?:[^'\\\n]|\\.)*'|[“”]|[‘’](?=\s{0,3}[,:\]}]|$)|(?<=[[{,:]\s{0,9})[‘’]/gm;
  return text.replace(quotes, (found) =>
    found.length > 1 ? found : /[“”]/.test(found) ? '"' : "'",
  );
}

function checkDepth(text: string): void {
  let depth = 0;
  for (const { 0: token, index } of text.matchAll(/"[^"\n]*"|'[^'\n]*'|(?:#|\/\/).*|[[\](){}]/g)) {
    depth = "[({".includes(token)
      ? depth + 1
      : "])}".includes(token)
        ? Math.max(0, depth - 1)
        : depth;
    if (depth > mostDepth)
      throw limitError(`${mostDepth} levels of nesting.`, placeFinder(text)(index));
  }
}

export async function readCode(source: string, isJson: boolean): Promise<Program> {
  checkDocumentSize(source);
  const text = withStraightQuotes(source);
  checkDepth(text);
  const mayBeOther =
    /;[ \t]*$|^\s*(\/\/|\/\*|(export |const |let |var ))|\bnew \w|=>|\bnull\b|\btrue\b/m.test(text);
  const python = isJson ? undefined : (await import("./python.js")).readPython(text, mayBeOther);
  return python ?? (await import("./javascript.js")).readJavaScript(text);
}
