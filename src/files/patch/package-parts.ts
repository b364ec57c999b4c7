import { strFromU8, type Unzipped } from "fflate";
import { relationshipsOf, type Relationship } from "../relationships.js";
import { attribute, elements } from "../xml.js";

export interface SheetParts {
  part: string;
  id: string;
  tables: string[];
}

/** Where a workbook keeps the parts that a repair touches. */
export interface PackageParts {
  workbook: string;
  calcChain?: string;
  /** By sheet name. */
  sheets: Map<string, SheetParts>;
  /** Sheets that are listed, but are neither worksheets that the package has nor charts. */
  unreadSheets: string[];
}

const partsOfType = (related: Relationship[], sought: string): string[] =>
  related.flatMap(({ type, part }) => (type === sought && part ? part : []));

export function findParts(parts: Unzipped): PackageParts {
  const [workbook] = partsOfType(relationshipsOf(parts, ""), "officeDocument");
  const related = relationshipsOf(parts, workbook);
  const [calcChain] = partsOfType(related, "calcChain");
  const found: PackageParts = { workbook, calcChain, sheets: new Map(), unreadSheets: [] };
  for (const tag of elements(strFromU8(parts[workbook]), "sheet")) {
    const name = attribute(tag, "name") ?? "";
    const { type = "", part } = related.find(({ id }) => id === attribute(tag, "\\w+:id")) ?? {};
    if (type === "worksheet" && part) {
      const tables = partsOfType(relationshipsOf(parts, part), "table");
      found.sheets.set(name, { part, id: attribute(tag, "sheetId") ?? "", tables });
    } else if (!/^(chart|dialog)sheet$/.test(type)) {
      found.unreadSheets.push(name);
    }
  }
  return found;
}
