import { html, type PropertyDeclarations, type TemplateResult } from "lit";
import { button, segmented } from "../parts/fields.js";
import { define, View } from "../view.js";
import "./homework-panel.js";
import "./page-panel.js";
import "./receipts-panel.js";

const parts = { page: "This page", homework: "Homework", receipts: "Mark receipts" };

/** Hands out what is on screen, or a quiz, and marks what comes back. */
class ShareDialog extends View {
  static override properties: PropertyDeclarations = { chosen: { state: true } };
  declare private chosen: keyof typeof parts | undefined;

  protected override firstUpdated(): void {
    this.querySelector("dialog")?.showModal();
  }

  protected override render(): TemplateResult {
    const { store, chosen = "page" } = this;
    const choose = (part: keyof typeof parts): void => {
      this.chosen = part;
      store.changed();
    };
    const onClose = (): void => {
      store.sharing = false;
      store.changed();
    };
    return html`<dialog aria-labelledby="share-title" @close=${onClose}>
      <div class="row spread">
        <h2 id="share-title">Share or embed</h2>
        ${button("Close", () => this.querySelector("dialog")?.close())}
      </div>
      ${segmented("What to share", parts, chosen, choose, "tabs")}
      <smti-share-page .store=${store} ?hidden=${chosen !== "page"}></smti-share-page>
      <smti-share-homework .store=${store} ?hidden=${chosen !== "homework"}></smti-share-homework>
      <smti-share-receipts .store=${store} ?hidden=${chosen !== "receipts"}></smti-share-receipts>
    </dialog>`;
  }
}

define("smti-share", ShareDialog);
