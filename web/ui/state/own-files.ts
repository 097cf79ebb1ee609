import { InputError } from "../../engine/input-error.js";
import type { Reading } from "../../engine/types.js";
import type { Examination } from "../../formats/examine.js";
import { wordsOn } from "../../formats/understanding.js";
import { byFileName } from "../../study/file-runs.js";
import { sourcesOf } from "../parts/open-files.js";
import type { Store } from "../store.js";

/** No instance is spread over more spreadsheets than this. */
const mostFilesOfOneInstance = 4;

/** Files are no setting, since no link could carry them. */
const chosen = new WeakMap<Store, readonly File[]>();

export function ownFilesOf(store: Store): readonly File[] | undefined {
  return chosen.get(store);
}

export function showsOwnFiles({ settings }: Store): boolean {
  return settings.view === "experiments" && settings.experiment === "files";
}

/** Shows the experiment that runs the chosen algorithms on each of the files. */
export function runOnEach(store: Store, files: readonly File[]): void {
  chosen.set(
    store,
    [...files].sort((one, other) => byFileName(one.name, other.name)),
  );
  store.set({ view: "experiments", experiment: "files" });
}

async function examine({ bridge, signal }: Store, files: File[]): Promise<Examination> {
  return bridge.call(signal, "examine", await sourcesOf(files), {});
}

/** A file that raises a question is refused. */
export async function readAlone(store: Store, file: File): Promise<Reading> {
  const { reading, refusal, tables } = await examine(store, [file]);
  if (reading) return { ...reading, notes: wordsOn(reading) };
  const question = tables?.findings.find(({ kind }) => kind === "question");
  throw question
    ? new InputError(`${question.text} Open it under Your data to answer.`)
    : new InputError(refusal?.reason ?? "", refusal?.place);
}

/** Whether dropped files are an instance each, and not the parts of one. */
export async function areSeparate(store: Store, files: File[]): Promise<boolean> {
  if (showsOwnFiles(store)) return files.length > 0;
  if (files.length < 2 || !store.shows("views")) return false;
  if (files.length > mostFilesOfOneInstance) return true;
  const together = await examine(store, files).catch(() => undefined);
  // Files with lists for the same side are rivals, and no parts of one instance.
  const { reading, refusal, tables } = together ?? {};
  const areRivals = tables?.findings.some(
    ({ kind, code }) => kind === "question" && code === "unused-table",
  );
  if (reading || (refusal?.code === "question" && !areRivals)) return false;
  const alone = await Promise.allSettled(files.map((file) => readAlone(store, file)));
  return alone.filter(({ status }) => status === "fulfilled").length > 1;
}
