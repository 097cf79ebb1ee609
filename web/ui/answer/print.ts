/** Asked for by a button, a print is not cut to the height that the element was given. */
export function printWhole(part: Element): void {
  const { host } = part.getRootNode() as ShadowRoot;
  host.toggleAttribute("data-printing", true);
  addEventListener("afterprint", () => host.removeAttribute("data-printing"), { once: true });
  print();
}
