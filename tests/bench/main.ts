// This checkout beside the release. The two take turns, so that a machine whose speed drifts treats
// them alike. Usage: RELEASE_DIST [--only steps|scale|study|rules|reading|agreement] [--instances K] [--large FILE] [--native]
import { parseArgs } from "node:util";
import { chromium } from "@playwright/test";
import { chromiumOptions } from "../support/browsers.js";
import { serve } from "../support/site-server.js";
import { compareUnderstanding } from "./agreement.js";
import { given } from "./files.js";
import { compareReading } from "./reading.js";
import { printMachine } from "./report.js";
import { compareRules } from "./rules.js";
import { compareScales } from "./scale.js";
import { compareSteps } from "./steps.js";
import { compareStudies } from "./study.js";

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: {
    only: { type: "string" },
    instances: { type: "string" },
    large: { type: "string" },
    native: { type: "boolean" },
  },
});
const parts = {
  steps: (bench) => compareSteps(bench, values.large && given(values.large), values.native),
  scale: compareScales,
  study: (bench) => compareStudies(bench, values.instances),
  reading: () => compareReading(positionals[0]),
  agreement: () => compareUnderstanding(positionals[0], values.instances),
  rules: () => compareRules(values.instances),
};
const chosen = values.only?.split(",") ?? ["steps", "scale", "study"];
if (!chosen.every((name) => Object.hasOwn(parts, name))) {
  throw new Error(`--only takes ${Object.keys(parts).join(", ")}.`);
}

const servers = [await serve(positionals[0], "/"), await serve("dist", "/")];
const browser = await chromium.launch(chromiumOptions);
try {
  printMachine(`Chromium ${browser.version()}, Node ${process.version}`);
  for (const name of chosen) await parts[name]({ browser, servers });
} finally {
  await browser.close();
  for (const server of servers) server.close();
}
