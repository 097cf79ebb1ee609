import { differences, initialSettings, type Settings } from "../settings.js";

/**
 * What to set on the way to Custom grid, unless a grid has been set. LTI hardly fails on the initial
 * one, but that cannot change, since links leave it out.
 */
export function openingGrid(settings: Settings): Partial<Settings> {
  const isSet = differences(settings, initialSettings).some((name) => name.startsWith("grid-"));
  return isSet ? {} : { "grid-n": 100, "grid-p1": [0.2, 0.4, 0.6] };
}
