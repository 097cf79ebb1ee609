import type { Reading } from "../engine/types.js";

/** A reading, as the page and the command hold it. */
export type Understanding = Reading;
