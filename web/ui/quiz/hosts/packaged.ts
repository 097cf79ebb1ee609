/** Marks the page's script in a SCORM package. Elsewhere, an `API` in reach is another activity's. */
export const scormMark = "data-scorm";

export function isScormPackage(): boolean {
  return document.querySelector(`script[${scormMark}]`) !== null;
}
