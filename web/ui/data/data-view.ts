import { html, nothing, type TemplateResult } from "lit";
import { live } from "lit/directives/live.js";
import type { InputError } from "../../engine/input-error.js";
import { encodings } from "../../formats/encodings.js";
import type { Understanding } from "../../formats/understanding.js";
import { aimSettings, requests } from "../answer/earlier.js";
import { download } from "../parts/download.js";
import { button, select, valueIn } from "../parts/fields.js";
import { handedOver, openButton } from "../parts/open-files.js";
import { ChangeWatch, define, View } from "../view.js";
import { findings, type SaveFormat } from "./findings.js";
import { importer } from "./importer.js";
import { keeping, toKeep, withWhatWasKnown } from "./keeping.js";
import { questions } from "./questions.js";
import { DataSession } from "./session.js";
import { spreadsheetTemplate } from "./template.js";
import { formatNames, rangeOf } from "./understood.js";

/** A text area with more than this is too slow to type in. */
const mostEditableCharacters = 1_000_000;

/** The editor and the importer: it checks as one types, and shows what was understood. */
export class EditorView extends View {
  private held: DataSession | undefined;
  /** The cells stay out of the way until there is a fault, or the reader asks for them. */
  private showsCells = false;
  private tab: number | undefined;
  private readonly examinations = new ChangeWatch();

  private get session(): DataSession {
    this.held ??= new DataSession(this.store);
    return this.held;
  }

  protected override willUpdate(): void {
    const files = handedOver.get(this.store);
    handedOver.delete(this.store);
    if (files) void this.import(files);
    const { found, error } = this.session;
    if (!this.examinations.changed(found) || !found) return;
    if (!found.tables) this.showsCells = false;
    else if (error && this.session.files && found.refusal?.code !== "question")
      this.showsCells = true;
  }

  async import(files: File[]): Promise<void> {
    [this.showsCells, this.tab] = [false, undefined];
    const before = this.session.files;
    await this.session.open(files);
    // Files that cannot be opened get the banner, which must stay in sight.
    if (!this.session.files || this.session.files === before) return;
    const { reading, saved } = this.session.found ?? {};
    if (reading && saved?.record && files.length === 1) {
      const { lists, work } = saved.record;
      const allocation = JSON.stringify({ ...work, notes: reading.notes });
      this.store.adopt(lists, reading, { answer: true, allocation, ...aimSettings(work.proof) });
      return;
    }
    await this.updateComplete;
    // On a phone the outcome is below the editor or the cells. An error marks its cell instead.
    this.querySelector(".questions h2, .findings .fine")?.scrollIntoView({ block: "nearest" });
  }

  private withText(
    format: SaveFormat,
    use: (text: string, reading: Understanding) => void,
  ): Promise<void> {
    const { bridge, signal, settings } = this.store;
    return this.store.attempt(async () => {
      const reading = await this.session.current();
      if (!reading) return;
      const text = await (format === "lp"
        ? bridge.call(signal, "integerProgram", reading.instance, settings.objective ?? "first")
        : bridge.call(signal, "write", reading.instance, format));
      use(text, reading);
    });
  }

  private solve(): Promise<void> {
    const { store } = this;
    return this.withText("lists", (text, reading) => {
      const earlier = toKeep(store, reading);
      requests.set(store, { earlier });
      store.adopt(text, withWhatWasKnown(store, reading), {
        answer: true,
        ...(earlier?.aim && aimSettings(earlier.aim)),
      });
    });
  }

  private editCurrent(): Promise<void> {
    const { bridge, signal, instance } = this.store;
    return this.store.attempt(async () => {
      if (instance)
        this.session.replace({ text: await bridge.call(signal, "write", instance, "lists") });
    });
  }

  private goTo(error: InputError): void {
    const editor = this.querySelector("textarea");
    const range = rangeOf(this.session.draft.text, error);
    if (!editor || !range) return;
    editor.focus();
    editor.setSelectionRange(range.start + range.from, range.start + range.to);
    const lineHeight = Number.parseFloat(getComputedStyle(editor).lineHeight);
    editor.scrollTop = lineHeight * ((error.place.line ?? 1) - 4);
  }

