import { format, getFormatInfo } from "numfmt";
import { elementsOf } from "./xml.js";

/** The formats that a workbook need not spell out. Those that follow the reader's locale are ISO here. */
const builtIn: Record<string, string> = {
  ...{ 1: "0", 2: "0.00", 3: "#,##0", 4: "#,##0.00", 9: "0%", 10: "0.00%", 11: "0.00E+00" },
  ...{ 14: "yyyy-mm-dd", 15: "d-mmm-yy", 16: "d-mmm", 17: "mmm-yy", 18: "h:mm AM/PM" },
  ...{ 19: "h:mm:ss AM/PM", 20: "h:mm", 21: "h:mm:ss", 22: "yyyy-mm-dd h:mm" },
  ...{ 45: "mm:ss", 46: "[h]:mm:ss", 47: "mm:ss.0" },
};

const daysFrom1900To1904 = 1462;

/** Gives a number as the spreadsheet shows it and, unless it is a date, its value to those digits. */
export type NumberShower = (stored: number, style: number) => { text: string; value?: number };

export function numberShower(stylesXml: string, startsIn1904: boolean): NumberShower {
  const own = new Map(
    elementsOf(stylesXml, "numFmt", "numFmts").map((each) => [each.numFmtId, each.formatCode]),
  );
  const patterns = elementsOf(stylesXml, "xf", "cellXfs").map(({ numFmtId = "0" }) => {
    const pattern = own.get(numFmtId) ?? builtIn[numFmtId] ?? "";
    // Excel's own limit on a format's length.
    return /^(general|@)$/i.test(pattern) || pattern.length > 255 ? "" : pattern;
  });
  return (stored, style) => {
    const plain = Number.isInteger(stored) ? stored : Number(stored.toPrecision(15));
    const pattern = patterns[style];
    if (!pattern) return { text: String(plain) };
    try {
      const { isDate, type, maxDecimals, scale } = getFormatInfo(pattern);
      if (isDate) {
        const hasDay = startsIn1904 && stored >= 1;
        return {
          text: format(pattern, stored + (hasDay ? daysFrom1900To1904 : 0), { nbsp: false }),
        };
      }
      const text = format(pattern, plain, { nbsp: false }).trim();
      const isFixed = ["number", "grouped", "percent", "currency"].includes(type);
      const digits = format(`0.${"0".repeat(maxDecimals)}`, plain * scale);
      return { text, value: isFixed ? Number((Number(digits) / scale).toPrecision(15)) : plain };
    } catch {
      return { text: String(plain) };
    }
  };
}
