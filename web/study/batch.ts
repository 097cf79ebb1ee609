import type { Reading, SolveOptions } from "../engine/types.js";
import { type FileRun, fileRunLines, fileRunsHeader, runFile } from "./file-runs.js";
import type { Trial } from "./trial.js";
import { type JobRunner, Workload } from "./workload.js";

export interface BatchPlan {
  files: readonly File[];
  /** By algorithm. */
  runs: Record<string, SolveOptions>;
}

export interface FileResult {
  file: File;
  /** What was ignored or assumed in reading it. */
  notes: readonly string[];
  runs: readonly FileRun[];
}

/** Several algorithms on each of the reader's files. A file is read only when its turn comes. */
export class Batch extends Workload {
  private readonly byFile: FileResult[] = [];

  constructor(
    readonly plan: BatchPlan,
    private readonly read: (file: File) => Promise<Reading>,
  ) {
    super(plan.files.length, "file", [plan.files, JSON.stringify(plan.runs)]);
  }

  protected override async runPieces(runner: JobRunner, indices: readonly number[]): Promise<void> {
    for (const index of indices) await this.runOne(runner, index);
  }

  private async runOne(runner: JobRunner, index: number): Promise<void> {
    const file = this.plan.files[index] as File;
    let notes: readonly string[] = [];
    const runs = await runFile(
      file.name,
      Object.keys(this.plan.runs),
      async () => {
        const reading = await this.read(file);
        notes = reading.notes;
        return reading.instance;
      },
      async (source, algorithm) => {
        const options = { ...this.plan.runs[algorithm], algorithm };
        const job = { source, runs: [options], convergence: undefined, timedMilliseconds: 0 };
        return (await runner([job]))[0]?.[0] as Trial;
      },
    );
    this.byFile[index] = { file, notes, runs };
  }

  /** Of the files that are done, in the order given. */
  get results(): FileResult[] {
    return this.byFile.filter(Boolean);
  }

  csv(): string {
    const all = this.results.flatMap(({ runs }) => runs);
    return fileRunsHeader + fileRunLines(all, (algorithm) => this.plan.runs[algorithm]);
  }
}
