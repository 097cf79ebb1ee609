/** The legacy encodings that can be detected or named, with the scripts that they serve. */
export const encodings = {
  "windows-1252": "Western European",
  "windows-1250": "Central European",
  "windows-1251": "Cyrillic",
  "windows-1253": "Greek",
  "windows-1254": "Turkish",
  "windows-1255": "Hebrew",
  "windows-1256": "Arabic",
  "windows-1257": "Baltic",
  "windows-874": "Thai",
  "iso-8859-2": "Central European (ISO)",
  "koi8-r": "Cyrillic (KOI8)",
  macintosh: "Western European (Mac)",
  gbk: "Simplified Chinese",
  big5: "Traditional Chinese",
  shift_jis: "Japanese",
  "euc-jp": "Japanese (EUC)",
  "euc-kr": "Korean",
};

export type Encoding = keyof typeof encodings;

export const encodingNames = Object.keys(encodings) as Encoding[];

export function decodeAs(encoding: Encoding, bytes: Uint8Array): string {
  // Without `stream`, some versions of Node decode Latin-1 instead and lose € and Š.
  return new TextDecoder(encoding).decode(bytes, { stream: true });
}
