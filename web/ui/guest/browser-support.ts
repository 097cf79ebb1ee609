/** A module with one type, which returns a 128-bit vector. */
const needsSimd = Uint8Array.of(0, 97, 115, 109, 1, 0, 0, 0, 1, 5, 1, 96, 0, 1, 123);

/** For each engine, a feature in use that came with its oldest supported version. */
const newestFeatures = {
  safari: () => WebAssembly.validate(needsSimd) && typeof DecompressionStream !== "undefined",
  chrome: () => CSS.supports("grid-template-rows", "subgrid"),
  firefox: () => CSS.supports("selector(:has(a))"),
};

/** Why this browser cannot run the lab, if it cannot. */
export function browserRefusal(): string | undefined {
  if (typeof WebAssembly === "undefined") {
    return "SMTI Lab needs WebAssembly, which is turned off in this browser.";
  }
  if (Object.values(newestFeatures).every((isThere) => isThere())) return undefined;
  return "This browser is too old for SMTI Lab. Please use Safari 16.4 (iOS 16.4), Chrome or Edge 117, Firefox 121, or a later one.";
}
