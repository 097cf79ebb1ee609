import type { Engine } from "../../engine/engine.js";
import { heldAnswer, type Papers } from "../../placing/answer.js";
import { type PublicationKind, publication, rowsOf } from "../publication.js";
import { changeSheets } from "./changes.js";
import { recordSheets } from "./record.js";
import { listSheet, workbookOf } from "./sheets.js";

export type WorkbookKind = "record" | "changes" | PublicationKind;

/** `picked` are the details of a publication. */
export async function writeWorkbook(
  engine: Pick<Engine, "writeText">,
  papers: Papers,
  kind: WorkbookKind,
  picked: readonly number[] = [],
): Promise<Blob> {
  const answer = heldAnswer(papers);
  if (kind === "changes") return workbookOf(changeSheets(answer));
  if (kind === "record")
    return workbookOf(await recordSheets(answer, engine.writeText(papers.lists, "lists")));
  const listing = publication(answer, kind, picked);
  const columns = listing.headings.map((heading, at, { length }): [string, number] => [
    heading,
    kind === "letters" && at === length - 1 ? 120 : 34,
  ]);
  const name = kind === "list" ? "Who goes where" : "Mail merge";
  return workbookOf([listSheet(name, columns, rowsOf(listing))]);
}
