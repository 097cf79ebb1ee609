import { html, type TemplateResult } from "lit";
import { InputError } from "../../engine/input-error.js";
import { checkBytes } from "../../formats/limits.js";
import type { Source } from "../../formats/source.js";
import type { Store } from "../store.js";

/** Files that were opened in another view, and need the importer of Your data. */
export const handedOver = new WeakMap<Store, File[]>();

function namesOf(files: readonly { name?: string | undefined }[]): string {
  return files.map(({ name }) => name).join(" and ");
}

export async function sourcesOf(files: File[]): Promise<Source[]> {
  try {
    checkBytes(files.reduce((bytes, { size }) => bytes + size, 0));
    const read = async (file: File) => ({
      name: file.name,
      content: new Uint8Array(await file.arrayBuffer()),
    });
    return await Promise.all(files.map(read));
  } catch (error) {
    const cause = error instanceof InputError ? error.reason : "It could not be read.";
    throw new InputError(cause, { label: namesOf(files) });
  }
}

/** Among several files, a place names its own. */
export function refusalOf(
  sources: readonly Source[],
  { reason, place }: Pick<InputError, "reason" | "place">,
): InputError {
  const error = new InputError(reason, place);
  return sources.length > 1 && place.label
    ? error
    : new InputError(error.message, { label: namesOf(sources) });
}

/** Makes the files the current instance. If they cannot be read, all stays as it was. */
export function openFiles(store: Store, files: File[]): Promise<void> {
  const { bridge, signal } = store;
  return store.attempt(async () => {
    const sources = await sourcesOf(files);
    const { reading, refusal, tables, saved } = await bridge.call(signal, "examine", sources, {});
    const hasQuestions = tables?.findings.some(({ answers }) => answers.length > 0);
    // Over an answer, files may be its newer lists.
    if (store.settings.view === "data" || ((hasQuestions || saved) && store.shows("views"))) {
      handedOver.set(store, files);
      store.set({ view: "data", answer: false });
    } else if (reading) {
      store.adopt(await bridge.call(signal, "write", reading.instance, "lists"), reading);
    } else if (refusal) throw refusalOf(sources, refusal);
  });
}

export function openButton(open: (files: File[]) => unknown): TemplateResult {
  const onChange = (event: Event): void => {
    const input = event.target as HTMLInputElement;
    if (input.files?.length) open([...input.files]);
    input.value = "";
  };
  return html`<label class="button">
    Open a file…<input class="unseen" type="file" multiple @change=${onChange}>
  </label>`;
}
