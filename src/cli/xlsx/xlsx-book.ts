import { strFromU8, strToU8, zipSync } from "fflate";
import type { Address } from "../../audit/find/book.js";
import {
  cellAddress,
  parseAreaAddress,
  parseCellAddress,
  type Position,
} from "../../tables/address.js";
import type { Cell } from "../../cell.js";
import { openXlsx, savedValue, type OpenedXlsx } from "../../files/open-xlsx.js";
import { InputError } from "../../input-error.js";
import {
  isFormula,
  type Entry,
  type FormulaBook,
  type SheetCell,
  type Snapshot,
} from "../../workbook/workbook.js";
import { withCalculation, withChained } from "../../files/patch/calculation-xml.js";
import { findParts, type PackageParts } from "../../files/patch/package-parts.js";
import { formulasIn, patchSheet, type CellEdit } from "../../files/patch/sheet-xml.js";
import { elements } from "../../files/xml.js";

function readSnapshot({ parts, book }: OpenedXlsx, layout: PackageParts): Snapshot {
  const sheets = book.sheets.map(({ name, cells }) => {
    const xml = strFromU8(parts[layout.sheets.get(name)?.part ?? ""] ?? new Uint8Array());
    const formulas = formulasIn(xml);
    const all = Object.entries(cells).map(([address, cell]): SheetCell => {
      // Every cell of an array's range counts as holding its formula.
      const formula = formulas.get(cell.F?.split(":")[0] ?? address);
      return {
        ...parseCellAddress(address),
        formula,
        value: savedValue(cell),
        isArray: cell.F?.includes(":"),
      };
    });
    const isProtected = elements(xml, "sheetProtection").some((tag) =>
      /\ssheet="(1|true)"/.test(tag),
    );
    return {
      name,
      isProtected,
      cells: all.filter(({ formula, value }) => formula !== undefined || value !== null),
    };
  });
  return {
    sheets,
    names: (book.names ?? []).map(({ name, value, scope }) => ({
      name,
      formula: `=${value}`,
      scope,
      origin: { row: 0, column: 0 },
    })),
    tables: (book.tables ?? []).map(
      ({ name, sheet, ref, columns, headerRowCount = 1, totalsRowCount = 0 }) => ({
        name,
        sheet,
        area: parseAreaAddress(ref),
        columns: columns.map((column) => column.name),
        hasHeader: headerRowCount > 0,
        hasTotals: totalsRowCount > 0,
      }),
    ),
    iterates: book.calculationProperties?.iterate ?? false,
  };
}

/** An .xlsx file as a FormulaBook. It rewrites existing cells, and leaves every other part as it is. */
export class XlsxBook implements FormulaBook {
  private readonly edits = new Map<string, Map<string, CellEdit>>();
  private iterates: boolean;

  private constructor(
    private readonly parts: OpenedXlsx["parts"],
    private readonly layout: PackageParts,
    private readonly original: Snapshot,
  ) {
    this.iterates = original.iterates;
  }

  static async open(bytes: Uint8Array, name: string): Promise<XlsxBook> {
    const opened = await openXlsx(bytes, name);
    const layout = findParts(opened.parts);
    if (
      [...layout.sheets.values()].some(({ part }) => opened.parts[part].subarray(0, 4).includes(0))
    ) {
      throw new InputError(
        `${name}: its sheets are not stored as UTF-8. Open it in Excel, and save it again.`,
      );
    }
    return new XlsxBook(opened.parts, layout, readSnapshot(opened, layout));
  }

  async snapshot(): Promise<Snapshot> {
    const sheets = this.original.sheets.map((sheet) => {
      const edits = this.edits.get(sheet.name);
      return edits
        ? {
            ...sheet,
            cells: sheet.cells.map((cell) => ({ ...cell, ...edits.get(cellAddress(cell)) })),
          }
        : sheet;
    });
    return { ...this.original, sheets, iterates: this.iterates };
  }

  async write(sheet: string, at: Position, entries: Entry[][]): Promise<void> {
    const edits = this.edits.get(sheet) ?? new Map<string, CellEdit>();
    this.edits.set(sheet, edits);
    entries.forEach((cells, row) =>
      cells.forEach((entry, column) => {
        const edit = isFormula(entry)
          ? { formula: entry.formula, value: undefined }
          : { formula: undefined, value: entry };
        if (entry !== null)
          edits.set(cellAddress({ row: at.row + row, column: at.column + column }), edit);
      }),
    );
  }

  async setIteration(isOn: boolean): Promise<void> {
    this.iterates = isOn;
  }

  /** Saves a value with a formula that was written, for viewers that do not calculate. */
  setSavedValue(cell: Address, value: Cell): void {
    const edit = this.edits.get(cell.sheet)?.get(cellAddress(cell));
    if (edit) edit.value = value;
  }

  /** The file's bytes. The `outdated` formulas lose their saved values. */
  save(outdated: readonly Address[] = []): Uint8Array {
    const parts = { ...this.parts };
    const patch = (part: string, change: (xml: string) => string): void => {
      parts[part] = strToU8(change(strFromU8(parts[part])));
    };
    for (const { name, cells } of this.original.sheets) {
      const sheet = this.layout.sheets.get(name);
      const edits = this.edits.get(name) ?? new Map<string, CellEdit>();
      const addresses = new Set(outdated.filter((cell) => cell.sheet === name).map(cellAddress));
      if (!sheet || edits.size + addresses.size === 0) continue;
      patch(sheet.part, (xml) => patchSheet(xml, edits, addresses));

      const typed = cells.filter(({ formula }) => formula === undefined).map(cellAddress);
      const added = typed
        .filter((address) => edits.get(address)?.formula)
        .map((address) => ({ address, sheetId: sheet.id }));
      if (this.layout.calcChain && added.length > 0)
        patch(this.layout.calcChain, (xml) => withChained(xml, added));
    }
    if (this.edits.size > 0 || this.iterates !== this.original.iterates) {
      patch(this.layout.workbook, (xml) => withCalculation(xml, this.iterates));
    }
    return zipSync(parts);
  }
}
