/**
 * An HTML parser replaces NUL, and the two tags would end or derail the element. They can only stand
 * in a string or a pattern, perhaps after a backslash that changes nothing. The parser also turns
 * CR into LF, but so does JavaScript.
 */
const hazardOrEscape = /\\?(\0|<(?=\/script|!--))|\\./gis;

/** The same program, written so that it comes through a script element unchanged. */
export function inlinable(code: string): string {
  return code.replace(hazardOrEscape, (match, hazard?: string) =>
    hazard ? `\\x${hazard.charCodeAt(0).toString(16).padStart(2, "0")}` : match,
  );
}