  /** The button that was pressed vanishes, so the focus goes to what it opened or closed. */
  private async setCells(shown: boolean): Promise<void> {
    this.showsCells = shown;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLElement>(shown ? ".importer select" : ".findings .link")?.focus();
  }

  /** An answer takes its question away, so the focus goes to what is to be done next. */
  private async refocus(change: unknown): Promise<void> {
    await change;
    this.requestUpdate();
    await this.updateComplete;
    this.querySelector<HTMLElement>(
      ".questions li button, .questions .primary, .findings .primary",
    )?.focus();
  }

  protected override render(): TemplateResult {
    const { store, session, tab } = this;
    const { replaced, found, files } = session;
    const hasCells = Boolean(found?.tables);
    const isImporting = hasCells && this.showsCells;
    const pick = (picked: number): void => {
      this.tab = picked;
      this.requestUpdate();
    };
    return html`<section class="prose">
        <h2>Match your own people</h2>
        <p>Type, paste or drop preferences: lists as below, spreadsheet cells, a workbook, up to three files, or
          data from a program. They never leave this browser. Drop your saved record to take up an allocation again.</p>
      </section>
      <div class="controls">
        ${select(
          "Format",
          { detect: "Detect", ...formatNames },
          session.format ?? "detect",
          (format) => session.chooseFormat(format === "detect" ? undefined : format),
        )}
        ${files && found?.encoding ? select("Encoding", encodings, found.encoding, (encoding) => session.chooseEncoding(encoding)) : nothing}
        <div class="row beside">
          ${openButton((chosen) => this.import(chosen))}
          <button ?disabled=${!store.instance} @click=${this.editCurrent}>
            Edit the instance from Compare
          </button>
          ${button("Spreadsheet template", () => download("template.csv", spreadsheetTemplate))}
          ${replaced ? button("Bring back the previous text", () => session.replace(replaced)) : nothing}
        </div>
      </div>
      ${keeping(store, found?.reading)}
      ${questions(session, {
        solve: () => this.solve(),
        after: (change) => this.refocus(change),
        showCells: hasCells && !isImporting ? () => this.setCells(true) : undefined,
      })}
      <div class="columns data ${isImporting ? (files ? "from-files" : "from-text") : ""}"
        ?hidden=${files && !isImporting && found?.refusal?.code === "question"}>
        ${this.editor()}
        ${isImporting ? importer(session, { tab, pick, close: () => this.setCells(false) }) : nothing}
        ${findings(session, {
          solve: () => this.solve(),
          save: (format, file) => this.withText(format, (text) => download(file, text)),
          goTo: (error) => this.goTo(error),
          showCells: hasCells && !isImporting ? () => this.setCells(true) : undefined,
        })}
      </div>`;
  }

  private editor(): TemplateResult {
    const { session } = this;
    const { draft, error, files, isSaved } = session;
    return html`<section class="card editor">
      <h2 id="editor-title">Preferences</h2>
      ${
        draft.text.length > mostEditableCharacters
          ? html`<p>This instance is too large to edit here, but it can be solved and saved.</p>
            <div>${button("Empty the editor", () => session.replace({ text: "" }))}</div>`
          : html`<textarea aria-labelledby="editor-title" aria-describedby="editor-hint"
              aria-invalid=${Boolean(error && !files && session.found?.refusal?.code !== "question")} spellcheck="false" autocapitalize="off" wrap="off"
              .value=${live(draft.text)} @input=${(event: Event) => session.type(valueIn(event))}></textarea>`
      }
      <p id="editor-hint" class="small muted">
        ${files && error ? html`<b>This text stays until the files can be read.</b>` : nothing}
        A heading for each side, then a line for each person, best choice first. Round brackets make a tie. Quote
        names with spaces, or set them off with commas.
        ${isSaved ? "The draft is kept in this browser." : ""}
      </p>
    </section>`;
  }
}

define("smti-data", EditorView);
