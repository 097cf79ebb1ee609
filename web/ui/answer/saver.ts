import type { TemplateResult } from "lit";
import type { MarriageFormat } from "../../reports/report.js";
import type { WorkbookKind } from "../../reports/workbooks/write-workbook.js";
import { button } from "../parts/fields.js";
import { saveFile, saveMarriage } from "../parts/save-marriage.js";
import type { Store } from "../store.js";
import type { Desk } from "./desk.js";

type FileKind = WorkbookKind | MarriageFormat;

/** A file's name says whom it is for. */
const workbookNames: Record<WorkbookKind, string> = {
  record: "private-record.xlsx",
  changes: "private-changes.xlsx",
  letters: "private-mail-merge.xlsx",
  list: "who-goes-where.xlsx",
};

/** The buttons that save the answer. */
export class Saver {
  private readonly saving = new Set<FileKind>();

  constructor(
    private readonly store: Store,
    private readonly desk: Desk,
  ) {}

  button(
    label: string,
    kind: FileKind,
    picked: number[] = [],
    look: "" | "primary" = "",
  ): TemplateResult {
    return button(this.saving.has(kind) ? "Saving…" : label, () => this.save(kind, picked), look);
  }

  private async save(kind: FileKind, picked: number[]): Promise<void> {
    const { store, desk, saving } = this;
    desk.settle();
    if (saving.has(kind) || !desk.answer) return;
    const { lists, details, work, allocation, outcome } = desk.answer;
    saving.add(kind);
    store.changed();
    await (kind === "csv" || kind === "json"
      ? saveMarriage(
          store,
          "private-allocation",
          kind,
          allocation.instance,
          outcome,
          allocation.ownChoices,
        )
      : saveFile(store, workbookNames[kind], (bridge) =>
          bridge.call(store.signal, "writeWorkbook", { lists, details, work }, kind, picked),
        ));
    saving.delete(kind);
    store.changed();
  }
}
