import { posix } from "node:path";
import { strFromU8, type Unzipped } from "fflate";
import { attribute, elements } from "../xml.js";

/** Where a workbook keeps the parts that a repair touches. */
export interface PackageParts {
  workbook: string;
  calcChain?: string;
  /** By sheet name. */
  sheets: Map<string, { part: string; id: string }>;
}

function relationshipsOf(
  parts: Unzipped,
  owner: string,
): { id?: string; type: string; part: string }[] {
  const folder = posix.dirname(owner);
  const xml = parts[posix.join(folder, "_rels", `${posix.basename(owner)}.rels`)];
  return elements(strFromU8(xml ?? new Uint8Array()), "Relationship").map((tag) => ({
    id: attribute(tag, "Id"),
    type: posix.basename(attribute(tag, "Type") ?? ""),
    part: posix.resolve("/", folder, attribute(tag, "Target") ?? "").slice(1),
  }));
}

export function findParts(parts: Unzipped): PackageParts {
  const workbook =
    relationshipsOf(parts, "").find(({ type }) => type === "officeDocument")?.part ??
    "xl/workbook.xml";
  const related = relationshipsOf(parts, workbook).filter(({ part }) => part in parts);
  const sheets: PackageParts["sheets"] = new Map();
  for (const tag of elements(strFromU8(parts[workbook]), "sheet")) {
    const found = related.find(
      ({ id, type }) => id === attribute(tag, "\\w+:id") && type === "worksheet",
    );
    if (found)
      sheets.set(attribute(tag, "name") ?? "", {
        part: found.part,
        id: attribute(tag, "sheetId") ?? "",
      });
  }
  return { workbook, sheets, calcChain: related.find(({ type }) => type === "calcChain")?.part };
}
