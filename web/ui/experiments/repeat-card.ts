// What a paper needs beside the figures: the runs, the command that repeats them, and the references.
import { html, nothing, type TemplateResult } from "lit";
import { writeRecords } from "../../formats/csv.js";
import { Batch } from "../../study/batch.js";
import { bibtex, paperUrl } from "../../study/citation.js";
import { batchCommand, studyCommand } from "../../study/command-line.js";
import { runRowsOf } from "../../study/run-rows.js";
import type { Study } from "../../study/study.js";
import { download } from "../parts/download.js";
import { button } from "../parts/fields.js";
import { copyBox } from "../share/copy-box.js";
import type { Store } from "../store.js";
import { instanceFile, presetOf } from "./catalogue.js";

function studyParts(store: Store, study: Study): TemplateResult {
  const { instance, origin } = study.plan;
  const saveRuns = (): void => download("runs.csv", writeRecords(runRowsOf(study)));
  const saveInstance = (): Promise<void> =>
    store.attempt(async () => {
      if (!instance) return;
      download(instanceFile, await store.bridge.call(store.signal, "write", instance, "lists"));
    });
  return html`<p>This command gives the same figures on any machine, apart from the times. Add
      <code>--csv</code> for every measure with its interval, or <code>--runs</code> for a row for each run.</p>
    ${copyBox("Command", "for a terminal", studyCommand(study, presetOf(store.settings.experiment)))}
    <p class="row">
      ${button("Save a row for each run", saveRuns)}
      ${origin === instanceFile ? button(`Save ${instanceFile}`, saveInstance) : nothing}
      <span class="small muted">A row has the run’s seed, its settings and this program’s version.</span>
    </p>`;
}

function batchParts({ plan }: Batch): TemplateResult {
  return html`<p>In the folder of your files, this gives the same figures, apart from the times and from runs
      that a time limit ends.</p>
    ${copyBox("Command", "for a terminal", batchCommand(plan))}`;
}

export function repeatCard(store: Store, workload: Study | Batch): TemplateResult {
  return html`<section class="card repeat">
    <h2>Repeat it</h2>
    ${workload instanceof Batch ? batchParts(workload) : studyParts(store, workload)}
    <h2>Cite it</h2>
    <p>For LTI, LTIU and the generator, cite <a href=${paperUrl} target="_blank" rel="noreferrer">the paper</a>.
      For these figures, cite this program with its version.</p>
    ${copyBox("BibTeX", "for both", bibtex)}
  </section>`;
}
