import { html, type PropertyDeclarations, type PropertyValues, type TemplateResult } from "lit";
import { define, Part } from "../view.js";

let boxes = 0;

/** A text to take elsewhere, and its Copy button. */
class CopyBox extends Part {
  static override properties: PropertyDeclarations = {
    name: { attribute: false },
    hint: { attribute: false },
    text: { attribute: false },
    status: { state: true },
  };
  declare name: string;
  declare hint: string;
  declare text: string;
  declare private status: string;

  private readonly boxId = `copy-box-${++boxes}`;

  protected override willUpdate(changes: PropertyValues): void {
    if (changes.has("text")) this.status = "";
  }

  private async copy(): Promise<void> {
    this.querySelector("textarea")?.select();
    try {
      await navigator.clipboard.writeText(this.text);
      this.status = "Copied.";
    } catch {
      // Most frames are denied the clipboard, but may still copy the old way.
      this.status = document.execCommand("copy") ? "Copied." : "Selected, for you to copy.";
    }
  }

  protected override render(): TemplateResult {
    const { boxId, name, text } = this;
    const rows = Math.min(6, text.split("\n").length + 1);
    return html`<div class="row">
        <p><label for=${boxId}><b>${name}</b></label> <span class="small muted">${this.hint}</span></p>
        <span class="small fine end" role="status">${this.status}</span>
        <button aria-label="Copy: ${name}" @click=${() => this.copy()}>Copy</button>
      </div>
      <textarea id=${boxId} readonly rows=${rows} .value=${text}></textarea>`;
  }
}

define("smti-copy-box", CopyBox);

export function copyBox(name: string, hint: string, text: string): TemplateResult {
  return html`<smti-copy-box .name=${name} .hint=${hint} .text=${text}></smti-copy-box>`;
}
