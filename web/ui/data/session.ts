import { InputError } from "../../engine/input-error.js";
import { anySignal } from "../../engine/signals.js";
import type { InputFormat } from "../../engine/types.js";
import type { Encoding } from "../../formats/encodings.js";
import type { Examination } from "../../formats/examine.js";
import type { ReadOptions, Source } from "../../formats/source.js";
import { isSameArea, merged, type Part, type Plan } from "../../formats/tables/plan/plan.js";
import { readPlan, writePlan } from "../../formats/tables/plan/text.js";
import type { Understanding } from "../../formats/understanding.js";
import { earlierAllocations, earlierFrom } from "../answer/earlier.js";
import { studentsAndProjects } from "../examples.js";
import { refusalOf, sourcesOf } from "../parts/open-files.js";
import type { Store } from "../store.js";
import { type Draft, loadDraft, saveDraft } from "./draft.js";

const typingPause = 200;

/** A chosen layout counts rows and columns, so it outlives only the edits that move none. */
function outlineOf(text: string): string {
  const lines = text.split("\n");
  return (
    lines[0] +
    lines
      .map((line) => (/[^\s,;]/.test(line) ? "x" : " "))
      .join("")
      .trimEnd()
  );
}

/** What the editor holds, the files that are being imported, and what was understood of them. */
export class DataSession {
  draft: Draft;
  isSaved: boolean;
  /** What an import replaced, so that it can be had back. */
  replaced: Draft | undefined;
  /** While there are files, they are what is read, and the editor's text follows from them. */
  files: ({ sources: Source[]; hasReplaced?: boolean } & ReadOptions) | undefined;
  found: Examination | undefined;

  /** The warnings that the reader has seen and let stand, by their text. */
  readonly waved = new Set<string>();

  /** The layouts before each answer or change. */
  private earlier: ReadOptions["layout"][] = [];
  private checking = new AbortController();
  private timer: number | undefined;

  constructor(private readonly store: Store) {
    const draft = store.ownsPage ? loadDraft() : undefined;
    const { instance } = store.settings;
    const isGiven = instance !== "" && instance !== "table1";
    this.isSaved = draft !== undefined;
    this.draft =
      draft ?? (isGiven ? { text: instance, isStored: true } : { text: studentsAndProjects });
    void this.check();
  }

  get error(): InputError | undefined {
    const { refusal } = this.found ?? {};
    if (!refusal) return undefined;
    return this.files
      ? refusalOf(this.files.sources, refusal)
      : new InputError(refusal.reason, refusal.place);
  }

  get format(): InputFormat | undefined {
    return (this.files ?? this.draft).format;
  }

  get layout(): ReadOptions["layout"] {
    return (this.files ?? this.draft).layout;
  }

  /** The layout is newer than what was found, while the last change is still being read. */
  get said(): Plan {
    const { layout, found } = this;
    return typeof layout === "object"
      ? (found?.tables?.said ?? { parts: [] })
      : readPlan(layout ?? "");
  }

  get canUndo(): boolean {
    return this.earlier.length > 0;
  }

  type(text: string): void {
    const { format, layout, text: before } = this.draft;
    this.files = undefined;
    this.earlier = [];
    this.hold({
      text,
      format,
      layout: layout && outlineOf(text) === outlineOf(before) ? layout : undefined,
    });
    this.checking.abort();
    clearTimeout(this.timer);
    this.timer = window.setTimeout(() => this.check(), typingPause);
  }

  replace(draft: Draft): void {
    this.store.notify(undefined);
    this.replaced = this.draft;
    this.hold(draft);
    this.closeFiles();
  }

  chooseFormat(format: InputFormat | undefined): void {
    if (this.files) Object.assign(this.files, { format, layout: undefined });
    else this.hold({ text: this.draft.text, format });
    void this.check();
  }

  chooseEncoding(encoding: Encoding): void {
    if (this.files) this.files.encoding = encoding;
    void this.check();
  }

  chooseLayout(layout: string | undefined): Promise<unknown> {
    this.earlier.push(this.layout);
    return this.readBy(layout);
  }

  /** Adds to what has been said of the tables. */
  say(plan: Plan): Promise<unknown> {
    return this.chooseLayout(writePlan(merged(this.said, plan)));
  }

  /** Takes back all that has been said of this part's area, and says this instead. */
  restate(part: Part): Promise<unknown> {
    const { parts, ...overall } = this.said;
    return this.chooseLayout(
      writePlan({ ...overall, parts: [...parts.filter((each) => !isSameArea(each, part)), part] }),
    );
  }

  undo(): Promise<unknown> {
    return this.readBy(this.earlier.pop());
  }

  /** Files that cannot be read leave the draft alone. */
  open(files: File[]): Promise<void> {
    return this.store.attempt(async () => {
      this.files = { sources: await sourcesOf(files), format: this.format };
      this.earlier = [];
      this.waved.clear();
      this.store.notify(undefined);
      await this.check();
      const { error, found } = this;
      if (found?.saved) earlierAllocations.set(this.store, earlierFrom(found.saved));
      if (!this.files || !error || found?.tables || found?.encoding) return;
      this.closeFiles();
      // An allocation without lists waits for them.
      if (files.length > 1 || !found?.saved || found.saved.record) throw error;
    });
  }

  closeFiles(): void {
    this.files = undefined;
    this.found = undefined;
    this.earlier = [];
    void this.check();
  }

  /** The reading of what is here now, if it has one. */
  async current(): Promise<Understanding | undefined> {
    return this.files && this.checking.signal.aborted ? this.found?.reading : this.check();
  }

  private readBy(layout: ReadOptions["layout"]): Promise<unknown> {
    if (this.files) this.files.layout = layout;
    else this.hold({ text: this.draft.text, format: this.format, layout });
    return this.check();
  }

  private hold(draft: Draft): void {
    this.draft = draft;
    this.isSaved = this.store.ownsPage && saveDraft(draft);
  }

  private async check(): Promise<Understanding | undefined> {
    clearTimeout(this.timer);
    this.checking.abort();
    const checking = new AbortController();
    this.checking = checking;
    const { store, files } = this;
    const { text, ...options } = this.draft;
    const signal = anySignal(store.signal, checking.signal);
    let reading: Understanding | undefined;
    await store.attempt(async () => {
      const found = await (files
        ? store.bridge.call(signal, "examine", files.sources, {
            format: files.format,
            layout: files.layout,
            encoding: files.encoding,
          })
        : store.bridge.call(signal, "examine", [{ content: text }], options));
      if (files && found.reading) {
        // Plain lists say all that was chosen, to every later reader.
        const lists = await store.bridge.call(signal, "write", found.reading.instance, "lists");
        if (!files.hasReplaced) this.replaced = this.draft;
        files.hasReplaced = true;
        this.hold({ text: lists });
      }
      this.found = found;
      reading = found.reading;
      checking.abort();
    });
    return reading;
  }
}
