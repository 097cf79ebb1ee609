// What the page's importer shows: a reading or a refusal, and the cells behind it.
import type { Engine } from "../engine/engine.js";
import type { ErrorCode, Place } from "../engine/input-error.js";
import type { Encoding } from "./encodings.js";
import { interpret, refusing } from "./read-instance.js";
import type { SavedAllocation } from "./record.js";
import type { ReadOptions, Source } from "./source.js";
import { readStored } from "./stored-text.js";
import type { Finding } from "./tables/findings/finding.js";
import type { Outcome } from "./tables/outcome.js";
import type { Plan } from "./tables/plan/plan.js";
import type { Preview } from "./tables/preview.js";
import type { Understanding } from "./understanding.js";

export interface ExamineOptions extends ReadOptions {
  /** The text comes from a link, an element or a version 1 draft, and has not been edited since. */
  isStored?: boolean | undefined;
}

export interface ExaminedTables {
  plan: Plan;
  /** The part of it that the reader has said. */
  said: Plan;
  /** One for each part of the plan. */
  previews: Preview[];
  findings: (Finding & { excerpt: Preview | undefined })[];
}

export interface Examination {
  reading?: Understanding | undefined;
  refusal?: { reason: string; place: Place; code: ErrorCode } | undefined;
  encoding?: Encoding | undefined;
  /** An allocation among the files. The reading has the lists before its changes. */
  saved?: SavedAllocation | undefined;
  /** Missing unless the input was read as tables. */
  tables?: ExaminedTables | undefined;
}

async function shown(outcome: Outcome): Promise<ExaminedTables> {
  const { cornersOf, excerptOf } = await import("./tables/preview.js");
  const findings = outcome.findings.map((finding) => ({
    ...finding,
    excerpt: finding.at && finding.kind !== "note" ? excerptOf(outcome, finding.at) : undefined,
  }));
  return { plan: outcome.plan, said: outcome.said, previews: cornersOf(outcome), findings };
}

export async function examine(
  engine: Engine,
  sources: readonly Source[],
  options: ExamineOptions,
): Promise<Examination> {
  const { reading, error, tables, encoding, saved } = await (options.isStored
    ? refusing(async () => ({ reading: await readStored(engine, String(sources[0]?.content)) }))
    : interpret(engine, sources, options));
  const refusal = error && { reason: error.reason, place: error.place, code: error.code };
  return { reading, refusal, encoding, saved, tables: tables && (await shown(tables)) };
}
