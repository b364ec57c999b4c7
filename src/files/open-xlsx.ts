import { convertBinary, type Workbook } from "@borgar/xlsx-convert";
import { unzipSync, zipSync, type Unzipped } from "fflate";
import type { Cell } from "../cells/cell.js";
import { InputError } from "../cells/input-error.js";
import { checkUnzippedSize } from "./limits.js";
import { isCompoundFile } from "./signatures.js";
import { inUsualForm, inUtf8 } from "./usual-form.js";

export interface OpenedXlsx {
  /** The package's parts by name, as stored, but with any XML in UTF-8. */
  parts: Unzipped;
  book: Workbook;
}

export type XlsxCell = Workbook["sheets"][number]["cells"][string];

function unzip(bytes: Uint8Array, name: string): Unzipped {
  // Sizes are added up before anything is inflated, and no part can outgrow its stated size.
  let total = 0;
  unzipSync(bytes, {
    filter: ({ originalSize }) => {
      total += originalSize;
      return false;
    },
  });
  checkUnzippedSize(total, name);
  const parts = unzipSync(bytes);
  for (const part of Object.keys(parts).filter((stored) => /\.(xml|rels)$/i.test(stored)))
    parts[part] = inUtf8(parts[part]);
  return parts;
}

/**
 * @param skipMerged leaves out the cells under a merge, which only formulas can see
 * @param withLooks adds the theme, and cells that have only a format
 */
export async function openXlsx(
  bytes: Uint8Array,
  name: string,
  { skipMerged = false, withLooks = false } = {},
): Promise<OpenedXlsx> {
  if (isCompoundFile(bytes)) {
    throw new InputError(
      `${name}: this is an old .xls workbook, or one encrypted with a password. Open it in Excel, and save a copy as .xlsx with no password.`,
    );
  }
  try {
    const parts = unzip(bytes, name);
    if ("xl/workbook.bin" in parts || "content.xml" in parts) {
      throw new InputError(
        `${name}: .xlsb and .ods workbooks cannot be read. Save a copy as .xlsx.`,
      );
    }
    const bounded = zipSync(inUsualForm(parts, withLooks), { level: 0 }).buffer as ArrayBuffer;
    const book = await convertBinary(bounded, "book.xlsx", {
      cellFormulas: true,
      skipStyledEmptyCells: !withLooks,
      skipMerged,
    });
    // A sheet that has no cells of its own, such as a chart, leaves a hole.
    return { parts, book: { ...book, sheets: book.sheets.filter(Boolean) } };
  } catch (error) {
    if (error instanceof InputError) throw error;
    throw new InputError(
      `${name}: this is not an .xlsx workbook, or it is damaged. Open it in Excel, let Excel repair it, and save it as .xlsx.`,
    );
  }
}

/** A cell's saved value. Undefined for a formula that has none. */
export function savedValue({ v: value, t: type, f: formula }: XlsxCell): Cell | undefined {
  // Google Sheets saves a formula's error as text.
  const isErrorText = formula !== undefined && /^#(N\/A|[A-Z/0]+[!?])$/.test(String(value));
  if (type === "e" || isErrorText) return { error: String(value) };
  return value ?? (formula === undefined ? null : undefined);
}
