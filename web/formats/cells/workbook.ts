import { strFromU8, unzipSync } from "fflate";
import { InputError } from "../../engine/input-error.js";
import { checkBytes } from "../limits.js";
import type { Note } from "../understanding.js";
import { numberShower } from "./number-formats.js";
import { type Book, readSharedStrings, readSheet } from "./sheet.js";
import { cellPlaces, type Table } from "./table.js";
import { elementsOf } from "./xml.js";

/** A part is unpacked into no more room than it declares, so the declared sizes bound the memory. */
function unpack(bytes: Uint8Array): (path: string) => string {
  let unpacked = 0;
  const files = unzipSync(bytes, {
    filter({ name, originalSize }) {
      if (!/\.(xml|rels|bin)$|^mimetype$/.test(name)) return false;
      unpacked += originalSize;
      checkBytes(unpacked, " once unpacked");
      return true;
    },
  });
  if (files.mimetype || files["xl/workbook.bin"]) {
    const kind = files.mimetype ? "an OpenDocument file" : "a binary Excel workbook";
    throw new InputError(
      `This is ${kind}. In your spreadsheet, choose File › Save As, and save it as XLSX or CSV.`,
    );
  }
  return (path) => strFromU8(files[path] ?? new Uint8Array()).replace(/^\uFEFF/, "") || "<empty/>";
}

function readSheets(bytes: Uint8Array, file: string, notes: Note[]): Table[] {
  const part = unpack(bytes);
  const links = elementsOf(part("xl/_rels/workbook.xml.rels"), "Relationship");
  const linked = (link?: (typeof links)[number]): string =>
    part(link?.Target?.startsWith("/") ? link.Target.slice(1) : `xl/${link?.Target}`);
  const ofType = (type: string): string => linked(links.find(({ Type }) => Type?.endsWith(type)));

  const workbook = part("xl/workbook.xml");
  const startsIn1904 = /1|true/.test(elementsOf(workbook, "workbookPr")[0]?.date1904 ?? "");
  const book: Book = {
    strings: readSharedStrings(ofType("/sharedStrings")),
    show: numberShower(ofType("/styles"), startsIn1904),
    notes,
    computesOnLoad: /1|true/.test(elementsOf(workbook, "calcPr")[0]?.fullCalcOnLoad ?? ""),
    characters: 0,
  };
  const sheets = elementsOf(workbook, "sheet");
  if (sheets.length === 0) throw new Error("There is no sheet.");
  const unread = new Map(links.map((link) => [link.Id, link]));
  const tables = sheets.flatMap(({ name = "", state = "visible", id }): Table[] => {
    const link = unread.get(id);
    unread.delete(id);
    if (state !== "visible" || !link?.Type?.endsWith("/worksheet")) {
      const text = `Skipped the ${state === "visible" ? "chart" : "hidden"} sheet “${name}”.`;
      notes.push({ code: "hidden", text });
      return [];
    }
    const placeOf = cellPlaces(file ? `${file}, ${name}` : name);
    const xml = linked(link);
    book.characters += xml.length / 2;
    checkBytes(book.characters, " once unpacked");
    const rows = readSheet(xml, name, book);
    return rows.length > 0 ? [{ name, rows, placeOf }] : [];
  });
  return tables.map((table) => ({ ...table, isOptional: tables.length > 1 }));
}

/** The visible sheets. `file` goes into places, if the workbook is one of several files. */
export function readWorkbook(bytes: Uint8Array, file: string, notes: Note[]): Table[] {
  try {
    return readSheets(bytes, file, notes);
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError("This is not an XLSX workbook, or it is damaged. Save it as XLSX or CSV.");
  }
}
